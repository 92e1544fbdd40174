import type { StyleRoot } from '../../dom/tree.js';
import { createSheet } from './adopt.js';

/** Above this share of changed pieces, a second sheet to switch back and forth with is better. */
const MAX_CHANGED_SHARE = 1 / 8;

/**
 * A sheet made of pieces, of which a few can be replaced in place. The browser then neither parses
 * the rest again nor restyles what only the rest matches.
 */
export class EditableSheet {
  readonly sheet: CSSStyleSheet;
  readonly #toCss: (piece: string) => string;
  #pieces: string[];
  /** How many rules the browser made of each piece. It drops those that it does not know. */
  #ruleCounts?: number[];

  constructor(root: StyleRoot, pieces: string[], toCss: (piece: string) => string) {
    this.sheet = createSheet(root, toCss(pieces.join('')));
    this.#pieces = pieces;
    this.#toCss = toCss;
  }

  /** Does nothing, and says so, unless few pieces differ. One that does has one rule at most. */
  edit(root: StyleRoot, pieces: string[]): boolean {
    const { sheet } = this;
    if (!sheet.insertRule) return false;
    const isChanged = pieces.map((piece, index) => piece !== this.#pieces[index]);
    if (isChanged.filter(Boolean).length > pieces.length * MAX_CHANGED_SHARE) return false;
    // Under `@namespace`, a piece does not parse alone as it does in the sheet.
    if (sheet.cssRules[0]?.cssText.startsWith('@namespace')) return false;
    const countRules = (piece: string): number =>
      createSheet(root, this.#toCss(piece)).cssRules.length;
    const counts = (this.#ruleCounts ??= this.#pieces.map(countRules));
    let position = 0;
    pieces.forEach((piece, index) => {
      if (isChanged[index]) {
        if (counts[index]) sheet.deleteRule(position);
        if ((counts[index] = countRules(piece))) sheet.insertRule(this.#toCss(piece), position);
      }
      position += counts[index]!;
    });
    this.#pieces = pieces;
    return true;
  }
}
