import { keepMatcher } from '../../core/tokens/keep.js';
import type { Look } from '../../style/state.js';

/** The stylesheet's custom properties that are neither tokens nor asked for by `keep`. */
export function unwantedProperties({ input, style }: Look): string[] {
  const { varPrefix = '', keep } = input.options;
  const isKept = keepMatcher(keep);
  return style.assembly.customProperties!.filter((property) => {
    const name = property.slice(2);
    return (
      !isKept(name) &&
      !(name.startsWith(varPrefix) && style.tokens.has(name.slice(varPrefix.length)))
    );
  });
}
