import { obtain } from '../../core/cache.js';
import { splitFunction, splitList } from '../../core/syntax/scanner.js';
import type { TokenMap } from '../../core/tokens/flatten.js';
import type { Inputs } from '../input/inputs.js';
import type { Place, Problem } from '../problems.js';
import { describeCases, themesOf, type ThemeCase } from './cases.js';
import { placeOfToken } from './tokens.js';

/** WCAG's least ratio for text. */
const RATIO = 4.5;

/** Each pattern matches the name of a text's colour, and its replacement names the fill behind it. */
const PAIRS: [text: RegExp, fill: string][] = [
  [/-foreground$/, ''],
  [/(^|-)foreground$/, '$1background'],
  // In `text-on-primary` the fill would be `text-primary`, which is another colour of text.
  [/^((?!.*(?:text|fg|icon|border|stroke|content))(?:.*-)?)on-/, '$1'],
  [/^(color-(?:primary|secondary|accent|neutral|info|success|warning|error))-content$/, '$1'],
];

/** WCAG asks for no contrast in what is disabled. */
function fillOf(name: string, tokens: TokenMap): string | undefined {
  if (name.includes('disabled')) return;
  return PAIRS.filter(([text]) => text.test(name))
    .map(([text, fill]) => name.replace(text, fill))
    .find((fill) => tokens.has(fill));
}

/** Picks a side of `light-dark()`, and makes a colour of shadcn's bare channels. */
function colorIn(value: string, { scheme }: ThemeCase): string {
  const [name, inside] = splitFunction(value.trim());
  if (name === 'light-dark' && inside)
    return splitList(inside)
      .at(scheme === 'dark' ? -1 : 0)!
      .trim();
  return /^[\d.]+(deg)? [\d.]+% [\d.]+%$/.test(value) ? `hsl(${value})` : value.trim();
}

/** One pair of colours that is too alike, with the cases that have it. */
interface Failure {
  place: Place;
  token: string;
  cause: string;
  cure: string;
  cases: ThemeCase[];
}

/** Reports the pairs of tokens, such as `x` and `x-foreground`, that are too alike for text. */
export async function checkContrast(
  inputs: Inputs,
  resolved: Map<ThemeCase, TokenMap>,
): Promise<Problem[]> {
  // The built-in themes are known to be right, which saves loading the code for colours.
  if (!inputs.themes.inputs.themes) return [];
  const pairs = [...resolved].flatMap(([where, tokens]) =>
    [...where.values.keys()].flatMap((text) => {
      const fill = tokens.has(text) && fillOf(text, tokens);
      return fill ? [{ where, tokens, text, fill }] : [];
    }),
  );
  if (!pairs.length) return [];
  const { contrast, readable } = await import('../../entries/colors.js');
  const { readColor } = await import('../../authoring/colors/read-color.js');
  const failures = new Map<string, Failure>();
  for (const { where, tokens, text, fill } of pairs) {
    const [color, behind] = [text, fill].map((name) => colorIn(tokens.get(name)!, where)) as [
      string,
      string,
    ];
    // What shows through a translucent fill is not known.
    if (!readColor(color) || readColor(behind)?.alpha !== 1) continue;
    const ratio = contrast(color, behind);
    const place =
      ratio < RATIO && (placeOfToken(inputs, text, where) ?? placeOfToken(inputs, fill, where));
    // A pair with no place is one of `--brand`, whose `fill` has asked for it.
    if (!place) continue;
    const cause = `"${text}" on "${fill}" has a contrast of ${Math.floor(ratio * 100) / 100}:1`;
    const cure = `Text needs ${RATIO}:1, which "${text}" would have as ${readable(color, behind)}`;
    obtain(failures, cause + cure, () => ({
      place,
      token: text,
      cause,
      cure,
      cases: [],
    })).cases.push(where);
  }
  return [...failures.values()].map(({ place, token, cause, cure, cases }) => ({
    ...place,
    severity: 'error',
    code: 'low-contrast',
    message: `${cause} in ${describeCases(cases)}. ${cure}`,
    token,
    themes: themesOf(cases),
  }));
}
