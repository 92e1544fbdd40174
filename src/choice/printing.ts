import type { Follower } from './watcher.js';
import { themeFor, type Offer } from './theme-set.js';

const printing = new WeakMap<EventTarget, boolean>();

const note = ({ currentTarget, type }: Event): unknown =>
  printing.set(currentTarget!, type === 'beforeprint');

/** Whether a document is being printed. The follower must restyle at once: nothing waits for it. */
export function isPrinting({ defaultView }: Document, follower: Pick<Follower, 'listen'>): boolean {
  for (const type of defaultView ? ['beforeprint', 'afterprint'] : []) {
    defaultView!.addEventListener(type, note);
    follower.listen(defaultView!, type);
  }
  return !!printing.get(defaultView!);
}

/** The name itself, or while printing that of the light theme. */
export function nameShown(
  name: string | undefined,
  offer: Offer,
  printTheme: string | undefined,
  isBeingPrinted: () => boolean,
): string | undefined {
  const light = printTheme !== 'current' && offer.themes.has(name!) && themeFor(offer, 'light');
  return light && light !== name && isBeingPrinted() ? light : name;
}
