import { flushSheets } from '../../dom/adopt.js';
import { settleWithoutTransitions } from '../../dom/transitions.js';
import { removeServerRules } from '../../dom/server-rules.js';
import { styleRootOf } from '../../dom/tree.js';
import { SERVER_ATTRIBUTE } from '../../themes/placeholders.js';
import { dispatchError } from '../events.js';
import { asBranch, type Branch } from './branch.js';
import { attempt } from './input.js';
import { entryAround } from './registry.js';

/** The branches to paint, and whether each is to skip its CSS transitions. */
const pending = new Map<Branch, boolean>();

/** Called after each batch. */
export const paintListeners = new Set<() => void>();

/** The painted branches that have yet to tell of it. */
const unannounced = new Set<Branch>();
let isAnnouncing = false;

/** Paints with the next batch, in which sheets and marks change together before anything is drawn. */
export function requestPaint(
  branches: Branch[],
  skipsTransitions?: (branch: Branch) => boolean,
): void {
  if (!pending.size) queueMicrotask(paintNow);
  for (const branch of branches)
    pending.set(branch, pending.get(branch) || !!skipsTransitions?.(branch));
}

export function paintNow(): void {
  // Outer before inner. Those that leave go last, so that a sheet still wanted is not let go.
  const order = ({ provider, look }: Branch): number =>
    provider.isConnected ? look!.input.layers.length : 1e9;
  const branches = [...pending.keys()].sort((a, b) => order(a) - order(b));
  const frozen = branches.filter((branch) => pending.get(branch));
  pending.clear();
  for (const branch of branches) {
    attempt(
      () => paint(branch),
      (problem) => dispatchError(branch.provider, problem),
    );
    unannounced.add(branch);
  }
  if (frozen.length) settleWithoutTransitions(frozen.map(({ region }) => region));
  flushSheets();
  // When a listener switches the theme, the other listeners must still hear the older change first.
  if (!isAnnouncing) announce();
}

function announce(): void {
  isAnnouncing = true;
  try {
    for (const branch of unannounced) {
      unannounced.delete(branch);
      branch.onPaint?.(branch.look!);
    }
  } finally {
    isAnnouncing = false;
  }
  for (const listener of paintListeners) listener();
}

function paint({ element, provider, region, parent, look, isPortal }: Branch): void {
  if (isPortal && !parent) return;
  if (!provider.isConnected || !element.ownerDocument.defaultView) return region.clear();
  if (parent && !parent.region.selector) return;
  const serverId = !isPortal && element.getAttribute(SERVER_ATTRIBUTE);
  if (serverId) {
    // The server's rules stay until this element has all that it needs to replace them.
    const isIncomplete =
      look!.isLoading || look!.problems.some(({ code }) => code === 'load-failed');
    if (isIncomplete && !region.selector) return;
    region.marks.useStates();
    removeServerRules(styleRootOf(element), serverId);
  }
  // A portal must also win over an unrelated provider that it lies in.
  region.paint(
    look!.style,
    parent?.region,
    isPortal ? asBranch(entryAround(element))?.region : undefined,
  );
}
