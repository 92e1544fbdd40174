const STRING = /(?<string>"(?:\\.|[^"\\\n])*"|\B'(?:\\.|[^'\\\n])*')/;
const COMMENT = /(?<comment>\/\*[^]*?\*\/|<!--[^]*?-->|(?<!\S)\/\/ .*)/;
const TOKEN = /(?<token>var\(--[\w-]+\)|#[\da-f]{3,8}\b(?=[;,)]))/;
const KEY = /(?<key>^ +"[^"\n]*"(?=:)|^ +[\w-]+(?=: )|<\/?[a-z][\w-]*)/;
const PATTERN = new RegExp(
  [COMMENT, KEY, STRING, TOKEN].map(({ source }) => source).join('|'),
  'gim',
);

function* piecesOf(text) {
  let end = 0;
  for (const match of text.matchAll(PATTERN)) {
    yield [text.slice(end, match.index)];
    yield [match[0], Object.keys(match.groups).find((kind) => match.groups[kind])];
    end = match.index + match[0].length;
  }
  yield [text.slice(end)];
}

/** Splits code into lines, and each line into `[text, kind]` pieces. A kind is a class in code.css. */
export function linesOf(text) {
  const lines = [[]];
  for (const [piece, kind] of piecesOf(text)) {
    for (const part of piece.split(/(?<=\n)/)) {
      lines.at(-1).push([part, kind]);
      if (part.endsWith('\n')) lines.push([]);
    }
  }
  return lines;
}
