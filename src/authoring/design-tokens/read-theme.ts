import { ThemeError } from '../../core/errors.js';
import type { Scheme } from '../../core/scheme.js';
import { someToken } from './input/written.js';
import type { Source } from './members.js';
import type { PlannedTheme } from './plan/plan.js';
import { readTokens } from './reader/read-tokens.js';
import type { Reading, Warning } from './reading.js';

/** CSS values by flat name. */
export type Vars = Record<string, string>;

export interface TokenTheme {
  vars: Vars;
  /** `default` marks the first theme where an object cannot list it first. */
  config: { colorScheme?: Scheme; default?: true };
}

/** Named themes, as a provider's `themes` takes them. */
export type TokenThemes = Record<string, TokenTheme>;

const NO_TOKENS: Warning = {
  code: 'no-tokens',
  cause: 'Some themes have no token with a value',
  cure: 'Turn on a set for each, or export the file again with its tokens',
};

/** A problem says which `theme` it is in, if that is given. */
export function readVars(tokens: Source, reading: Reading, theme?: string): Vars {
  const describe = (error: ThemeError): ThemeError =>
    theme
      ? new ThemeError(error.code, `Theme ${theme}: ${error.message}`, { token: error.token })
      : error;
  const report = (error: ThemeError): void => reading.warn(error, describe);
  let vars: Vars;
  try {
    vars = readTokens(tokens, reading, reading.onError && report);
  } catch (error) {
    throw error instanceof ThemeError ? describe(error) : error;
  }
  reading.count(vars);
  return vars;
}

/** A theme may get all its tokens from `axes`, the sources of the axes' values. */
export function readThemes(all: PlannedTheme[], reading: Reading, axes?: Source[]): TokenThemes {
  const hasAxes = axes?.some((source) => someToken(source));
  const entries = all.map(({ name, scheme, tokens }): [string, TokenTheme] => {
    const source = tokens();
    const vars = readVars(source, reading, all.length > 1 ? `"${name}"` : undefined);
    if (!hasAxes && !Object.keys(vars).length && !someToken(source)) reading.note(NO_TOKENS, name);
    return [name, { vars, config: scheme ? { colorScheme: scheme } : {} }];
  });
  const themes = Object.fromEntries(entries);
  // An object lists the keys that are whole numbers first, and the lowest of them first.
  const [name, { config }] = entries[0]!;
  if (Object.keys(themes)[0] !== name) config.default = true;
  return themes;
}
