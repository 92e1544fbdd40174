import { keepMatcher } from '../../core/tokens/keep.js';
import type { ProviderState } from '../../style/state.js';

/** The stylesheet's custom properties that are neither tokens nor asked for by `keep`. */
export function unwantedProperties({ config, style }: ProviderState): string[] {
  const { varPrefix = '', keep } = config.options;
  const isKept = keepMatcher(keep);
  return style.compiled.customProperties!.filter((property) => {
    const name = property.slice(2);
    return (
      !isKept(name) &&
      !(name.startsWith(varPrefix) && style.tokens.has(name.slice(varPrefix.length)))
    );
  });
}
