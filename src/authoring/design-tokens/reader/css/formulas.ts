import { isString } from '../../../../core/syntax/characters.js';
import { components, splitList } from '../../../../core/syntax/scanner.js';
import { isColor } from '../../../colors/read-color.js';
import { evaluate } from '../../../values/arithmetic.js';
import { isMathFunction } from '../../../values/math-functions.js';
import type { Quantity } from '../../../values/quantity.js';
import { COLOR_FUNCTION } from './color-syntax.js';
import { functionIn, joinAll, MAX_READ_LENGTH, terms, withArguments } from './terms.js';

/** What is arithmetic even with no reference in it: CSS has no other use for it. */
const FORMULA = /\*|\s[+-]\s|^-?(?!calc|min|max|clamp)\w+\(/;
/** As in `calc(100%-4px)`, which browsers refuse. */
const UNSPACED_SUM = /[\w%][+-][\d.]/;
/** Its failure is a mistake, where `1 - Overview` is only text. */
const CERTAIN_FORMULA = /^-?[\d.].*(\*|\s[+/-]\s+-?[\d.])/s;
/** The same, for text that had references. */
const LIKELY_FORMULA = /\*\s*-?[\d.]|^\(?-?[\d.]+[a-z%]*\s*(\*|\+|\s%)/;
/** What may end a margin, border or shadow, and would not end a font. */
const BOX_ENDING = /^([.(-]*\d|calc\(|(auto|solid|dashed|dotted|inset|currentcolor)$)/i;

/** Rewrites each term of a comma-separated list. If none changes, neither does the spacing. */
function mapTerms(
  text: string,
  rewrite: (term: string, siblings: string[]) => string | undefined,
): string | undefined {
  let isSame = true;
  const items = splitList(text).map((item) =>
    terms(item).map((term, _, siblings) => {
      const css = rewrite(term, siblings);
      isSame &&= css === term;
      return css;
    }),
  );
  return isSame
    ? text
    : joinAll(
        items.map((item) => joinAll(item, ' ')),
        ', ',
      );
}

/** A term without the strings and arguments in it, whose operators are not its own. */
const skeletonOf = (term: string): string =>
  components(term)
    .map((piece) => (isString(piece) ? '""' : piece.replace(/^([\w-]+\().*/s, '$1)')))
    .join('');

/** Among other values a slash may be CSS's own, as in `0 0 0 / 0.5` and `1rem/1.5 serif`. */
function hasOwnSlash(skeleton: string, { kind }: Quantity, siblings: string[]): boolean {
  if (siblings.length === 1 || !skeleton.includes('/')) return false;
  const last = siblings.at(-1)!;
  const isFont = !BOX_ENDING.test(last) && !isColor(last);
  return isFont || kind !== 'length' || !/\/\s*[\d.]+$/.test(skeleton);
}

function computeMath(term: string, hadReferences: boolean): string | undefined {
  if (!hadReferences && !FORMULA.test(term) && !UNSPACED_SUM.test(term)) return term;
  // With another function in it, it may be a calculation that only browsers know.
  const isMistake = hadReferences && !/\w\(/.test(functionIn(term)[1]!);
  return evaluate(term)?.css ?? (isMistake ? undefined : term);
}

function computeArguments(term: string, hadReferences: boolean): string | undefined {
  const [name, inside = ''] = functionIn(term);
  // These channels have names, as in `calc(l * 2)`, and a slash before their alpha.
  if (COLOR_FUNCTION.test(name) && !inside.includes(',')) return term;
  const css = computeFormulas(inside, hadReferences && !COLOR_FUNCTION.test(name));
  return css === undefined ? undefined : withArguments(term, css);
}

function computeTerm(term: string, siblings: string[], hadReferences: boolean): string | undefined {
  const [name, inside] = functionIn(term);
  if (name) return (isMathFunction(name) ? computeMath : computeArguments)(term, hadReferences);
  const skeleton = skeletonOf(term);
  // Only a numeric type makes `%` an operator.
  const quantity = skeleton.includes(' % ') ? undefined : evaluate(term);
  if (quantity) {
    const isFormula =
      FORMULA.test(skeleton) || (hadReferences && !hasOwnSlash(skeleton, quantity, siblings));
    return isFormula ? quantity.css : term;
  }
  // Brackets around something else, such as a media query.
  if (inside !== undefined) return computeArguments(term, hadReferences);
  const isMistake =
    CERTAIN_FORMULA.test(skeleton) || (hadReferences && LIKELY_FORMULA.test(skeleton));
  return isMistake ? undefined : term;
}

/** Works out the arithmetic in text of any type; nothing if some cannot be. */
export function computeFormulas(text: string, hadReferences = false): string | undefined {
  if (text.length > MAX_READ_LENGTH) return text;
  if (!hadReferences && !/[*(]|\s[+-]\s/.test(text)) return text;
  return mapTerms(text, (term, siblings) => computeTerm(term, siblings, hadReferences));
}
