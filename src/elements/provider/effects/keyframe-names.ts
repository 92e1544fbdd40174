import { onePer } from '../../../core/cache.js';
import type { Keyframes } from '../../../core/template/keyframes.js';
import type { StyleRoot } from '../../../dom/adopt.js';

/** The keyframes of one stylesheet that go by their own names, and how many regions use them. */
interface Holding {
  names: string[];
  users: number;
}

export interface KeyframeClaim {
  /** The keyframes whose names were taken. */
  renamed: Set<string>;
  release(): void;
}

const holdingsIn = onePer(() => new Map<Keyframes, Holding>());

/** With `native`, keyframes keep their names unless the page or another stylesheet has them. */
export function claimKeyframes(
  root: StyleRoot,
  keyframes: Keyframes,
  pageNames: Iterable<string>,
): KeyframeClaim {
  const holdings = holdingsIn(root);
  const taken = new Set(pageNames);
  for (const [other, { names }] of holdings)
    for (const name of names)
      if (other.get(name)!.fileText !== keyframes.get(name)?.fileText) taken.add(name);
  const all = [...keyframes.keys()];
  const holding = holdings.get(keyframes) ?? { names: [], users: 0 };
  holding.names = all.filter((name) => !taken.has(name));
  holding.users++;
  holdings.set(keyframes, holding);
  return {
    renamed: new Set(all.filter((name) => taken.has(name))),
    release() {
      if (!--holding.users) holdings.delete(keyframes);
    },
  };
}
