import { keepMatcher } from '../../core/tokens/keep.js';
import type { Look } from '../look.js';

/** Of these custom properties, those that are neither tokens nor asked for by `keep`. */
export function unwantedProperties(properties: string[], { input, style }: Look): string[] {
  const { varPrefix = '' } = input;
  const isKept = keepMatcher(input.keep);
  return properties.filter((property) => {
    const name = property.slice(2);
    return (
      !isKept(name) &&
      !(name.startsWith(varPrefix) && style.tokens.has(name.slice(varPrefix.length)))
    );
  });
}
