import { onePer } from '../core/cache.js';
import { OPT_OUT_META } from '../core/opt-out.js';
import { SERVER_ATTRIBUTE } from '../core/server-attribute.js';

type AnyRule = Partial<CSSStyleRule & CSSMediaRule & CSSImportRule>;

const saysOnly = (style?: CSSStyleDeclaration): boolean => /only/.test(style?.colorScheme ?? '');

function selectorsIn(holder?: { cssRules?: CSSRuleList } | null): string[] {
  try {
    return (Array.from(holder?.cssRules ?? []) as AnyRule[]).flatMap((rule) => {
      if (rule.selectorText) return saysOnly(rule.style) ? rule.selectorText : [];
      const isOurs = rule.conditionText?.includes(SERVER_ATTRIBUTE);
      return isOurs ? [] : selectorsIn(rule.styleSheet ?? rule);
    });
  } catch {
    // It is from another origin.
    return [];
  }
}

// Computed styles would show our own scheme, and asking for them can start transitions.
const optOutSelectors = onePer<CSSStyleSheet, string[]>(selectorsIn);

/** Whether the page tells browsers not to darken an element, with `only` in a `color-scheme`. */
export function optsOutOfDarkening(element: Element): boolean {
  const { head, documentElement, styleSheets } = element.ownerDocument;
  return (
    !!head?.querySelector(OPT_OUT_META) ||
    saysOnly(documentElement?.style) ||
    [...styleSheets].flatMap(optOutSelectors).some((selector) => element.closest(selector))
  );
}
