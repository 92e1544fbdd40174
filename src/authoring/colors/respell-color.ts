import { isColor } from './read-color.js';

const MARKED_HEX = /^(?:#|hex)[#\s]*([\da-f]+)$/;
/** With no letter among them, bare pairs may as well be decimal channels. */
const HEX_IN_PAIRS = /^(?:#\s*|(?=.*[a-f]))([\da-f]{2}) ([\da-f]{2}) ([\da-f]{2})$/;
/** Four or eight digits may have their alpha at either end, and `500` may be a shade's number. */
const BARE_HEX = /^(?:0x)?([\da-f]{6})$|^((?!\d{3})[\da-f]{3}|(\d)\3\3)$/;
/** Some tools write 50% as 0.5, which CSS would take for half of one percent. */
const PERHAPS_FRACTIONS = /^h[a-z]+\([^,]*(,\s*([01]|[01]?\.\d+)\s*){2}[,)]/;

/** Browsers allow commas only in `rgb()` and `hsl()`, and there only between some kinds of number. */
function withoutCommas(call: string): string {
  const parts = call.split(',').map((part) => part.trim());
  if (parts.length < 3 || call.includes('/')) return call;
  return [parts.slice(0, 3).join(' '), ...parts.slice(3)].join(' / ');
}

/** `toLowerCase` would also make a `k` of the sign for kelvin. */
const asciiLowerCase = (text: string): string =>
  text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

function spellings(text: string): string[] {
  const [, digits, fewDigits] = MARKED_HEX.exec(text) ?? BARE_HEX.exec(text) ?? [];
  if (digits ?? fewDigits) return [`#${digits ?? fewDigits}`];
  if (HEX_IN_PAIRS.test(text)) return [text.replace(HEX_IN_PAIRS, '#$1$2$3')];
  if (/^[a-z\s_-]+$/.test(text)) return [text.replace(/[\s_-]/g, '')];
  const call = text
    .replace(/^([a-z]+)\s+\(/, '$1(')
    .replace(/[°º]/g, 'deg')
    .replace(/(?<=\d)\s+(?=%|deg)/g, '');
  return PERHAPS_FRACTIONS.test(call) ? [call] : [call, withoutCommas(call)];
}

/** The CSS for a colour that is misspelled but can mean only one thing; nothing for other text. */
export const respellColor = (typed: string): string | undefined =>
  spellings(asciiLowerCase(typed)).find(isColor);
