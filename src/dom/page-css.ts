import { SERVER_ATTRIBUTE } from '../core/server-attribute.js';
import { foreignSheets, type StyleRoot } from './adopt.js';

/** What is known of other people's stylesheets in a root. */
export interface PageCss {
  keyframes: string[];
  /** The registered custom properties. */
  properties: string[];
  /** The named layers, by full name. */
  layers: string[];
  /** The sheets from other origins, of which nothing is known. */
  unreadable: CSSStyleSheet[];
  styleRules: CSSStyleRule[];
}

type AnyRule = Partial<
  CSSKeyframesRule & CSSSupportsRule & CSSImportRule & CSSLayerStatementRule & CSSPropertyRule
>;

const scans = new WeakMap<StyleRoot, [signature: unknown[], page: PageCss]>();

function rulesOf(sheet?: CSSStyleSheet | null): ArrayLike<CSSRule> | undefined {
  try {
    return sheet?.cssRules ?? [];
  } catch {
    // It is from another origin.
  }
}

function addSheet(page: PageCss, sheet?: CSSStyleSheet | null, layer = ''): void {
  const rules = rulesOf(sheet);
  if (rules) addRules(page, rules, layer);
  else page.unreadable.push(sheet!);
}

function addRules(page: PageCss, rules: ArrayLike<CSSRule>, layer: string): void {
  for (const rule of Array.from(rules) as AnyRule[]) {
    if ('selectorText' in rule) page.styleRules.push(rule as unknown as CSSStyleRule);
    else if ('findRule' in rule) page.keyframes.push(rule.name!);
    else if ('syntax' in rule) page.properties.push(rule.name!);
    else if (rule.nameList) page.layers.push(...rule.nameList.map((name) => layer + name));
    else if (!rule.conditionText?.includes(SERVER_ATTRIBUTE)) {
      const name = rule.constructor.name === 'CSSLayerBlockRule' ? rule.name : rule.layerName;
      const inner = name ? `${layer + name}.` : layer;
      if (name) page.layers.push(layer + name);
      if (rule.cssRules) addRules(page, rule.cssRules, inner);
      else addSheet(page, rule.styleSheet, inner);
    }
  }
}

/** Gives the same object until a sheet comes or goes, or its number of rules changes. */
export function readPageCss(root: StyleRoot): PageCss {
  const sheets = foreignSheets(root);
  const signature = sheets.flatMap((sheet) => [sheet, rulesOf(sheet)?.length]);
  const [last, known] = scans.get(root) ?? [];
  if (last?.length === signature.length && last.every((each, index) => each === signature[index]))
    return known!;
  const page = { keyframes: [], properties: [], layers: [], unreadable: [], styleRules: [] };
  for (const sheet of sheets) addSheet(page, sheet);
  scans.set(root, [signature, page]);
  return page;
}
