import { onePer } from '../../core/cache.js';
import { replaceEach } from '../../core/long-text.js';
import { nodesOf, type Stylesheet } from '../../core/stylesheet.js';
import { isGroupRule, isKeyframes, layerBlock, type CssNode } from '../../core/syntax/nodes.js';
import { keyframesIn } from '../../core/template/keyframes.js';
import type { StyleConfig } from '../../style/config.js';

/* Keyframes keep their names unless the page has them too, which only the last moment shows. */

/** Stands for the end of a name, by its place among the stylesheet's keyframes. */
export const keyframeEnd = (index: number): string => `\0k${index}_`;

export const withKeyframeEnds = (css: string, endAt: (index: number) => string): string =>
  replaceEach(css, /\0k(\d+)_/g, ([, index]) => endAt(Number(index)));

const keyframesOf = onePer((sheet: Stylesheet) => keyframesIn(nodesOf(sheet)));

/** Whether a global provider has other keyframes of that name: from another file, or filled with tokens. */
export const isTakenGlobally = ({ levels }: StyleConfig, name: string, fileText: string): boolean =>
  levels.some(({ isGlobal, isNative, sheets }) =>
    sheets.some(
      (sheet) =>
        isGlobal &&
        keyframesOf(sheet).has(name) &&
        !(isNative && keyframesOf(sheet).get(name)!.fileText === fileText),
    ),
  );

/** Takes out the keyframes that are in no layer, and gives them inside their conditions. */
function takeKeyframes(nodes: CssNode[]): CssNode[] {
  const taken: CssNode[] = [];
  for (const node of nodes.splice(0)) {
    (isKeyframes(node) ? taken : nodes).push(node);
    if (node.name === 'layer' || !isGroupRule(node.name) || !node.children) continue;
    const children = takeKeyframes(node.children);
    if (children.length) taken.push({ ...node, children });
  }
  return taken;
}

/**
 * Moves keyframes into a last layer, in place. There they give way to the page's own of the same
 * name, and still beat those in the stylesheet's layers.
 */
export function layerKeyframes(stylesheet: CssNode[]): void {
  const keyframes = takeKeyframes(stylesheet);
  if (keyframes.length) stylesheet.push(layerBlock('', keyframes));
}
