import { ThemeError, type Report } from '../errors.js';
import { checkLimit, MAX_DEPTH } from '../limits.js';
import { fill, type Lookup } from '../template/slots.js';
import { compileValue } from '../template/substitute.js';
import { checkValueLength, type TokenMap } from './flatten.js';
import { arePlain, isSafeName, safeValue } from './safety.js';

/** What a token's own `var()` references need to know about the stylesheet. */
export interface TokenEnvironment {
  isKept: (name: string) => boolean;
  declares: (name: string) => boolean;
  varPrefix?: string;
}

/** The token that `var(--name)` means: `name` itself, or else `name` without the prefix. */
export const tokenName = (tokens: TokenMap, name: string, varPrefix?: string): string =>
  varPrefix && !tokens.has(name) && name.startsWith(varPrefix)
    ? name.slice(varPrefix.length)
    : name;

/** Checks every value and fills its references. Tokens that fail are reported and left out. */
export function resolveTokens(
  values: TokenMap,
  { isKept, declares, varPrefix }: TokenEnvironment,
  report: Report,
): TokenMap {
  if (arePlain(values)) return values;
  const tokens = new Map<string, string>();
  /** For each token visited, the length of the longest chain of references that starts at it. */
  const chainLengths = new Map<string, number>();
  const path: string[] = [];
  const cyclic = new Set<string>();

  function reject(code: string, token: string, problem: string): undefined {
    report(new ThemeError(code, `Token "${token}" ${problem}`, { token }));
  }

  function fillReferences(token: string, text: string): string | undefined {
    const checkChain = (length: number): void =>
      checkLimit('A chain of tokens', length, MAX_DEPTH, { token });
    const lookup: Lookup = {
      missing: [],
      isDeclared: declares,
      token(reference) {
        const name = tokenName(values, reference, varPrefix);
        const value = resolve(name);
        const length = Math.max(chainLengths.get(token)!, (chainLengths.get(name) ?? 0) + 1);
        checkChain(length);
        chainLengths.set(token, length);
        return value;
      },
    };
    checkChain(path.push(token));
    const filled = fill(compileValue(text, { isKept }), lookup);
    path.pop();
    if (cyclic.has(token)) return;
    return (
      filled ?? reject('missing-token', token, `uses --${lookup.missing[0]}, which has no value`)
    );
  }

  function resolve(token: string): string | undefined {
    const value = values.get(token);
    if (value === undefined) return;
    if (chainLengths.has(token)) {
      const cycle = path.includes(token) ? path.slice(path.indexOf(token)) : [];
      if (cycle.some((name) => !cyclic.has(name))) {
        reject('token-cycle', token, `refers to itself: ${cycle.join(' → ')} → ${token}`);
      }
      for (const name of cycle) cyclic.add(name);
      return tokens.get(token);
    }
    chainLengths.set(token, 0);
    let text = isSafeName(token) ? safeValue(value) : undefined;
    if (text === undefined) {
      return reject(
        'unsafe-token',
        token,
        'has a name or value that could end its CSS declaration',
      );
    }
    if (text.includes('(')) text = fillReferences(token, text);
    if (text !== undefined) {
      checkValueLength(token, text);
      tokens.set(token, text);
    }
    return text;
  }

  for (const token of values.keys()) resolve(token);
  return tokens;
}
