import type { StyleRoot } from '../../dom/tree.js';
import { createSheet } from './adopt.js';
import { documentRules, type Rules } from './rules.js';

/** Above this share of changed pieces, a second sheet to switch back and forth with is faster. */
const MAX_CHANGED_SHARE = 1 / 8;

/** Every copy of this package on the page counts here, so that their ids never collide. */
const counter = ((globalThis as Record<symbol, { count: number } | undefined>)[
  Symbol.for('theme-provider-element.sheets')
] ??= { count: 0 });

/** The sheet for everyone in a document who wants the same rules. It is parsed when first needed. */
export class SharedSheet {
  readonly id = `${counter.count++}`;
  rules: Rules;
  /** The number of roots that hold the sheet. */
  rootCount = 0;
  #sheet?: CSSStyleSheet;
  /** How many rules the browser made of each piece, since it drops those that it does not know. */
  #ruleCounts?: number[];
  #documentCss?: string;

  constructor(rules: Rules) {
    this.rules = rules;
  }

  get css(): string {
    return this.rules.toCss(this.rules.pieces.join(''), this.id);
  }

  sheetFor(root: StyleRoot): CSSStyleSheet {
    return (this.#sheet ??= createSheet(root, this.css));
  }

  /** The rules that a shadow root needs its document to hold. */
  documentCss(root: StyleRoot): string {
    return (this.#documentCss ??= documentRules(this.sheetFor(root).cssRules));
  }

  /**
   * Becomes the sheet for other rules if few pieces differ, and returns whether it did. The browser
   * then neither parses the rest again nor restyles what only the rest matches.
   */
  edit(root: StyleRoot, rules: Rules): boolean {
    const sheet = this.#sheet;
    const { pieces, templateKey } = this.rules;
    if (rules.templateKey !== templateKey || !sheet?.insertRule) return false;
    const isChanged = rules.pieces.map((piece, index) => piece !== pieces[index]);
    if (isChanged.filter(Boolean).length > isChanged.length * MAX_CHANGED_SHARE) return false;
    // Under `@namespace`, a piece does not parse alone as it does in the sheet.
    if (sheet.cssRules[0]?.cssText.startsWith('@namespace')) return false;
    const toCss = (piece: string): string => rules.toCss(piece, this.id);
    const countRules = (piece: string): number => createSheet(root, toCss(piece)).cssRules.length;
    const counts = (this.#ruleCounts ??= pieces.map(countRules));
    let position = 0;
    // A piece that can change holds one rule at most.
    rules.pieces.forEach((piece, index) => {
      if (isChanged[index]) {
        if (counts[index]) sheet.deleteRule(position);
        if ((counts[index] = countRules(piece))) sheet.insertRule(toCss(piece), position);
      }
      position += counts[index]!;
    });
    this.rules = rules;
    this.#documentCss = undefined;
    return true;
  }
}
