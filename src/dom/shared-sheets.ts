import { hash } from '../core/hash.js';
import { adopt, documentOf, unadopt, type StyleRoot } from './adopt.js';
import { documentRules } from './document-rules.js';
import { EditableSheet } from './editable-sheet.js';

/** Unused sheets kept for each root, so that switching back only flips an attribute. */
const MAX_IDLE_SHEETS = 4;

export interface Recipe {
  /** The same for the same CSS. */
  key: string;
  /** The same for recipes that differ only in the text of their pieces. */
  frame: string;
  rank: number;
  /** Whether the sheet has an effect even when no element carries its id. */
  isPageWide: boolean;
  pieces: string[];
  toCss(piece: string, id: string): string;
}

export interface Lease {
  /** Unique among the document's sheets. */
  id: string;
  key: string;
  root: StyleRoot;
  release(): void;
}

interface Entry {
  id: string;
  recipe: Recipe;
  content: EditableSheet;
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

  lease(root: StyleRoot, recipe: Recipe, ending?: Lease): Lease {
    const entry =
      this.#entries.get(recipe.key) ??
      this.#edit(root, recipe, ending) ??
      this.#create(root, recipe);
    const state = this.#roots.get(root) ?? { leases: 0, idle: new Set() };
    this.#roots.set(root, state);
    state.leases++;
    state.idle.delete(entry);
    entry.users.set(root, (entry.users.get(root) ?? 0) + 1);
    adopt(root, entry.content.sheet, recipe.rank);
    const lifted = this.#liftDocumentRules(root, entry);
    return {
      id: entry.id,
      key: recipe.key,
      root,
      release: () => {
        lifted?.release();
        this.#release(root, entry, state);
      },
    };
  }

  /** Turns the sheet of a lease that is about to end into the new one, if nobody else holds it. */
  #edit(root: StyleRoot, recipe: Recipe, ending?: Lease): Entry | undefined {
    const entry = ending?.root === root ? this.#entries.get(ending.key) : undefined;
    if (entry?.recipe.frame !== recipe.frame || entry.users.size > 1 || entry.users.get(root) !== 1)
      return;
    if (!entry.content.edit(root, recipe.pieces)) return;
    this.#entries.delete(entry.recipe.key);
    this.#entries.set(recipe.key, entry);
    return Object.assign(entry, { recipe, documentCss: undefined });
  }

  #create(root: StyleRoot, recipe: Recipe): Entry {
    let id = hash(recipe.key);
    // An edited sheet keeps its id, and a customer could craft a theme with another's hash.
    while (this.#ids.has(id)) id = hash(id);
    const content = new EditableSheet(root, recipe.pieces, (piece) => recipe.toCss(piece, id));
    const entry = { id, recipe, content, users: new Map() };
    this.#ids.add(id);
    this.#entries.set(recipe.key, entry);
    return entry;
  }

  #liftDocumentRules(root: StyleRoot, entry: Entry): Lease | undefined {
    const page = documentOf(root);
    if (page === root || !entry.recipe.isPageWide) return;
    const css = (entry.documentCss ??= documentRules(entry.content.sheet.cssRules));
    const recipe = { key: css, frame: '', rank: 0, isPageWide: true, pieces: [css], toCss: String };
    return css ? this.lease(page, recipe) : undefined;
  }

  #release(root: StyleRoot, entry: Entry, state: RootState): void {
    const users = entry.users.get(root)! - 1;
    entry.users.set(root, users);
    if (!users) {
      state.idle.add(entry);
      if (entry.recipe.isPageWide) unadopt(root, entry.content.sheet);
    }
    if (!--state.leases) this.#roots.delete(root);
    for (const oldest of state.idle) {
      if (state.leases && state.idle.size <= MAX_IDLE_SHEETS) break;
      state.idle.delete(oldest);
      unadopt(root, oldest.content.sheet);
      oldest.users.delete(root);
      if (!oldest.users.size) {
        this.#entries.delete(oldest.recipe.key);
        this.#ids.delete(oldest.id);
      }
    }
  }
}

const pools = new WeakMap<Document, SheetPool>();

/**
 * Has `root` adopt the sheet for a recipe, with the next batch, until the lease is released.
 * `ending` is the lease that this one is about to replace.
 */
export function leaseSheet(root: StyleRoot, recipe: Recipe, ending?: Lease): Lease {
  const page = documentOf(root);
  if (!pools.has(page)) pools.set(page, new SheetPool());
  return pools.get(page)!.lease(root, recipe, ending);
}
