import { evaluate } from '../../values/arithmetic.js';
import { mapTerms } from './terms.js';

/** What is arithmetic wherever it stands: outside `calc()`, CSS has no other use for it. */
const FORMULA = /\*|\s[+-]\s|^-?(round(To)?|floor|ceil|abs|pow|sqrt)\(/;
/** `16 / 9` and `1rem/1.5` are CSS as they are, so this counts only beside a reference. */
const DIVISION = /\s\/\s*[\d.]+$/;
/** Its failure is a mistake, where `1 - Overview` is only text. */
const CERTAIN_FORMULA = /^-?[\d.][^]*(\*|\s[+/-]\s+-?[\d.])/;

/** Works out the arithmetic in text of no particular type; nothing if some cannot be. */
export function computeFormulas(text: string, hadReferences = false): string | undefined {
  if (!/[*/(]|\s[+-]\s/.test(text)) return text;
  return mapTerms(text, (term) => {
    const divides = hadReferences && (DIVISION.test(term) || term === text);
    if (!divides && !FORMULA.test(term)) return term;
    return evaluate(term)?.css ?? (CERTAIN_FORMULA.test(term) ? undefined : term);
  });
}
