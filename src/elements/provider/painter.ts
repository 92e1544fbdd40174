import { flushSheets } from '../../dom/adopt.js';
import { settleWithoutTransitions } from '../../dom/transitions.js';
import { removeServerRules } from '../../dom/server-rules.js';
import { styleRootOf } from '../../dom/tree.js';
import { SERVER_ATTRIBUTE } from '../../themes/placeholders.js';
import { asBranch, type Branch } from './branch.js';
import { entryAround } from './registry.js';

/** The branches to paint, and whether each is to skip its CSS transitions. */
const pending = new Map<Branch, boolean>();

/** Called after each batch. */
export const paintListeners = new Set<() => void>();

/** Paints with the next batch, in which sheets and marks change together before anything is drawn. */
export function requestPaint(branches: Branch[], skipsTransitions = false): void {
  if (!pending.size) queueMicrotask(paintNow);
  for (const branch of branches) pending.set(branch, skipsTransitions || !!pending.get(branch));
}

export function paintNow(): void {
  // Outer before inner. Those that leave go last, so that a sheet still wanted is not let go.
  const order = ({ provider, look }: Branch): number =>
    provider.isConnected ? look!.input.layers.length : 1e9;
  const branches = [...pending.keys()].sort((a, b) => order(a) - order(b));
  const frozen = branches.filter((branch) => pending.get(branch));
  pending.clear();
  branches.forEach(paint);
  if (frozen.length) settleWithoutTransitions(frozen.map(({ region }) => region));
  flushSheets();
  for (const branch of branches) branch.onPaint?.(branch.look!);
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
    look!.input,
    parent?.region,
    isPortal ? asBranch(entryAround(element))?.region : undefined,
  );
}
