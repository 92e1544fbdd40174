import { onePer } from '../../core/cache.js';
import { documentOf, type StyleRoot } from '../../dom/tree.js';
import { flushSheets, PLAIN_ORDER } from './adopt.js';
import { MergedSheets } from './merged-sheets.js';
import { SharedSheet, type Rules } from './shared-sheet.js';

/** Unused sheets kept for each root, so that switching back only flips an attribute. */
const MAX_IDLE_SHEETS = 4;

/** One user's hold on a shared sheet in a root. */
export interface SheetUse {
  root: StyleRoot;
  shared: SharedSheet;
  release(): void;
}

/** A document's shared sheets by key. Its shadow roots use them too, so each is parsed once. */
const sheetsOf = onePer(() => new Map<string, SharedSheet>());
const sheetsByRoot = new WeakMap<StyleRoot, RootSheets>();
const changed = new Set<MergedSheets>();

/** The shared sheets that one root holds, and how many use each. */
class RootSheets {
  readonly root: StyleRoot;
  readonly page: Document;
  readonly #all: Map<string, SharedSheet>;
  readonly #users = new Map<SharedSheet, number>();
  /** Oldest first. */
  readonly #idle = new Set<SharedSheet>();
  readonly #merged: MergedSheets;

  constructor(root: StyleRoot) {
    this.root = root;
    this.page = documentOf(root);
    this.#merged = new MergedSheets(root);
    this.#all = sheetsOf(this.page);
  }

  use(rules: Rules, ending?: SharedSheet): SheetUse {
    const { root, page } = this;
    const shared = this.#all.get(rules.key) ?? this.#edit(rules, ending) ?? new SharedSheet(rules);
    this.#all.set(rules.key, shared);
    const users = this.#users.get(shared) ?? 0;
    if (!users && !this.#idle.delete(shared)) shared.rootCount++;
    this.#users.set(shared, users + 1);
    this.#merged.add(shared);
    this.#schedule();
    const css = page !== root && rules.isPageWide && shared.documentCss(root);
    const lifted = css ? useSheet(page, fixedRules(css)) : undefined;
    const release = (): void => {
      lifted?.release();
      this.#release(shared);
    };
    return { root, shared, release };
  }

  /** Turns a sheet whose use is about to end into the new one, if nobody else holds it. */
  #edit(rules: Rules, ending?: SharedSheet): SharedSheet | undefined {
    const isOurs = ending?.rootCount === 1 && this.#users.get(ending) === 1;
    if (!isOurs || this.#merged.isMerged(ending)) return;
    const { key } = ending.rules;
    if (ending.edit(this.root, rules) && this.#all.delete(key)) return ending;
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
    this.#schedule();
  }

  #schedule(): void {
    if (!changed.size) queueMicrotask(flushSharedSheets);
    changed.add(this.#merged);
  }
}

/** Rules that need no id. */
const fixedRules = (css: string): Rules => ({
  key: css,
  templateKey: css,
  order: PLAIN_ORDER,
  isPageWide: true,
  pieces: [css],
  toCss: String,
});

/**
 * Has `root` adopt the sheet for some rules, with the next batch, until the use is released.
 * `ending` is the use that this one is about to replace.
 */
export function useSheet(root: StyleRoot, rules: Rules, ending?: SheetUse): SheetUse {
  // A shadow root can move to another document.
  if (sheetsByRoot.get(root)?.page !== documentOf(root))
    sheetsByRoot.set(root, new RootSheets(root));
  return sheetsByRoot.get(root)!.use(rules, ending?.shared);
}

/** Applies the batch now. */
export function flushSharedSheets(): void {
  for (const merged of changed) {
    changed.delete(merged);
    merged.commit();
  }
  flushSheets();
}
