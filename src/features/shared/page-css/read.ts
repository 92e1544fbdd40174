import { SERVER_ATTRIBUTE } from '../../../core/server-attribute.js';
import type { StyleRoot } from '../../../dom/tree.js';
import { foreignSheets } from '../../../styler/adopt/adopt.js';

/** What is known of a stylesheet of someone else's, with those that it imports. */
export interface SheetContent {
  keyframes: string[];
  /** The registered custom properties. */
  properties: string[];
  /** The named layers, by full name. */
  layers: string[];
  /** Whether some of it is from another origin, so that nothing is known of that. */
  hasUnreadable: boolean;
  styleRules: CSSStyleRule[];
}

/** The same for all of other people's stylesheets in a root. */
export interface PageCss extends Omit<SheetContent, 'styleRules'> {
  sheets: SheetContent[];
}

type AnyRule = Partial<
  CSSKeyframesRule & CSSSupportsRule & CSSImportRule & CSSLayerStatementRule & CSSPropertyRule
>;

const contents = new WeakMap<
  CSSStyleSheet,
  [ruleCount: number, firstRule: unknown, content: SheetContent]
>();
const pages = new WeakMap<StyleRoot, PageCss>();

function rulesOf(sheet?: CSSStyleSheet | null): ArrayLike<CSSRule> | undefined {
  try {
    return sheet?.cssRules ?? [];
  } catch {
    // It is from another origin.
  }
}

function addSheet(content: SheetContent, sheet?: CSSStyleSheet | null, layer = ''): void {
  const rules = rulesOf(sheet);
  if (rules) addRules(content, rules, layer);
  else content.hasUnreadable = true;
}

function addRules(content: SheetContent, rules: ArrayLike<CSSRule>, layer: string): void {
  for (const rule of Array.from(rules) as AnyRule[]) {
    if ('selectorText' in rule) {
      content.styleRules.push(rule as unknown as CSSStyleRule);
      if (rule.cssRules?.length) addRules(content, rule.cssRules, layer);
    } else if ('findRule' in rule) content.keyframes.push(rule.name!);
    else if ('syntax' in rule) {
      // Those of the built-in tokens change nothing but an initial value.
      if (layer !== 'theme-provider.') content.properties.push(rule.name!);
    } else if (rule.nameList) for (const name of rule.nameList) content.layers.push(layer + name);
    else if (!rule.conditionText?.includes(SERVER_ATTRIBUTE)) {
      const name = rule.constructor.name === 'CSSLayerBlockRule' ? rule.name : rule.layerName;
      const inner = name ? `${layer + name}.` : layer;
      if (name) content.layers.push(layer + name);
      if (rule.cssRules) addRules(content, rule.cssRules, inner);
      else addSheet(content, rule.styleSheet, inner);
    }
  }
}

/** With those of its imports, which may load later than it does. */
function countRules(sheet?: CSSStyleSheet | null): number {
  const rules = (rulesOf(sheet) ?? []) as ArrayLike<AnyRule>;
  const mayPrecedeImport = (rule?: AnyRule): unknown => rule?.href || rule?.nameList;
  let count = rules.length;
  for (let index = 0; mayPrecedeImport(rules[index]); index++) {
    const { styleSheet } = rules[index]!;
    if (styleSheet) count += 1 + countRules(styleSheet);
  }
  return count;
}

export function contentOf(sheet: CSSStyleSheet): SheetContent {
  const ruleCount = countRules(sheet);
  const firstRule = rulesOf(sheet)?.[0];
  const [lastCount, lastFirstRule, known] = contents.get(sheet) ?? [];
  if (ruleCount === lastCount && firstRule === lastFirstRule) return known!;
  const content = {
    keyframes: [],
    properties: [],
    layers: [],
    hasUnreadable: false,
    styleRules: [],
  };
  addSheet(content, sheet);
  contents.set(sheet, [ruleCount, firstRule, content]);
  return content;
}

/** Gives the same object until a sheet comes, goes or is rewritten, or its number of rules changes. */
export function readPageCss(root: StyleRoot): PageCss {
  const sheets = foreignSheets(root).map(contentOf);
  const last = pages.get(root);
  if (
    last?.sheets.length === sheets.length &&
    last.sheets.every((each, index) => each === sheets[index])
  )
    return last;
  const page = {
    sheets,
    keyframes: sheets.flatMap(({ keyframes }) => keyframes),
    properties: sheets.flatMap(({ properties }) => properties),
    layers: sheets.flatMap(({ layers }) => layers),
    hasUnreadable: sheets.some(({ hasUnreadable }) => hasUnreadable),
  };
  pages.set(root, page);
  return page;
}

export const styleTextOf = ({ styleRules }: SheetContent): string =>
  styleRules.map(({ cssText }) => cssText).join('');
