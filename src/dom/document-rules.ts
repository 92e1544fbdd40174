import { adopt, createSheet, documentOf, unadopt, type StyleRoot } from './adopt.js';

/** Browsers honour these rules only in the document, not in a shadow root. */
const DOCUMENT_RULE = /^@(font-face|property)/;

function documentRules(rules: CSSRuleList): string {
  const texts = [...rules].map((rule) => {
    const { cssText, cssRules } = rule as CSSGroupingRule;
    if (DOCUMENT_RULE.test(cssText)) return cssText;
    const inner = cssRules && documentRules(cssRules);
    // A layer is left out, so that it takes no place in the document's layer order.
    return inner && !cssText.startsWith('@layer') ? `${cssText.split('{', 1)}{${inner}}` : inner;
  });
  return texts.join('');
}

/** Repeats a shadow root's `@font-face` and `@property` rules in its document; gives the undo. */
export function liftDocumentRules(root: StyleRoot, sheet: CSSStyleSheet): (() => void) | undefined {
  const page = documentOf(root);
  const css = root !== page && documentRules(sheet.cssRules);
  if (!css) return;
  const lifted = createSheet(page, css);
  adopt(page, lifted, 0);
  return () => unadopt(page, lifted);
}
