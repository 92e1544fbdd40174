import { pauseTransitions } from '../../choice/transitions.js';
import { attempt } from '../../core/errors.js';
import { IterableWeakSet } from '../../core/iterable-weak-set.js';
import type { StyleRoot } from '../../styler/adopt/adopt.js';
import { flushSharedSheets } from '../../styler/adopt/root-sheets.js';
import { styleRootOf } from '../../dom/tree.js';
import { dispatchError } from '../events.js';
import type { Region } from '../scope.js';
import { painterOf } from '../apply.js';
import { removeServerRules } from '../takeover.js';

/** The regions to paint, and whether each is to skip its CSS transitions. */
const pending = new Map<Region, boolean>();

/** Called after each batch. */
export const paintListeners = new IterableWeakSet<() => void>();

/** The painted regions that have yet to tell of it. */
const unannounced = new Set<Region>();
let isAnnouncing = false;

/** Paints with the next batch, in which sheets and marks change together before anything is drawn. */
export function requestPaint(
  regions: Region[],
  skipsTransitions?: (region: Region) => boolean,
): void {
  if (!pending.size) queueMicrotask(paintNow);
  for (const region of regions)
    pending.set(region, pending.get(region) || !!skipsTransitions?.(region));
}

const depthOf = ({ look }: Region): number => look!.input.levels.length;
const isOnPage = ({ provider, element }: Region): boolean =>
  provider.isConnected && !!element.ownerDocument.defaultView;

/** Paints the batch and tells of it. */
export function paintNow(): void {
  paintQuietly();
  announce(unannounced);
}

/** Paints the batch. The next `paintNow` tells of it, a microtask later at most. */
export function paintQuietly(): void {
  if (!pending.size) return;
  const regions = [...pending.keys()];
  const frozen = regions.filter((region) => pending.get(region));
  pending.clear();
  for (const region of regions.filter(isOnPage).sort((a, b) => depthOf(a) - depthOf(b))) {
    attempt(
      () => paint(region),
      (problem) => dispatchError(region.provider, problem),
    );
    unannounced.add(region);
  }
  // Those that leave go last, so that a sheet still wanted is not let go.
  for (const region of regions.filter((each) => !isOnPage(each))) {
    painterOf(region).clear();
    unannounced.add(region);
  }
  removeServerRules();
  flushSharedSheets();
  settleWithoutTransitions(frozen);
}

/** Tells of those among these regions that have been painted. */
export function announce(regions: Iterable<Region>): void {
  // When a listener switches the theme, the other listeners must still hear the older change first.
  if (!unannounced.size || isAnnouncing) return;
  isAnnouncing = true;
  try {
    for (const region of regions)
      if (unannounced.delete(region)) region.owner.afterPaint(region.look!);
  } finally {
    isAnnouncing = false;
  }
  for (const listener of paintListeners) listener();
}

function paint(region: Region): void {
  const { outer, owner } = region;
  const look = region.look!;
  if (outer && !painterOf(outer).selector) return;
  if (owner.beforePaint?.(look) === false) return;
  const painter = painterOf(region);
  // Inner regions name this one in their selectors.
  painter.onStale ??= () => requestPaint(region.withInner());
  painter.paint(look);
}

/** Has the browser take up the new styles of these regions while their CSS transitions are off. */
function settleWithoutTransitions(regions: Region[]): void {
  const selectors = new Map<StyleRoot, Set<string>>();
  for (const region of regions.filter(isOnPage)) {
    const root = styleRootOf(region.element);
    const { selector } = painterOf(region);
    if (selector) selectors.set(root, (selectors.get(root) ?? new Set()).add(selector));
  }
  const pauses = [...selectors].map(([root, list]) => pauseTransitions(root, `${[...list]}`));
  for (const { element } of regions) element.getBoundingClientRect();
  for (const resume of pauses) resume();
}

/** Takes a region off the page for good, and at once. */
export function unpaint(region: Region): void {
  pending.delete(region);
  painterOf(region).clear();
}
