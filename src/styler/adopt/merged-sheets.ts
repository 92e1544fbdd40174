import type { StyleRoot } from '../../dom/tree.js';
import { adopt, createSheet, unadopt } from './adopt.js';
import type { SharedSheet } from './shared-sheet.js';

/** The browser matches every element against every sheet, so more sheets than this are merged. */
const MAX_LOOSE_SHEETS = 16;

interface MergedSheet {
  sheet: CSSStyleSheet;
  members: Set<SharedSheet>;
  /** The number of members that it started with. It is taken apart once half have left. */
  size: number;
}

/** Adopts shared sheets into a root: each by itself while they are few, and merged when many. */
export class MergedSheets {
  readonly #root: StyleRoot;
  /** The sheets that are not merged, each with its `CSSStyleSheet` once that is adopted. */
  readonly #loose = new Map<SharedSheet, CSSStyleSheet | undefined>();
  readonly #merged = new Map<SharedSheet, MergedSheet>();

  constructor(root: StyleRoot) {
    this.#root = root;
  }

  isMerged(shared: SharedSheet): boolean {
    return this.#merged.has(shared);
  }

  add(shared: SharedSheet): void {
    if (!this.#merged.has(shared) && !this.#loose.has(shared)) this.#loose.set(shared, undefined);
  }

  delete(shared: SharedSheet): void {
    const sheet = this.#loose.get(shared);
    if (sheet) unadopt(this.#root, sheet);
    this.#loose.delete(shared);
    const group = this.#merged.get(shared);
    if (!group) return;
    this.#merged.delete(shared);
    group.members.delete(shared);
    if (group.members.size * 2 > group.size) return;
    unadopt(this.#root, group.sheet);
    for (const member of group.members) {
      this.#merged.delete(member);
      this.add(member);
    }
  }

  /** Merges the sheets that have become too many, and adopts the others by themselves. */
  commit(): void {
    const groups: Record<string, SharedSheet[]> = {};
    for (const shared of this.#loose.keys()) {
      const { isPageWide, order } = shared.rules;
      // Merged rules stay on the page after their users have left, which page-wide ones must not.
      if (!isPageWide) (groups[order.tier + order.depth] ??= []).push(shared);
    }
    for (const members of Object.values(groups))
      if (members.length > MAX_LOOSE_SHEETS) this.#merge(members);
    for (const shared of this.#loose.keys()) {
      const sheet = shared.sheetFor(this.#root);
      this.#loose.set(shared, sheet);
      adopt(this.#root, sheet, shared.rules.order);
    }
  }

  #merge(members: SharedSheet[]): void {
    const sheet = createSheet(this.#root, members.map(({ css }) => css).join(''));
    const group = { sheet, members: new Set(members), size: members.length };
    for (const shared of members) {
      this.delete(shared);
      this.#merged.set(shared, group);
    }
    adopt(this.#root, sheet, members[0]!.rules.order);
  }
}
