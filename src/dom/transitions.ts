import { adopt, createSheet, flushSheets, unadopt, type StyleRoot } from './adopt.js';
import { styleRootOf } from './tree.js';

/**
 * Has the browser take up new styles while CSS transitions are off in these elements, each given
 * with a selector that matches it.
 */
export function settleWithoutTransitions(hosts: [element: Element, selector: string][]): void {
  const selectors = new Map<StyleRoot, Set<string>>();
  for (const [element, selector] of hosts) {
    const root = styleRootOf(element);
    if (selector) selectors.set(root, (selectors.get(root) ?? new Set()).add(selector));
  }
  const sheets = [...selectors].map(([root, list]) => {
    const inside = `:is(${[...list]},:is(${[...list]}) *)`;
    // An important declaration in a layer beats those outside any.
    const sheet = createSheet(
      root,
      `@layer{${inside},${inside}::before,${inside}::after{transition:none!important}}`,
    );
    adopt(root, sheet);
    return [root, sheet] as const;
  });
  flushSheets();
  for (const [element] of hosts) element.getBoundingClientRect();
  for (const [root, sheet] of sheets) unadopt(root, sheet);
  flushSheets();
}

/** Runs `change` in a view transition, if one is possible and welcome. Resolves when it has run. */
export function inViewTransition(page: Document, change: () => void): Promise<unknown> | void {
  if (!page.startViewTransition || page.defaultView?.matchMedia('(prefers-reduced-motion)').matches)
    return change();
  const transition = page.startViewTransition(change);
  // A transition that a later one cuts short is no error.
  transition.ready.catch(() => {});
  return transition.updateCallbackDone;
}
