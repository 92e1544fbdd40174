import type { StyleRoot } from '../../../dom/adopt.js';
import { removeServerRules } from '../../../dom/server-rules.js';
import { flushSharedSheets } from '../../../dom/sharing/root-sheets.js';
import { settleWithoutTransitions } from '../../../dom/transitions.js';
import { styleRootOf } from '../../../dom/tree.js';
import { SERVER_ATTRIBUTE } from '../../../core/server-attribute.js';
import { dispatchError } from '../../events.js';
import { attempt } from '../inputs/input.js';
import type { Region } from '../tree/region.js';
import { painterOf } from './painter.js';

/** The regions to paint, and whether each is to skip its CSS transitions. */
const pending = new Map<Region, boolean>();

/** Called after each batch. */
export const paintListeners = new Set<() => void>();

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

export function paintNow(): void {
  if (!pending.size) return;
  const regions = [...pending.keys()];
  const frozen = regions.filter((region) => pending.get(region));
  pending.clear();
  const serverIds = new Map<StyleRoot, Set<string>>();
  for (const region of regions.filter(isOnPage).sort((a, b) => depthOf(a) - depthOf(b))) {
    attempt(
      () => paint(region, serverIds),
      (problem) => dispatchError(region.provider, problem),
    );
    unannounced.add(region);
  }
  // Those that leave go last, so that a sheet still wanted is not let go.
  for (const region of regions.filter((each) => !isOnPage(each))) {
    if (region.outer || !region.isPortal) painterOf(region).clear();
    unannounced.add(region);
  }
  serverIds.forEach((ids, root) => removeServerRules(root, ids));
  flushSharedSheets();
  if (frozen.length)
    settleWithoutTransitions(frozen.map((region) => [region.element, painterOf(region).selector]));
  // When a listener switches the theme, the other listeners must still hear the older change first.
  if (!isAnnouncing) announce();
}

function announce(): void {
  isAnnouncing = true;
  try {
    for (const region of unannounced) {
      unannounced.delete(region);
      region.owner.afterPaint?.(region.look!);
    }
  } finally {
    isAnnouncing = false;
  }
  for (const listener of paintListeners) listener();
}

/** Notes in `serverIds` whose rules from the server it has replaced. */
function paint(region: Region, serverIds: Map<StyleRoot, Set<string>>): void {
  const { element, outer, isPortal } = region;
  const look = region.look!;
  const painter = painterOf(region);
  if (outer ? !painterOf(outer).selector : isPortal) return;
  const serverId = !isPortal && element.getAttribute(SERVER_ATTRIBUTE);
  if (serverId) {
    // The server's rules stay until this element has all that it needs to replace them.
    const isIncomplete = look.isLoading || look.problems.some(({ code }) => code === 'load-failed');
    if (isIncomplete && !painter.selector) return;
    const root = styleRootOf(element);
    serverIds.set(root, (serverIds.get(root) ?? new Set()).add(serverId));
  }
  painter.marks.useStates(!!serverId);
  // Inner regions name this one in their selectors.
  painter.onStale ??= () => requestPaint(region.withInner());
  painter.paint(look);
}
