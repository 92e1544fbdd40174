/** A short name for `text`, from two 32-bit multiplicative hashes. Not cryptographic. */
export function hash(text: string): string {
  let low = 1;
  let high = 2;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ code, 0x5bd1e995) ^ (high >>> 15);
  }
  return (low >>> 0).toString(36) + (high >>> 0).toString(36);
}

/** A key by content for plain data and maps. */
export const keyOf = (value: unknown): string =>
  JSON.stringify(value, (_, item: unknown) => (item instanceof Map ? [...item] : item));
