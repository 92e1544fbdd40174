import type { TokenMap } from '../../core/tokens/flatten.js';
import type { Look } from '../../themes/look.js';
import type { LiveLook } from './host.js';

const passedOn = (look: LiveLook): unknown[] => [
  look.style.key,
  look.catalog,
  look.resolvedTheme,
  look.input.darkClass,
  look.input.schemeAttribute,
  look.input.printTheme,
  look.isLoading,
  look.awaitsThemes,
];

/** Whether two looks are the same to everything that starts from them. */
export function isSameLook(a: LiveLook | undefined, b: LiveLook): boolean {
  const before = a && passedOn(a);
  return !!before && passedOn(b).every((value, index) => value === before[index]);
}

function areSameTokens(before: TokenMap, after: TokenMap): boolean {
  if (before === after) return true;
  for (const [name, value] of before) if (after.get(name) !== value) return false;
  return before.size === after.size;
}

/** Whether two looks show the same theme, however it was asked for. */
export const isSameTheme = (a: Look, b: Look): boolean =>
  a.resolvedTheme === b.resolvedTheme &&
  a.input.scheme === b.input.scheme &&
  areSameTokens(a.style.tokens, b.style.tokens);
