import { keepMatcher } from '../../core/tokens/keep.js';
import type { Look } from '../look.js';
import type { Boundary } from './reset.js';

/** Only the outermost isolated provider cuts off what is inherited. */
export function boundaryOf({ input }: Look, outer?: Look): Boundary {
  if (input.isPortal) return 'portal';
  return outer?.input.isolate && !outer.input.levels.at(-1)!.isGlobal ? 'inner' : 'provider';
}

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
