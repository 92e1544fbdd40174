import { ThemeError } from '../../core/errors.js';
import type { Scheme } from '../../core/scheme.js';
import type { Source } from './members.js';
import type { PlannedTheme } from './plan/flatten.js';
import { readTokens } from './reader/read-tokens.js';
import type { Reading } from './reading.js';

/** CSS values by flat name. */
export type Vars = Record<string, string>;

export interface TokenTheme {
  vars: Vars;
  config: { colorScheme?: Scheme };
}

/** Named themes, as a provider's `themes` takes them. */
export type TokenThemes = Record<string, TokenTheme>;

/** A problem says which `theme` it is in, if that is given. */
export function readVars(tokens: () => Source, reading: Reading, theme?: string): Vars {
  const describe = (error: ThemeError): ThemeError =>
    theme
      ? new ThemeError(error.code, `Theme ${theme}: ${error.message}`, { token: error.token })
      : error;
  let vars: Vars;
  try {
    vars = readTokens(tokens(), reading, reading.reporter(describe));
  } catch (error) {
    throw error instanceof ThemeError ? describe(error) : error;
  }
  reading.count(vars);
  return vars;
}

export function readThemes(planned: PlannedTheme[], reading: Reading): TokenThemes {
  const themes = planned.map(({ name, scheme, tokens }): [string, TokenTheme] => {
    const vars = readVars(tokens, reading, planned.length > 1 ? `"${name}"` : undefined);
    return [name, { vars, config: scheme ? { colorScheme: scheme } : {} }];
  });
  return Object.fromEntries(themes);
}
