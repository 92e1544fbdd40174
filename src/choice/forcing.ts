import { announceChoice, CHOICE_EVENT } from './storage.js';
import type { Watcher } from './watcher.js';

/**
 * A `<meta>` of this name forces the page's theme. As markup it can come from a server, and from
 * any part of the page, so a route need not reach the layout that holds the choice.
 */
export const FORCED_META = 'theme-provider-forced';

/**
 * Only the first-paint script reads a `<meta>` of this name. React 19 moves it to `<head>`, so the
 * script knows of a forced route before the parser has reached that.
 */
export const EARLY_FORCED_META = 'theme-provider-forced-early';

/** React's `<Activity>` hides a route with this style, even one that has not hydrated. */
export const HIDDEN_BY_REACT = '[style*="display: none"]';

/** The names that the page's `<meta>` elements force, known or not. */
export function forcedOnPage(page: Document, watcher?: Watcher): string[] {
  if (page.defaultView) watcher?.listen(page.defaultView, CHOICE_EVENT);
  return [...page.getElementsByName(FORCED_META)].map((meta) => {
    // A route that leaves before it has hydrated cannot announce that.
    for (let node: Element | null = meta; node; node = node.parentElement) watcher?.observe(node);
    const isHidden = meta.matches('[itemprop=unhydrated]') && meta.closest(HIDDEN_BY_REACT);
    return isHidden ? '' : (meta as HTMLMetaElement).content;
  });
}

/** Sets the theme that such a `<meta>` forces. Without a name, the forcing ends. */
export function force(meta: HTMLMetaElement, name = ''): void {
  meta.content = name;
  announceChoice(meta.ownerDocument.defaultView);
}
