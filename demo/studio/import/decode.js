/** Without a byte order mark, UTF-16 shows by the zero byte in JSON's first, ASCII, character. */
function encodingOf([first, second]) {
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return 'utf-8';
}

/** A JSON file's text, without its byte order mark. */
export function decode(bytes) {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new Error('It is not UTF-8 or UTF-16 text');
  }
}
