import { isObject } from '../../core/entries.js';
import { ThemeError, type Report } from '../../core/errors.js';
import { MAX_REPORTS } from '../../core/limits.js';
import { flattenTokens } from '../../core/tokens/flatten.js';
import { parseJson } from '../../themes/json.js';
import { bestOf, fit, MAX_LENGTH } from './fit.js';
import { nearestName } from '../../core/nearest-name.js';
import { failRule, readRule, type Rule } from './rule.js';
import { exampleValue, likelyValue } from './spelling/advice.js';
import { respellings } from './spelling/respell.js';
import type { CheckedTheme, ThemeSchema, Verdict } from './types.js';

const MAX_QUOTED_LENGTH = 80;

export const shortened = (text: string): string =>
  text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;

const quoted = (text: string): string => `"${shortened(text)}"`;

export function readSchema(schema: ThemeSchema): Map<string, Rule> {
  if (!isObject(schema) || Symbol.iterator in schema) {
    throw new ThemeError('invalid-option', 'A schema must be an object of syntaxes by token name');
  }
  return new Map(
    Object.entries(schema).map(([name, entry]) => [name.replace(/^--/, ''), readRule(name, entry)]),
  );
}

function defaultsOf(rules: Map<string, Rule>): Map<string, string> {
  const defaults = new Map<string, string>();
  for (const [token, rule] of rules) {
    if (rule.default === undefined) continue;
    // The site may use what its customers may not: another token, or a file of its own.
    const isSitesOwn = /^(var|url)\(/i.test(rule.default);
    const verdict = isSitesOwn ? { css: rule.default } : checkValue(rule.default, rule);
    if ('refusal' in verdict) failRule(token, `has a default that ${verdict.refusal}`);
    defaults.set(token, verdict.css);
  }
  return defaults;
}

function readValues(theme: unknown, report: Report): Map<string, string> {
  try {
    return flattenTokens(typeof theme === 'string' ? parseJson(theme) : theme, report);
  } catch (error) {
    if (!(error instanceof ThemeError)) throw error;
    report(error);
    return new Map();
  }
}

function unknownToken(token: string, known: string[], suggests: boolean): ThemeError {
  const nearest = suggests && nearestName(token, known);
  const advice = nearest ? `; the nearest is "${nearest}"` : '';
  return new ThemeError('unknown-token', `Token ${quoted(token)} is not allowed${advice}`, {
    token,
  });
}

/**
 * Lets through only the tokens and values that `schema` allows. Whatever is wrong with `theme`,
 * which may be JSON text, is listed in `problems`.
 *
 * @throws A `ThemeError` for a mistake in the schema.
 */
export function checkTheme<const Schema extends ThemeSchema>(
  theme: unknown,
  schema: Schema,
): CheckedTheme<Schema> {
  const rules = readSchema(schema);
  const known = [...rules.keys()];
  const tokens = defaultsOf(rules);
  const problems: ThemeError[] = [];

  for (const [token, value] of readValues(theme, (error) => problems.push(error))) {
    const rule = rules.get(token);
    if (!rule) {
      // Comparing thousands of names with every known one would hold up a server.
      problems.push(unknownToken(token, known, problems.length < MAX_REPORTS));
      continue;
    }
    const verdict = checkValue(value, rule);
    if ('css' in verdict) {
      tokens.set(token, verdict.css);
    } else {
      const message = `Token "${token}": ${quoted(value)} ${verdict.refusal}`;
      problems.push(new ThemeError('invalid-token', message, { token }));
    }
  }
  return { tokens: Object.fromEntries(tokens) as CheckedTheme<Schema>['tokens'], problems };
}

function withAdvice(text: string, rule: Rule, reason: string | undefined): string {
  const refusal = reason ?? `does not fit ${rule.syntax}`;
  const likely = likelyValue(text, rule);
  if (likely) return `${refusal}; did you mean ${likely}?`;
  const example = !reason && exampleValue(rule);
  return example ? `${refusal}; write it like ${example}` : refusal;
}

/** Takes a value as it is, or in the spelling that it plainly means, or says what would pass. */
export function checkValue(value: string, rule: Rule): Verdict {
  const asTyped = fit(value, rule);
  if (asTyped && ('css' in asTyped || value.length > MAX_LENGTH)) return asTyped;
  const respelled = respellings(value, rule).map((each) => fit(each, rule));
  const verdict = bestOf([asTyped, ...respelled]);
  if (verdict && 'css' in verdict) return verdict;
  return { refusal: withAdvice(value, rule, verdict?.refusal) };
}
