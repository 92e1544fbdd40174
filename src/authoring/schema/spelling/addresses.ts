import { quote } from '../../../core/syntax/characters.js';

/** The address with what it lacks of an allowed origin, and in a `url()` that can hold any text. */
export function guessAddresses(text: string, origins: string[]): string[] {
  const address = text.replace(/^url\s*\(\s*["']?|["']?\)$|^<|>$/gi, '').trim();
  // A quote inside means that there is more here than an address.
  if (address.includes('"')) return [];
  const withoutScheme = address.replace(/^(https?:)?\/\//i, '');
  return origins.map((origin) => {
    const start = withoutScheme.startsWith('/') ? origin : `${new URL(origin).protocol}//`;
    return `url(${quote(start + withoutScheme)})`;
  });
}
