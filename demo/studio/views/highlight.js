import { html } from 'lit';

/** Past this, a node for each word would make typing slow. */
const MAX_HIGHLIGHTED_LENGTH = 100_000;

const STRING = /(?<string>"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')/;
const COMMENT = /(?<comment>\/\*[^]*?\*\/)/;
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

/** CSS, JSON or HTML in colour, with a `.line` for each line. The text content is unchanged. */
export function highlighted(text, faults = []) {
  if (text.length > MAX_HIGHLIGHTED_LENGTH) return html`<span class="plain">${text}</span>`;
  const lines = [[]];
  for (const [piece, kind] of piecesOf(text)) {
    for (const part of piece.split(/(?<=\n)/)) {
      lines.at(-1).push(kind ? html`<span class=${kind}>${part}</span>` : part);
      if (part.endsWith('\n')) lines.push([]);
    }
  }
  const classOf = (index) =>
    faults.some(({ line }) => line === index + 1) ? 'line faulty' : 'line';
  return lines.map((parts, index) => html`<span class=${classOf(index)}>${parts}</span>`);
}
