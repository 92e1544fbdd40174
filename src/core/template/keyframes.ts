import { CLOSE_PAREN, isString, keyword, unquote } from '../syntax/characters.js';
import { isCustomProperty, isKeyframes, type CssNode } from '../syntax/nodes.js';
import { Scanner } from '../syntax/scanner.js';
import { isSlot, type Part } from './slots.js';

/** One group for each longhand. In `animation`, a keyword is a name only once its group is used. */
const SHORTHAND_KEYWORD =
  /^(?:(linear|ease(?:-in)?(?:-out)?|step-\w+)|(infinite)|(normal|reverse|alternate(?:-reverse)?)|(forwards|backwards|both)|(running|paused))$/i;

export function keyframeNames(nodes: CssNode[], names = new Set<string>()): Set<string> {
  for (const node of nodes) {
    if (isKeyframes(node)) {
      const name = new Scanner(node.body).significantToken();
      if (!/^(none|initial|inherit|unset)$/i.test(name)) names.add(unquote(name));
    } else if (node.children) {
      keyframeNames(node.children, names);
    }
  }
  return names;
}

/** Spares most custom properties a scan, as long as the names are few. */
function mayMention(text: string, names: Set<string>): boolean {
  if (names.size > 32 || text.includes('\\')) return true;
  for (const name of names) if (text.includes(name)) return true;
  return false;
}

/** Cuts `text` at the end of each keyframe name in it, which is where the suffix goes. */
function splitAtNames(text: string, names: Set<string>, node: CssNode): string[] {
  if (!mayMention(text, names)) return [text];
  const isCustom = isCustomProperty(node.name);
  const hasKeywords = isCustom || node.name.endsWith('animation');
  const scanner = new Scanner(text);
  const pieces = [];
  let usedGroups: number[] = [];
  let start = 0;
  for (let token; (token = scanner.token());) {
    if (token === ',') {
      usedGroups = [];
    } else if (token.endsWith('(')) {
      if (keyword(token) === 'var(') scanner.significantToken();
      else scanner.skipPast(CLOSE_PAREN);
    } else {
      const group = hasKeywords && SHORTHAND_KEYWORD.exec(token)?.lastIndexOf(token);
      if (group && !usedGroups.includes(group)) {
        usedGroups.push(group);
      } else if (names.has(unquote(token)) && !(isCustom && isString(token))) {
        pieces.push(text.slice(start, (start = scanner.position - Number(isString(token)))));
      }
    }
  }
  return [...pieces, text.slice(start)];
}

/** Adds the render's suffix to the keyframe names that `body` defines or uses, tokens included. */
export function renameKeyframes(body: Part, names: Set<string>, node: CssNode): Part {
  const mayHoldName =
    node.type === 'declaration'
      ? /^--|^(-\w+-)?animation(-name)?$/.test(node.name)
      : isKeyframes(node);
  if (!mayHoldName) return body;
  if (isSlot(body)) {
    return (context) => {
      const text = body(context);
      return text && splitAtNames(text, names, node).join(`-${context.suffix}`);
    };
  }
  const pieces = splitAtNames(body, names, node);
  return pieces.length > 1 ? ({ suffix }) => pieces.join(`-${suffix}`) : body;
}
