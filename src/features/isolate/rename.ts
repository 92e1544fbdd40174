import { LongText } from '../../core/long-text.js';
import { CLOSE_PAREN, decodeEscapes, isString, keyword } from '../../core/syntax/characters.js';
import { isBlank, Scanner } from '../../core/syntax/scanner.js';

/** Stands for the end of a shared name until the definitions are rendered. */
export const NAME_SUFFIX = '\0name';

export const DASHED_NAME = /(?<!-)--[\w-]+/g;

/** The names to rename, by kind. */
export interface SharedNames {
  dashed: Set<string | undefined>;
  /** In lower case. */
  families: Set<string>;
  counterStyles: Set<string>;
}

const TAKES_FAMILY = /^(--|font(-family)?$)/;
const TAKES_COUNTER_STYLE = /^(--|(list-style(-type)?|counter-style|system|fallback|speak-as)$)/;

const ESCAPE = /\\(?:[\da-f]{1,6}\s?|.)/gi;
/** An identifier, a number, or a function's name with its bracket. An unquoted `url()` is none. */
const WORD = /^[\w\\\x80-\uffff-][^(]*\(?$/;
const SIZE = /\d|(small|medium|large)$/i;
const FAMILY_END = /\s*([,;!)]|$)/y;
const ARGUMENTS_END = /\s*\)/y;
/** More than the `font` shorthand can have ahead of its family. */
const MAX_SIZES = 8;

/** Outside ASCII, a character means the same as its escape wherever it stands. */
export const decodeNonAscii = (text: string): string =>
  text.includes('\\')
    ? text.replace(ESCAPE, (escape) => {
        const character = decodeEscapes(escape);
        return character > '\x7f' ? character : escape;
      })
    : text;

export const renameDashed = (text: string, { dashed }: SharedNames): string =>
  dashed.size && text.includes('--')
    ? text.replace(DASHED_NAME, (name) => (dashed.has(name) ? name + NAME_SUFFIX : name))
    : text;

/** Adds the suffix to the shared names in a value or a prelude. Addresses stay as they are. */
export function renameIn(text: string, property: string, names: SharedNames): string {
  const { dashed, families, counterStyles } = names;
  const takesFamily = families.size && TAKES_FAMILY.test(property);
  const takesCounterStyle = counterStyles.size && TAKES_COUNTER_STYLE.test(property);
  const takesCounter = counterStyles.size && property === 'content';
  if (!takesFamily && !takesCounterStyle && !takesCounter && !(dashed.size && text.includes('--')))
    return text;

  const scanner = new Scanner(text);
  const renamed = new LongText();
  /** A bare family starts a value, or follows a comma or a size. */
  let familyStarts = [0];
  let wordStart = 0;
  let previous = '';
  let copied = 0;

  const isFamily = (name: string): boolean => families.has(decodeNonAscii(name).toLowerCase());
  function isAhead(pattern: RegExp): boolean {
    pattern.lastIndex = scanner.position;
    return pattern.test(text);
  }
  const endsName = (word: string): unknown =>
    (takesFamily &&
      isAhead(FAMILY_END) &&
      familyStarts.some((start) => isFamily(text.slice(start, scanner.position).trim()))) ||
    (counterStyles.has(word) &&
      (takesCounterStyle || (takesCounter && previous === ',' && isAhead(ARGUMENTS_END))));

  for (let token; (token = scanner.token());) {
    const end = scanner.position;
    const start = end - token.length;
    let written = token;
    if (isBlank(token)) {
      if (familyStarts.length <= MAX_SIZES && SIZE.test(text.slice(wordStart, start)))
        familyStarts.push(end);
      wordStart = end;
      continue;
    }
    if (isString(token)) {
      if (takesFamily && isFamily(token.slice(1, -1)))
        written = token.slice(0, -1) + NAME_SUFFIX + token[0];
    } else if (WORD.test(token)) {
      const word = keyword(token);
      if (word === 'url(') scanner.skipPast(CLOSE_PAREN);
      else if (word === 'data' && text[end] === ':') scanner.skipToPunctuation(0);
      else if (!token.endsWith('(') && endsName(token)) written += NAME_SUFFIX;
      else written = renameDashed(token, names);
    }
    if (written !== token) {
      renamed.add(text.slice(copied, start) + written);
      copied = end;
    }
    if (',:);!('.includes(token.at(-1)!)) {
      wordStart = scanner.position;
      familyStarts = ',:)'.includes(token) ? [end] : [];
    }
    previous = token;
  }
  return renamed.endWith(text.slice(copied));
}
