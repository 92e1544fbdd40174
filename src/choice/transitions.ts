import { matchesMedia } from './system.js';

/** No selector matches every pseudo-element, so these are the ones that can have a transition. */
const PSEUDO_ELEMENTS = [
  'before',
  'after',
  'marker',
  'placeholder',
  'backdrop',
  'file-selector-button',
  'details-content',
  'picker(select)',
  'picker-icon',
  'checkmark',
  '-webkit-slider-thumb',
  '-moz-range-thumb',
];

/** Turns CSS transitions off inside `selector`, and returns the function that turns them on. */
export function pauseTransitions(root: Document | ShadowRoot, selector: string): () => void {
  const sheet = new (root.ownerDocument ?? (root as Document)).defaultView!.CSSStyleSheet();
  const inside = `:is(${selector},:is(${selector}) *)`;
  // Each has a rule of its own, because a browser drops a list with one that it does not know.
  const rules = [inside, ...PSEUDO_ELEMENTS.map((name) => `${inside}::${name}`)].map(
    (each) => `${each}{transition:none!important}`,
  );
  // An important declaration in a layer beats those outside any. A simulated DOM lacks the methods.
  sheet.replaceSync?.(`@layer{${rules.join('')}}`);
  root.adoptedStyleSheets?.push(sheet);
  return () => root.adoptedStyleSheets?.pop();
}

const ours = new WeakSet<ViewTransition>();

/** A document has one view transition at a time, and a new one would abort the page's. */
function hasForeignTransition(page: Document): boolean {
  const active = page.activeViewTransition;
  if (active !== undefined) return !!active && !ours.has(active);
  return !!page.querySelector(':is(:active-view-transition)');
}

/** Runs `change` in a view transition, unless the browser has none or the visitor wants less motion. */
export function inViewTransition(page: Document, change: () => void): Promise<unknown> | void {
  const isWelcome = page.startViewTransition! && !matchesMedia(page, '(prefers-reduced-motion)');
  if (!isWelcome || hasForeignTransition(page)) return change();
  const transition = page.startViewTransition(change);
  ours.add(transition);
  // A transition that a later one cuts short is no error.
  transition.ready.catch(() => {});
  return transition.updateCallbackDone;
}
