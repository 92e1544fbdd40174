import { obtain } from '../../core/cache.js';
import type { ThemeError } from '../../core/errors.js';
import type { TokenMap } from '../../core/tokens/flatten.js';
import { resolveTokens } from '../../core/tokens/resolve.js';
import { withVariants } from '../../themes/variants.js';
import type { Flags } from '../flags.js';
import { variablesIn, type Inputs } from '../input/inputs.js';
import { problemFrom, type Place, type Problem } from '../problems.js';
import { describeCases, suggestionFor, themesOf, type ThemeCase } from './cases.js';
import { keptBy } from './references.js';

const HEX_COLOR = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;

export interface CheckedTokens {
  /** Each case's tokens, with their references filled. */
  resolved: Map<ThemeCase, TokenMap>;
  problems: Problem[];
}

export const placeOfToken = (
  { themes }: Inputs,
  token: string,
  where: ThemeCase,
): Place | undefined => themes.locate(token, where.ownerOf(token));

/** Reports the tokens that are unsafe, circular, or built on one that has no value. */
export function checkTokens(inputs: Inputs, cases: ThemeCase[], flags: Flags): CheckedTokens {
  const { declared } = inputs.variables;
  const environment = {
    isKept: keptBy(inputs),
    declares: (name: string) => declared.has(name),
    varPrefix: flags.varPrefix ?? inputs.themes.inputs.varPrefix,
  };
  const resolved = new Map<ThemeCase, TokenMap>();
  const failures = new Map<string, [ThemeError, ThemeCase[]]>();
  for (const each of cases) {
    const report = (error: ThemeError): unknown =>
      obtain(failures, error.message, (): [ThemeError, ThemeCase[]] => [error, []])[1].push(each);
    resolved.set(each, resolveTokens(withVariants(each.values, report), environment, report));
  }
  const problems = [...failures.values()].flatMap(([error, failing]): Problem[] => {
    const { values } = failing[0]!;
    const [, lacked] = /uses --(.*), which has no value$/.exec(error.message) ?? [];
    // A token that fails because another does is mended with that one.
    if (lacked && values.has(lacked)) return [];
    const problem = problemFrom(error, placeOfToken(inputs, error.token!, failing[0]!) ?? {});
    const suggestion = lacked && suggestionFor(lacked, [...values.keys(), ...declared]);
    const cure = suggestion
      ? `. Did you mean --${suggestion}?`
      : '. Define it, give the var() a fallback, or name it with --keep';
    const subject = `Token "${error.token}"`;
    const message = problem.message.replace(
      subject,
      () => `${subject} of ${describeCases(failing)}`,
    );
    return [
      {
        ...problem,
        message: message + (lacked ? cure : ''),
        themes: themesOf(failing),
        suggestion,
      },
    ];
  });
  return { resolved, problems };
}

/** Reports the colours that have lost or gained a digit. The compiler passes any such text on. */
export function checkHexColors(inputs: Inputs, cases: ThemeCase[]): Problem[] {
  return cases.flatMap((where) =>
    [...where.values].flatMap(([token, value]): Problem[] => {
      if (!/^#(?=.*\d|[a-f]+$)[\da-z]{2,9}$/i.test(value) || HEX_COLOR.test(value)) return [];
      const message = `Token "${token}" is ${value}, which is no colour. Write 3, 4, 6 or 8 hex digits`;
      return [
        {
          ...placeOfToken(inputs, token, where),
          severity: 'error',
          code: 'invalid-color',
          message,
          token,
        },
      ];
    }),
  );
}

/** Reports the tokens in the files that no stylesheet uses, directly or through another token. */
export function checkUnused(
  inputs: Inputs,
  cases: ThemeCase[],
  { varPrefix = '' }: Flags,
): Problem[] {
  const isKept = keptBy(inputs);
  const owners = new Map(
    cases
      .toReversed()
      .flatMap((each) => [...each.values.keys()].map((name) => [name, each] as const)),
  );
  const used = new Set([...inputs.variables.used, ...[...owners.keys()].filter(isKept)]);
  // A set's loop also reaches what is added to it meanwhile.
  for (const name of used) {
    if (name.startsWith(varPrefix)) used.add(name.slice(varPrefix.length));
    used.add(name.replace(/-alpha_\w+$/, ''));
    for (const { values } of cases)
      for (const other of variablesIn(values.get(name) ?? '')) used.add(other);
  }
  return [...owners].flatMap(([token, where]): Problem[] => {
    // A token of `--brand` has no place, and nobody could remove it.
    const place = !used.has(token) && placeOfToken(inputs, token, where);
    const message = `Nothing uses the token "${token}". Remove it, or name it with --keep`;
    return place ? [{ ...place, severity: 'error', code: 'unused-token', message, token }] : [];
  });
}
