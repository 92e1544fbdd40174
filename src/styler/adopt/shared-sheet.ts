import type { StyleRoot } from '../../dom/tree.js';
import type { SheetOrder } from './adopt.js';
import { documentRules } from './document-rules.js';
import { EditableSheet } from './editable-sheet.js';

/** CSS that is complete but for the id of the sheet that will hold it. */
export interface Rules {
  /** The same for the same CSS. */
  key: string;
  /** The same for rules that differ only in the text of their pieces. */
  templateKey: string;
  order: SheetOrder;
  /** Whether they have an effect even when no element carries their id. */
  isPageWide: boolean;
  pieces: string[];
  toCss(piece: string, id: string): string;
}

/** Counted together with any other copy of this package on the page. */
const counter = ((globalThis as Record<symbol, { count: number } | undefined>)[
  Symbol.for('theme-provider-element.sheets')
] ??= { count: 0 });

/** The sheet for everyone in a document who wants the same rules. It is parsed when first needed. */
export class SharedSheet {
  readonly id = `${counter.count++}`;
  rules: Rules;
  /** The number of roots that hold it. */
  rootCount = 0;
  #content?: EditableSheet;
  #documentCss?: string;

  constructor(rules: Rules) {
    this.rules = rules;
  }

  get css(): string {
    return this.rules.toCss(this.rules.pieces.join(''), this.id);
  }

  sheetFor(root: StyleRoot): CSSStyleSheet {
    const { pieces, toCss } = this.rules;
    return (this.#content ??= new EditableSheet(root, pieces, (piece) => toCss(piece, this.id)))
      .sheet;
  }

  /** The rules that a shadow root needs its document to hold. */
  documentCss(root: StyleRoot): string {
    return (this.#documentCss ??= documentRules(this.sheetFor(root).cssRules));
  }

  /** Becomes the sheet for other rules, if they are nearly the same. */
  edit(root: StyleRoot, rules: Rules): boolean {
    if (rules.templateKey !== this.rules.templateKey || !this.#content?.edit(root, rules.pieces))
      return false;
    this.rules = rules;
    this.#documentCss = undefined;
    return true;
  }
}
