import type { Wishes } from '../../choice/overrides.js';
import type { StyleRoot } from '../../styler/adopt/adopt.js';
import type { Rules } from '../../styler/adopt/shared-sheet.js';
import type { Subscriptions } from '../../dom/subscriptions.js';
import type { LiveLook } from '../state.js';
import type { Region } from '../scope.js';

/** One paint of a region, before it reaches the page. Features change it in place. */
export interface Painting {
  readonly region: Region;
  readonly look: LiveLook;
  readonly root: StyleRoot;
  /** Gives the selector for this element, and others of its kind, when they have a mark. */
  readonly selectorOf: (mark: string) => string;
  /** For following what the paint rests on, with `onStale` as the listener. */
  readonly subscriptions: Subscriptions;
  readonly onStale: () => void;
  /** Called when another paint replaces this one, or the region leaves the page. */
  readonly endings: (() => void)[];
  rules: Rules;
  /** Each gets a sheet of its own, and the element the mark for it. */
  extraRules: Rules[];
  marks: string[];
  attributes: Wishes;
}
