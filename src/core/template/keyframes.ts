import { CLOSE_PAREN, isString, keyword, unquote } from '../syntax/characters.js';
import { isCustomProperty, isKeyframes, type CssNode } from '../syntax/nodes.js';
import { Scanner } from '../syntax/scanner.js';
import { isSlot, type Part, type RenderContext } from './slots.js';

/** One group for each longhand. In `animation`, a keyword is a name only once its group is used. */
const SHORTHAND_KEYWORD =
  /^(?:(linear|ease(?:-in)?(?:-out)?|step-\w+)|(infinite)|(normal|reverse|alternate(?:-reverse)?)|(forwards|backwards|both)|(running|paused))$/i;

const MAY_HOLD_NAME = /^--.|^((-\w+-)?animation(-name)?|result|initial-value)$/;
/** Functions whose first word is a name of another kind. */
const READS_BY_NAME = /^(var|attr|env)\($/;
const PASSES_VALUES_ON = /^(if|--.*)\($/;

/** A piece of text, and the keyframe name that it ends with. */
type Piece = [text: string, name?: string];

/** A stylesheet's keyframes by name: their place among them, and the text of the file with them. */
export type Keyframes = Map<string, { index: number; fileText: string }>;

export function keyframesIn(nodes: CssNode[], keyframes: Keyframes = new Map()): Keyframes {
  for (const node of nodes) {
    if (isKeyframes(node)) {
      const written = new Scanner(node.body).significantToken();
      if (/^(none|initial|inherit|unset)$/i.test(written)) continue;
      const name = unquote(written);
      const index = keyframes.get(name)?.index ?? keyframes.size;
      keyframes.set(name, { index, fileText: node.source.text });
    } else if (node.children && node.type !== 'rule') {
      keyframesIn(node.children, keyframes);
    }
  }
  return keyframes;
}

/** Spares most custom properties a scan, as long as the names are few. */
function mayMention(text: string, names: Set<string>): boolean {
  if (names.size > 32 || text.includes('\\')) return true;
  for (const name of names) if (text.includes(name)) return true;
  return false;
}

/** Cuts `text` at the end of each keyframe name in it, which is where the suffix goes. */
function splitAtNames(text: string, names: Set<string>, node: CssNode): Piece[] {
  if (!mayMention(text, names)) return [[text]];
  const namesAnimation =
    isKeyframes(node) || (node.name.includes('animation') && !isCustomProperty(node.name));
  const hasKeywords = !namesAnimation || node.name.endsWith('animation');
  const scanner = new Scanner(text);
  const pieces: Piece[] = [];
  let usedGroups: number[] = [];
  let start = 0;
  for (let token; (token = scanner.token());) {
    if (token === ',' || token === ';') {
      usedGroups = [];
    } else if (token.endsWith('(')) {
      if (READS_BY_NAME.test(keyword(token))) scanner.significantToken();
      else if (!PASSES_VALUES_ON.test(keyword(token))) scanner.skipPast(CLOSE_PAREN);
    } else {
      const group = hasKeywords && SHORTHAND_KEYWORD.exec(token)?.lastIndexOf(token);
      if (group && !usedGroups.includes(group)) {
        usedGroups.push(group);
      } else if (names.has(unquote(token)) && (namesAnimation || !isString(token))) {
        const end = scanner.position - Number(isString(token));
        pieces.push([text.slice(start, (start = end)), unquote(token)]);
      }
    }
  }
  return [...pieces, [text.slice(start)]];
}

const joinPieces = (pieces: Piece[], context: RenderContext): string =>
  pieces
    .map(([text, name]) => text + (name === undefined ? '' : context.keyframeSuffix(name)))
    .join('');

/** Adds the render's suffix to the keyframe names that `body` defines or uses, tokens included. */
export function renameKeyframes(body: Part, names: Set<string>, node: CssNode): Part {
  const mayHoldName =
    node.type === 'declaration'
      ? MAY_HOLD_NAME.test(node.name)
      : isKeyframes(node) || node.name === 'function';
  if (!mayHoldName) return body;
  if (isSlot(body)) {
    return (context) => {
      const text = body(context);
      return text && joinPieces(splitAtNames(text, names, node), context);
    };
  }
  const pieces = splitAtNames(body, names, node);
  return pieces.length > 1 ? (context) => joinPieces(pieces, context) : body;
}
