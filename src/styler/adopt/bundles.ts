import type { StyleRoot } from '../../dom/tree.js';
import { adopt, createSheet, unadopt } from './adopt.js';
import type { SharedSheet } from './shared-sheet.js';

/** The browser matches every element against every sheet, so more than this are merged. */
const MAX_LOOSE_SHEETS = 16;

interface Bundle {
  sheet: CSSStyleSheet;
  members: Set<SharedSheet>;
  /** How many it started with. The rules of those that left stay, and match nothing. */
  size: number;
}

/** Has a root adopt shared sheets: each by itself while they are few, and merged when many. */
export class Bundles {
  readonly #root: StyleRoot;
  /** Those that stand by themselves, each with its sheet once that is adopted. */
  readonly #loose = new Map<SharedSheet, CSSStyleSheet | undefined>();
  readonly #bundles = new Map<SharedSheet, Bundle>();

  constructor(root: StyleRoot) {
    this.#root = root;
  }

  isBundled(shared: SharedSheet): boolean {
    return this.#bundles.has(shared);
  }

  add(shared: SharedSheet): void {
    if (!this.#bundles.has(shared) && !this.#loose.has(shared)) this.#loose.set(shared, undefined);
  }

  delete(shared: SharedSheet): void {
    const sheet = this.#loose.get(shared);
    if (sheet) unadopt(this.#root, sheet);
    this.#loose.delete(shared);
    const bundle = this.#bundles.get(shared);
    if (!bundle) return;
    this.#bundles.delete(shared);
    bundle.members.delete(shared);
    if (bundle.members.size * 2 > bundle.size) return;
    unadopt(this.#root, bundle.sheet);
    for (const member of bundle.members) {
      this.#bundles.delete(member);
      this.add(member);
    }
  }

  /** Passes what has been added on to the root's next batch. */
  commit(): void {
    const groups: Record<string, SharedSheet[]> = {};
    for (const shared of this.#loose.keys()) {
      const { isPageWide, order } = shared.rules;
      // A page-wide sheet has to be able to leave.
      if (!isPageWide) (groups[order.tier + order.depth] ??= []).push(shared);
    }
    for (const group of Object.values(groups))
      if (group.length > MAX_LOOSE_SHEETS) this.#merge(group);
    for (const shared of this.#loose.keys()) {
      const sheet = shared.sheetFor(this.#root);
      this.#loose.set(shared, sheet);
      adopt(this.#root, sheet, shared.rules.order);
    }
  }

  #merge(group: SharedSheet[]): void {
    const sheet = createSheet(this.#root, group.map(({ css }) => css).join(''));
    const bundle = { sheet, members: new Set(group), size: group.length };
    for (const shared of group) {
      this.delete(shared);
      this.#bundles.set(shared, bundle);
    }
    adopt(this.#root, sheet, group[0]!.rules.order);
  }
}
