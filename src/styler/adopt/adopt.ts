import { onePer } from '../../core/cache.js';
import { isSimulated, TextSheet, writeStyleElement } from '../../dom/simulated.js';
import { documentOf, type StyleRoot } from '../../dom/tree.js';
import { guardAssignments, stopGuarding } from './assignments.js';

/*
 * This file assigns `adoptedStyleSheets`. `ThemeStyler.adopt` reaches it through `adoptOwn` for a
 * styler that is used alone, and through `adoptShared` for providers, which share their sheets.
 */

/** The kinds of sheet that we adopt, in the order of the cascade. */
const TIERS = ['global', 'plain', 'reset', 'scoped'] as const;

/** Where a sheet goes among ours. Within a tier, those of deeper providers come later. */
export interface SheetOrder {
  tier: (typeof TIERS)[number];
  depth: number;
}

export const PLAIN_ORDER: SheetOrder = { tier: 'plain', depth: 0 };

const compareOrders = (a: SheetOrder, b: SheetOrder): number =>
  TIERS.indexOf(a.tier) - TIERS.indexOf(b.tier) || a.depth - b.depth;

const wantedIn = onePer(() => new Map<CSSStyleSheet, SheetOrder>());
/** Our sheets, and the document that each was made for. */
const ours = new WeakMap<CSSStyleSheet, Document>();
const changed = new Set<StyleRoot>();

/** A sheet can be adopted only in the document whose window constructed it. */
export function createSheet(root: StyleRoot, css: string): CSSStyleSheet {
  const page = documentOf(root);
  const Sheet = isSimulated(page) ? TextSheet : page.defaultView!.CSSStyleSheet;
  const sheet = new Sheet() as CSSStyleSheet;
  sheet.replaceSync(css);
  ours.set(sheet, page);
  return sheet;
}

/** A shadow root that has moved to another document can no longer adopt its old sheets. */
export const canAdopt = (root: StyleRoot, sheet: CSSStyleSheet): boolean =>
  ours.get(sheet) === documentOf(root);

/** The sheets of a root that the page or other code has put there. */
export function foreignSheets(root: StyleRoot): CSSStyleSheet[] {
  // In a simulated DOM, our own `<style>` element would be among them.
  if (isSimulated(documentOf(root))) return [];
  return [...root.styleSheets, ...root.adoptedStyleSheets].filter((sheet) => !ours.has(sheet));
}

/** Adopts a sheet at the next flush. */
export function adopt(root: StyleRoot, sheet: CSSStyleSheet, order = PLAIN_ORDER): void {
  wantedIn(root).set(sheet, order);
  changed.add(root);
}

/** Takes a sheet away at the next flush. */
export function unadopt(root: StyleRoot, sheet: CSSStyleSheet): void {
  if (wantedIn(root).delete(sheet)) changed.add(root);
}

/** Replaces our sheets in one assignment, and leaves other code's in their places. */
function assignSheets(root: StyleRoot, own: CSSStyleSheet[]): void {
  const current = [...root.adoptedStyleSheets];
  const next = current.filter((sheet) => !ours.has(sheet));
  const position = current.findIndex((sheet) => ours.has(sheet));
  next.splice(position < 0 ? next.length : position, 0, ...own);
  if (next.length !== current.length || next.some((sheet, index) => sheet !== current[index])) {
    root.adoptedStyleSheets = next;
  }
  if (own.length) guardAssignments(root, () => restoreSheets(root));
  else stopGuarding(root);
}

/** Other code has assigned a root's sheets. Ours go back once that code has finished. */
function restoreSheets(root: StyleRoot): void {
  if (changed.has(root)) return;
  changed.add(root);
  queueMicrotask(flushSheets);
}

/** Gives each root that has changed its sheets, in order. */
export function flushSheets(): void {
  for (const root of changed) {
    const own = [...wantedIn(root)]
      .sort((a, b) => compareOrders(a[1], b[1]))
      .map(([sheet]) => sheet)
      .filter((sheet) => canAdopt(root, sheet));
    if (isSimulated(documentOf(root))) writeStyleElement(root, own as unknown as TextSheet[]);
    else assignSheets(root, own);
  }
  changed.clear();
}
