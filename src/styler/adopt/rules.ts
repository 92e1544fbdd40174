import type { StyleRoot } from '../../dom/tree.js';
import { adopt, canAdopt, createSheet, PLAIN_ORDER, unadopt, type SheetOrder } from './adopt.js';

/** CSS that is complete, except for the id of the sheet that will hold it. */
export interface Rules {
  /** Equal CSS has an equal key. */
  key: string;
  /** Rules with an equal `templateKey` differ only in the text of their pieces. */
  templateKey: string;
  order: SheetOrder;
  /** Whether a rule such as `@font-face` has an effect although no element carries the sheet's id. */
  isPageWide: boolean;
  /** The CSS, as runs of whole rules. */
  pieces: string[];
  toCss(piece: string, id: string): string;
}

/** Wraps CSS whose selectors do not depend on the sheet's id. */
export const plainRules = (css: string, isPageWide = true): Rules => ({
  key: css,
  templateKey: css,
  order: PLAIN_ORDER,
  isPageWide,
  pieces: [css],
  toCss: String,
});

/** Rules that a root has adopted. */
export interface AdoptedSheet {
  /** Returns the rules that a shadow root needs its document to hold. */
  documentCss(): string;
  release(): void;
}

/** Finds or makes the sheet for some rules. It may reuse the one that they replace. */
export type AdoptRules<Sheet> = (root: StyleRoot, rules: Rules, replaced?: Sheet) => Sheet;

interface OwnSheet extends AdoptedSheet {
  sheet: CSSStyleSheet;
}

/** Gives the rules a sheet of their own. Rewriting the last one keeps its place in the cascade. */
export const adoptOwn: AdoptRules<OwnSheet> = (root, { pieces }, replaced) => {
  const css = pieces.join('');
  if (replaced && canAdopt(root, replaced.sheet)) {
    replaced.sheet.replaceSync(css);
    adopt(root, replaced.sheet);
    return replaced;
  }
  const sheet = createSheet(root, css);
  adopt(root, sheet);
  return {
    sheet,
    documentCss: () => documentRules(sheet.cssRules),
    release: () => unadopt(root, sheet),
  };
};

const DOCUMENT_RULE = /^@(font-face|property|counter-style|font-palette-values)/;

/** Picks out the rules that browsers honour only in the document, and not in a shadow root. */
export function documentRules(rules: CSSRuleList): string {
  const texts = [...rules].map((rule) => {
    const { cssText, cssRules } = rule as CSSGroupingRule;
    if (DOCUMENT_RULE.test(cssText)) return cssText;
    const inner = cssRules && documentRules(cssRules);
    // A layer is left out, so that it takes no place in the document's layer order.
    return inner && !cssText.startsWith('@layer') ? `${cssText.split('{', 1)}{${inner}}` : inner;
  });
  return texts.join('');
}
