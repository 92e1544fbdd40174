import { announceChoice, CHOICE_CHANGED } from './events.js';
import type { Follower } from './watcher.js';
import { isOnOffer, type Offer } from './theme-set.js';

/**
 * A `<meta>` of this name forces the page's theme. Being markup, it can come from a server, and from
 * any part of the page: a route need not reach the layout that holds the choice.
 */
export const FORCED_META = 'theme-provider-forced';

/** The last of the offer's names that the page is forced to. */
export function forcedOnPage(page: Document, offer: Offer, follower: Follower): string | undefined {
  if (page.defaultView) follower.listen(page.defaultView, CHOICE_CHANGED);
  return [...page.getElementsByName(FORCED_META)]
    .map((meta) => (meta as HTMLMetaElement).content)
    .filter((name) => isOnOffer(name, offer))
    .pop();
}

/** Has such a `<meta>` force a theme, or without a name stop doing so. */
export function force(meta: HTMLMetaElement, name = ''): void {
  meta.content = name;
  announceChoice(meta.ownerDocument.defaultView);
}
