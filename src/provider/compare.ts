import { resolvedAxesOf } from '../choice/axes.js';
import type { TokenMap } from '../core/tokens/flatten.js';
import type { Look } from '../style/state.js';
import type { LiveLook } from './state.js';

const passedOn = ({
  style,
  catalog,
  resolvedTheme,
  state,
  input,
  features,
  progress,
}: LiveLook): unknown[] => [
  style.key,
  catalog,
  resolvedTheme,
  JSON.stringify(state.resolvedAxes),
  features.length,
  JSON.stringify(progress),
  ...Object.values(input.options).filter((option) => typeof option !== 'object'),
];

/** Whether two looks are the same to everything that starts from them. */
export function isSameLook(a: LiveLook | undefined, b: LiveLook): boolean {
  if (!a) return false;
  const [before, after] = [passedOn(a), passedOn(b)];
  return before.length === after.length && after.every((value, index) => value === before[index]);
}

function areSameTokens(before: TokenMap, after: TokenMap): boolean {
  if (before === after) return true;
  for (const [name, value] of before) if (after.get(name) !== value) return false;
  return before.size === after.size;
}

const valuesOf = ({ axes }: Look): string | undefined =>
  axes && JSON.stringify(resolvedAxesOf(axes));

/** Whether two looks show the same theme, however it was asked for. */
export const isSameTheme = (a: Look, b: Look): boolean =>
  a.resolvedTheme === b.resolvedTheme &&
  a.scheme === b.scheme &&
  valuesOf(a) === valuesOf(b) &&
  areSameTokens(a.style.tokens, b.style.tokens);
