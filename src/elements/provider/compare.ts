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

/** Whether two looks show the same theme, however it was asked for. */
export function isSameTheme(a: Look, b: Look): boolean {
  const [before, after] = [a.style.tokens, b.style.tokens];
  const hasSameTokens = (): boolean =>
    before.size === after.size && [...before].every(([name, value]) => after.get(name) === value);
  return (
    a.resolvedTheme === b.resolvedTheme &&
    a.input.scheme === b.input.scheme &&
    (before === after || hasSameTokens())
  );
}
