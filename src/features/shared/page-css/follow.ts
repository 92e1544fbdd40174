import { onePer } from '../../../core/cache.js';
import { SharedObserver, type Subscriptions } from '../../../dom/subscriptions.js';
import type { StyleRoot } from '../../../dom/tree.js';
import { readPageCss, type PageCss } from './read.js';

const SHEET_OWNERS = 'style:not([type="text/theme"]),link';

const holdsSheet = (node: Partial<Element>): boolean =>
  !!(node.matches?.(SHEET_OWNERS) || (node.firstElementChild && node.querySelector!(SHEET_OWNERS)));

const sheetChanges = new SharedObserver(
  { childList: true, subtree: true },
  ({ target, addedNodes }) =>
    target.nodeName === 'STYLE' || [...(addedNodes as NodeListOf<Element>)].some(holdsSheet),
);

/** Hands `load` events on to the followers of a root, if they are those of a stylesheet. */
const loadListenerFor = onePer(
  (onChange: () => void) =>
    ({ target }: Event) =>
      (target as Element).matches?.(SHEET_OWNERS) && onChange(),
);

/** Reads the page's CSS, and calls `onChange` when a stylesheet is added, edited or loaded. */
export function followPageCss(
  root: StyleRoot,
  subscriptions: Subscriptions,
  onChange: () => void,
): PageCss {
  subscriptions.watch(sheetChanges, root, onChange);
  subscriptions.add(root, 'load', loadListenerFor(onChange));
  return readPageCss(root);
}
