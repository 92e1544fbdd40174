import { adopt, createSheet, flushSheets, unadopt, type StyleRoot } from './adopt.js';
import type { Region } from './region.js';
import { styleRootOf } from './tree.js';

/** Has the browser take up the regions' new styles while their CSS transitions are off. */
export function settleWithoutTransitions(regions: Region[]): void {
  const selectors = new Map<StyleRoot, Set<string>>();
  for (const { element, selector } of regions) {
    const root = styleRootOf(element);
    if (selector) selectors.set(root, (selectors.get(root) ?? new Set()).add(selector));
  }
  const sheets = [...selectors].map(([root, hosts]) => {
    const inside = `:is(${[...hosts]},:is(${[...hosts]}) *)`;
    // An important declaration in a layer beats those outside any.
    const sheet = createSheet(
      root,
      `@layer{${inside},${inside}::before,${inside}::after{transition:none!important}}`,
    );
    adopt(root, sheet, 0);
    return [root, sheet] as const;
  });
  flushSheets();
  for (const { element } of regions) element.getBoundingClientRect();
  for (const [root, sheet] of sheets) unadopt(root, sheet);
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
