import { element } from './dom.js';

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

/** Shows CSS, JSON or HTML in colour, a `.line` for each line. The text content is unchanged. */
export function showCode(container, text) {
  if (text.length > MAX_HIGHLIGHTED_LENGTH)
    return container.replaceChildren(element('span', { class: 'plain' }, text));
  const lines = [[]];
  for (const [piece, kind] of piecesOf(text)) {
    for (const part of piece.split(/(?<=\n)/)) {
      lines.at(-1).push(kind ? element('span', { class: kind }, part) : part);
      if (part.endsWith('\n')) lines.push([]);
    }
  }
  const fragment = new DocumentFragment();
  for (const parts of lines) fragment.append(element('span', { class: 'line' }, parts));
  container.replaceChildren(fragment);
}
