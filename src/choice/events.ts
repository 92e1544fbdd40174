/** Tells those on a page that one of them has stored or forced a theme. `storage` tells only other tabs. */
export const CHOICE_CHANGED = 'theme-provider-storage';

export const announceChoice = (view: Window | null): unknown =>
  view?.dispatchEvent(new Event(CHOICE_CHANGED));
