import { onePer } from '../../core/cache.js';
import { documentOf, type StyleRoot } from '../../dom/tree.js';
import { flushSheets } from './adopt.js';
import { MergedSheets } from './merged-sheets.js';
import type { AdoptedSheet, AdoptRules, Rules } from './rules.js';
import { SharedSheet } from './shared-sheet.js';

/** Each root keeps this many unused sheets, so that switching back only flips an attribute. */
const MAX_IDLE_SHEETS = 4;

/** One owner's use of a shared sheet in a root. */
interface SharedSheetUse extends AdoptedSheet {
  shared: SharedSheet;
}

/** A document's shared sheets by key. Its shadow roots use them too, so each is parsed once. */
const sheetsOf = onePer(() => new Map<string, SharedSheet>());
const sheetsByRoot = new WeakMap<StyleRoot, RootSheets>();
const changed = new Set<MergedSheets>();

/** Adopts rules in a sheet that all providers with the same rules share. */
export const adoptShared: AdoptRules<SharedSheetUse> = (root, rules, replaced) => {
  // A shadow root can move to another document, whose sheets it then has to use.
  if (sheetsByRoot.get(root)?.page !== documentOf(root))
    sheetsByRoot.set(root, new RootSheets(root));
  return sheetsByRoot.get(root)!.adopt(rules, replaced?.shared);
};

/** Puts all that has been adopted or released since the last call on the page. */
export function flushSharedSheets(): void {
  for (const merged of changed) {
    changed.delete(merged);
    merged.commit();
  }
  flushSheets();
}

/** Counts the users of each shared sheet in one document or shadow root. */
class RootSheets {
  readonly page: Document;
  readonly #root: StyleRoot;
  readonly #all: Map<string, SharedSheet>;
  readonly #users = new Map<SharedSheet, number>();
  /** The sheets without users, oldest first. */
  readonly #idle = new Set<SharedSheet>();
  readonly #merged: MergedSheets;

  constructor(root: StyleRoot) {
    this.#root = root;
    this.page = documentOf(root);
    this.#merged = new MergedSheets(root);
    this.#all = sheetsOf(this.page);
  }

  adopt(rules: Rules, replaced?: SharedSheet): SharedSheetUse {
    const root = this.#root;
    const shared =
      this.#all.get(rules.key) ?? this.#edit(rules, replaced) ?? new SharedSheet(rules);
    this.#all.set(rules.key, shared);
    const users = this.#users.get(shared) ?? 0;
    if (!users && !this.#idle.delete(shared)) shared.rootCount++;
    this.#users.set(shared, users + 1);
    this.#merged.add(shared);
    changed.add(this.#merged);
    return {
      shared,
      documentCss: () => shared.documentCss(root),
      release: () => this.#release(shared),
    };
  }

  /** Turns the sheet that is being replaced into the new one, if nobody else uses it. */
  #edit(rules: Rules, replaced?: SharedSheet): SharedSheet | undefined {
    const isOurs = replaced?.rootCount === 1 && this.#users.get(replaced) === 1;
    if (!isOurs || this.#merged.isMerged(replaced)) return;
    const { key } = replaced.rules;
    if (replaced.edit(this.#root, rules) && this.#all.delete(key)) return replaced;
  }

  #release(shared: SharedSheet): void {
    const users = this.#users.get(shared)! - 1;
    this.#users.set(shared, users);
    if (users) return;
    this.#users.delete(shared);
    this.#idle.add(shared);
    if (shared.rules.isPageWide) this.#merged.delete(shared);
    for (const oldest of this.#idle) {
      if (this.#users.size && this.#idle.size <= MAX_IDLE_SHEETS) break;
      this.#idle.delete(oldest);
      this.#merged.delete(oldest);
      if (!--oldest.rootCount) this.#all.delete(oldest.rules.key);
    }
    changed.add(this.#merged);
  }
}
