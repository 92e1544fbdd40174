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
  let mapped = '';
  let plain = '';
  for (let token; (token = scanner.token());) {
    if (OPAQUE_TOKEN.test(token)) {
      mapped += map(plain) + mapOpaque(token);
      plain = '';
    } else plain += token;
  }
  return mapped + map(plain);
}
