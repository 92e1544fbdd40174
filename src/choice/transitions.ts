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

/** Has the browser compute the page's new styles while its CSS transitions are off. */
export function skipPageTransitions(page: Document): void {
  const resume = pauseTransitions(page, ':root');
  page.documentElement.getBoundingClientRect();
  resume();
}

const ours = new WeakSet<ViewTransition>();

/** A document has one view transition at a time, and a new one would abort the page's. */
function hasForeignTransition(page: Document): boolean {
  const active = page.activeViewTransition;
  if (active !== undefined) return !!active && !ours.has(active);
  return !!page.querySelector(':is(:active-view-transition)');
}

/** Sends a click that has landed on `<html>` to the element under the pointer. */
function passClickOn(event: MouseEvent): void {
  const page = event.currentTarget as Document;
  if (event.target !== page.documentElement) return;
  event.stopPropagation();
  let target: Element | undefined;
  let next = page.elementFromPoint(event.x, event.y);
  while (next && next !== target) {
    target = next;
    next = target.shadowRoot?.elementFromPoint(event.x, event.y) ?? null;
  }
  target?.dispatchEvent(new MouseEvent('click', event));
}

/** Runs `change` in a view transition, unless the browser has none or the visitor wants less motion. */
export function inViewTransition(page: Document, change: () => void): Promise<unknown> | void {
  const isWelcome = page.startViewTransition! && !matchesMedia(page, '(prefers-reduced-motion)');
  if (!isWelcome || hasForeignTransition(page)) return change();
  const transition = page.startViewTransition(change);
  ours.add(transition);
  // During a transition every press lands on `<html>`. So a press ends it, and its click is passed on.
  const onPress = (): void => {
    transition.skipTransition();
    page.addEventListener('click', passClickOn, { capture: true, once: true });
  };
  page.addEventListener('pointerdown', onPress);
  void transition.finished.finally(() => page.removeEventListener('pointerdown', onPress));
  // A transition that a later one cuts short is no error.
  transition.ready.catch(() => {});
  return transition.updateCallbackDone;
}
