const DOCUMENT_RULE = /^@(font-face|property|counter-style|font-palette-values)/;

/** The rules that browsers honour only in the document, and not in a shadow root. */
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
