import { onePer } from '../core/cache.js';
import { ThemeError } from '../core/errors.js';
import type { Scheme } from '../core/scheme.js';
import type { Watcher } from './watcher.js';

const queriesOf = onePer(() => new Map<string, MediaQueryList | undefined>());

/** Tests a media query. No query matches without a window, or in a DOM that has no `matchMedia`. */
export function matchesMedia({ defaultView }: Document, media: string, watcher?: Watcher): boolean {
  if (!defaultView) return false;
  const queries = queriesOf(defaultView);
  const query = queries.get(media) ?? defaultView.matchMedia?.(media);
  queries.set(media, query);
  if (query && 'addEventListener' in query) watcher?.listen(query, 'change');
  return !!query?.matches;
}

export const preferredScheme = (page: Document, watcher?: Watcher): Scheme =>
  matchesMedia(page, '(prefers-color-scheme:dark)', watcher) ? 'dark' : 'light';

/** A selector with any of this depends on more than an element and its ancestors. */
const LOOKS_AROUND = /:has\(|[+~](?!=)/i;

/** The scheme is dark while one of these elements matches the selector. */
export function schemeBySelector(selector: string, elements: Element[], watcher?: Watcher): Scheme {
  for (const element of elements) {
    const subtree = !element.parentElement && LOOKS_AROUND.test(selector);
    watcher?.observe(element, subtree);
    // A checkbox that is ticked changes no attribute, but `:checked` notices it.
    if (subtree) watcher?.listen(element, 'change');
  }
  return elements.some((element) => element.matches(selector)) ? 'dark' : 'light';
}

/** Returns true, or throws if the browser does not accept the selector. */
export function checkSelector(element: Element, option: string, selector: string): true {
  try {
    element.matches(selector);
    return true;
  } catch {
    throw new ThemeError('invalid-option', `${option} is not a selector: ${selector}`);
  }
}

const printing = new WeakMap<EventTarget, boolean>();

const note = ({ currentTarget, type }: Event): unknown =>
  printing.set(currentTarget!, type === 'beforeprint');

/** Whether a document is being printed. Printing does not wait, so the watcher must act at once. */
export function isPrinting({ defaultView }: Document, watcher?: Pick<Watcher, 'listen'>): boolean {
  for (const type of defaultView ? ['beforeprint', 'afterprint'] : []) {
    defaultView!.addEventListener(type, note);
    watcher?.listen(defaultView!, type);
  }
  return !!printing.get(defaultView!);
}
