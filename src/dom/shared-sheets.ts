import { hash } from '../core/hash.js';
import { adopt, createSheet, documentOf, unadopt, type StyleRoot } from './adopt.js';
import { documentRules } from './document-rules.js';

/** Unused sheets kept for each root, so that switching back only flips an attribute. */
const MAX_IDLE_SHEETS = 4;

export interface Recipe {
  /** The same for the same CSS. */
  key: string;
  rank: number;
  /** Whether the sheet has an effect even when no element carries its id. */
  isPageWide: boolean;
  css(id: string): string;
}

export interface Lease {
  /** Unique among the document's sheets. */
  id: string;
  release(): void;
}

interface Entry {
  id: string;
  recipe: Recipe;
  sheet: CSSStyleSheet;
  /** The number of leases in each root that holds the sheet; 0 where it is idle. */
  users: Map<StyleRoot, number>;
  documentCss?: string;
}

interface RootState {
  leases: number;
  /** Oldest first. */
  idle: Set<Entry>;
}

/** A document's sheets. Its shadow roots share them too, so each is parsed once. */
class SheetPool {
  readonly #entries = new Map<string, Entry>();
  readonly #ids = new Set<string>();
  readonly #roots = new Map<StyleRoot, RootState>();

  lease(root: StyleRoot, recipe: Recipe): Lease {
    const entry = this.#entries.get(recipe.key) ?? this.#create(root, recipe);
    const state = this.#roots.get(root) ?? { leases: 0, idle: new Set() };
    this.#roots.set(root, state);
    state.leases++;
    state.idle.delete(entry);
    entry.users.set(root, (entry.users.get(root) ?? 0) + 1);
    adopt(root, entry.sheet, recipe.rank);
    const lifted = this.#liftDocumentRules(root, entry);
    return {
      id: entry.id,
      release: () => {
        lifted?.release();
        this.#release(root, entry, state);
      },
    };
  }

  #create(root: StyleRoot, recipe: Recipe): Entry {
    let id = hash(recipe.key);
    // A customer could craft a theme whose hash equals another's.
    while (this.#ids.has(id)) id = hash(id);
    const entry = { id, recipe, sheet: createSheet(root, recipe.css(id)), users: new Map() };
    this.#ids.add(id);
    this.#entries.set(recipe.key, entry);
    return entry;
  }

  #liftDocumentRules(root: StyleRoot, entry: Entry): Lease | undefined {
    const page = documentOf(root);
    if (page === root || !entry.recipe.isPageWide) return;
    const css = (entry.documentCss ??= documentRules(entry.sheet.cssRules));
    return css
      ? this.lease(page, { key: css, rank: 0, isPageWide: true, css: () => css })
      : undefined;
  }

  #release(root: StyleRoot, entry: Entry, state: RootState): void {
    const users = entry.users.get(root)! - 1;
    entry.users.set(root, users);
    if (!users) {
      state.idle.add(entry);
      if (entry.recipe.isPageWide) unadopt(root, entry.sheet);
    }
    if (!--state.leases) this.#roots.delete(root);
    for (const oldest of state.idle) {
      if (state.leases && state.idle.size <= MAX_IDLE_SHEETS) break;
      state.idle.delete(oldest);
      unadopt(root, oldest.sheet);
      oldest.users.delete(root);
      if (!oldest.users.size) {
        this.#entries.delete(oldest.recipe.key);
        this.#ids.delete(oldest.id);
      }
    }
  }
}

const pools = new WeakMap<Document, SheetPool>();

/** Has `root` adopt the sheet for a recipe, with the next batch, until the lease is released. */
export function leaseSheet(root: StyleRoot, recipe: Recipe): Lease {
  const page = documentOf(root);
  if (!pools.has(page)) pools.set(page, new SheetPool());
  return pools.get(page)!.lease(root, recipe);
}
