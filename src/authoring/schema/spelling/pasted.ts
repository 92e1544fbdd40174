/** What keyboards for Chinese and Japanese give for ASCII. */
const FULL_WIDTH = /[\uff01-\uff5e]/g;
/** The end of a declaration, of a member of an object, or of a sentence. */
const CLOSING_PUNCTUATION = /(?<![\s;,.])[\s;,.]+$/;
const MINUS_SIGN = /[−–](?=[\d.])/g;
const IN_QUOTES = /^(["'`])([^"'`]*)\1$/;

/** A value without what it picks up in a word processor, a stylesheet or a program. */
export const withoutPasteMarks = (text: string): string =>
  text
    .replace(/\p{Cf}/gu, '')
    .replace(/\s/g, ' ')
    .replace(FULL_WIDTH, (character) => character.normalize('NFKC'))
    .replace(/[“”„]/g, '"')
    .replace(/[‘’]/g, "'")
    .replace(MINUS_SIGN, '-')
    .replace(CLOSING_PUNCTUATION, '')
    .trim()
    .replace(IN_QUOTES, '$2')
    .trim();

/** The value in a whole declaration, such as `color: red !important`. */
export const declaredValue = (text: string): string =>
  text
    .replace(/^[\w$@-]+\s*:(?!\/\/)/, '')
    .replace(/!\s*important$/i, '')
    .trim();
