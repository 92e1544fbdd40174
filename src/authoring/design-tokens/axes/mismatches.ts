import { ThemeError } from '../../../core/errors.js';
import { MAX_REPORTS } from '../../../core/limits.js';
import { listed } from '../problems.js';
import type { Reading } from '../reading.js';
import type { Axis } from './layout.js';

const CURE =
  'Let one axis decide each such token, and give it in all its values, or read the file without axes';

/** The combinations in which axes do not give the tokens that the file does. */
export class Mismatches {
  readonly #found = new Map<string, { themes: Set<string>; tokens: Set<string> }>();

  add(combination: string, theme: string, token: string): void {
    const found = this.#found.get(combination) ?? { themes: new Set(), tokens: new Set() };
    found.themes.add(theme);
    found.tokens.add(token);
    this.#found.set(combination, found);
  }

  report(reading: Reading): void {
    const all = [...this.#found];
    for (const [combination, { themes, tokens }] of all.slice(0, MAX_REPORTS)) {
      const [token] = tokens;
      const message = `Axes cannot give "${combination}" in ${listed(themes)} what the file has for ${listed(tokens)}. ${CURE}`;
      reading.warn(new ThemeError('inexact-axes', message, { token }));
    }
    if (all.length <= MAX_REPORTS) return;
    const rest = listed(all.slice(MAX_REPORTS).map(([combination]) => combination));
    reading.warn(new ThemeError('inexact-axes', `The same goes for ${rest}`));
  }
}

export function warnOfUnchecked(
  axes: Axis[],
  changes: number,
  tokens: string[],
  reading: Reading,
): void {
  const cause = `The axes ${listed(axes.map(({ name }) => name))} all bear on ${listed(tokens)}, in too many combinations to check`;
  const effect = `These tokens may differ from the file where more than ${changes} of those axes leave their defaults`;
  reading.warn(new ThemeError('limit', `${cause}. ${effect}`, { token: tokens[0] }));
}
