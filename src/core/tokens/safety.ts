import { isString, normalize } from '../syntax/characters.js';
import { isComment, Scanner } from '../syntax/scanner.js';

/** Hex colours, lengths and keywords need no scanning. */
const PLAINLY_SAFE = /^[\w #%,.+-]*$/;

/** Whether normalized text leaves the declaration, block, string and comment around it alone. */
export function isSelfContained(text: string): boolean {
  const outline = new Scanner(text);
  if (outline.skipToPunctuation(0) || outline.isBroken || outline.missingEnd) return false;
  const scanner = new Scanner(text);
  let depth = 0;
  for (let token; (token = scanner.token());) {
    if (isString(token) || isComment(token)) continue;
    if (token === '{' || (token === '!' && !depth)) return false;
    if (token === '*' && text[scanner.position] === '/') return false;
    // Browsers disagree on where a word starts, as in `U+1url(`, and so on where it ends.
    if (/.url\(|\\/i.test(token.slice(0, token.indexOf('(') + 1))) return false;
    if (token.endsWith('(') || token === '[') depth++;
    else if (token === ')' || token === ']') depth--;
  }
  return true;
}

/**
 * An untrusted value as it may be written into a stylesheet, or nothing if it could break out.
 * Space is added where the value could otherwise join its neighbour in a comment or an escape.
 */
export function safeValue(value: string): string | undefined {
  if (PLAINLY_SAFE.test(value)) return value;
  const text = normalize(value);
  if (isSelfContained(text)) return /^\*|\/$|\\\w+$/.test(text) ? ` ${text}  ` : text;
}

/** Whether no name or value needs a second look, as in most themes. */
export function arePlain(values: ReadonlyMap<string, string>): boolean {
  let isPlain = true;
  values.forEach((value, name) => (isPlain &&= PLAINLY_SAFE.test(value) && /^[\w-]+$/.test(name)));
  return isPlain;
}

export const isSafeName = (name: string): boolean =>
  !/^$|[\p{Cc};:!{}()[\]"'\\]|\/\*|\*\//u.test(name);
