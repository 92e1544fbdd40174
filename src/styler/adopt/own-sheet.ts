import { documentOf, type StyleRoot } from '../../dom/tree.js';
import { adopt, canAdopt, createSheet, flushSheets, unadopt } from './adopt.js';
import { documentRules } from './document-rules.js';

/** A sheet that is shared with nobody, and rewritten as a whole. Changes apply at once. */
export class OwnSheet {
  readonly #sheets = new Map<StyleRoot, CSSStyleSheet>();

  write(root: StyleRoot, css: string, isPageWide = false): void {
    const last = this.#sheets.get(root);
    if (last && !canAdopt(root, last)) this.remove();
    const { cssRules } = this.#adopt(root, css);
    const page = documentOf(root);
    const lifted = page !== root && isPageWide ? documentRules(cssRules) : '';
    if (lifted || (page !== root && this.#sheets.has(page))) this.#adopt(page, lifted);
    flushSheets();
  }

  remove(): void {
    this.#sheets.forEach((sheet, root) => unadopt(root, sheet));
    this.#sheets.clear();
    flushSheets();
  }

  #adopt(root: StyleRoot, css: string): CSSStyleSheet {
    const sheet = this.#sheets.get(root) ?? createSheet(root, '');
    sheet.replaceSync(css);
    this.#sheets.set(root, sheet);
    adopt(root, sheet);
    return sheet;
  }
}
