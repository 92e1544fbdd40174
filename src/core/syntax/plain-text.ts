import { LongText } from '../long-text.js';
import { Scanner } from './scanner.js';

/** A string, a comment, an unquoted `url()` or a name with an escape. */
const OPAQUE_TOKEN = /^["']|^\/\*|\\|^url\(./is;

/** Rewrites the stretches of a value in which a pattern cannot mistake text for syntax. */
export function mapPlainText(
  value: string,
  map: (text: string) => string,
  mapOpaque = (token: string): string => token,
): string {
  const scanner = new Scanner(value);
  const mapped = new LongText();
  let start = 0;
  for (let token; (token = scanner.token());) {
    if (!OPAQUE_TOKEN.test(token)) continue;
    mapped.add(map(value.slice(start, scanner.position - token.length)) + mapOpaque(token));
    start = scanner.position;
  }
  return mapped.endWith(map(value.slice(start)));
}
