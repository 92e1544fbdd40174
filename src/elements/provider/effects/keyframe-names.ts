import type { StyleRoot } from '../../../dom/adopt.js';

interface Claim {
  names: string[];
  users: number;
}

/** In each root, the keyframes that go by their own names, and how many regions use each set. */
const claimsByRoot = new WeakMap<StyleRoot, Map<Map<string, string>, Claim>>();

/** With `native`, keyframes keep their names unless the page or another stylesheet has them. */
export class KeyframeNames {
  release?: () => void;

  /** Gives, for each of the keyframes, whether its name is taken. */
  claim(root: StyleRoot, keyframes: Map<string, string>, pageNames: Iterable<string>): boolean[] {
    this.release?.();
    const claims = claimsByRoot.get(root) ?? new Map<typeof keyframes, Claim>();
    claimsByRoot.set(root, claims);
    const taken = new Set(pageNames);
    for (const [other, { names }] of claims)
      for (const name of names) if (other.get(name) !== keyframes.get(name)) taken.add(name);
    const all = [...keyframes.keys()];
    const claim = claims.get(keyframes) ?? { names: [], users: 0 };
    claim.names = all.filter((name) => !taken.has(name));
    claim.users++;
    claims.set(keyframes, claim);
    this.release = () => {
      this.release = undefined;
      if (!--claim.users) claims.delete(keyframes);
    };
    return all.map((name) => taken.has(name));
  }
}
