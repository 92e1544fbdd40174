import { SERVER_ATTRIBUTE } from '../core/server-attribute.js';
import { foreignSheets, type StyleRoot } from './adopt.js';

/** The names that other people's stylesheets define, in the order of the cascade. */
export interface PageNames {
  keyframes: string[];
  properties: string[];
  layers: string[];
}

type AnyRule = Partial<CSSKeyframesRule & CSSSupportsRule & CSSImportRule & CSSLayerStatementRule & CSSPropertyRule>;

const scans = new WeakMap<CSSStyleSheet, [ruleCount: number, names: PageNames]>();

const noNames = (): PageNames => ({ keyframes: [], properties: [], layers: [] });

function rulesOf(sheet?: CSSStyleSheet | null): ArrayLike<CSSRule> {
  try {
    return sheet?.cssRules ?? [];
  } catch {
    // A sheet from another origin cannot be read.
    return [];
  }
}

function addNames(rules: ArrayLike<CSSRule>, names: PageNames, layer = ''): PageNames {
  for (const rule of Array.from(rules) as AnyRule[]) {
    if ('selectorText' in rule || rule.conditionText?.includes(SERVER_ATTRIBUTE)) continue;
    if ('findRule' in rule) names.keyframes.push(rule.name!);
    else if ('syntax' in rule) names.properties.push(rule.name!);
    else if (rule.nameList) names.layers.push(...rule.nameList.map((name) => layer + name));
    else {
      const inner = rule.cssRules ?? rulesOf(rule.styleSheet);
      const name = inner.length ? (rule.name ?? rule.layerName) : '';
      if (name) names.layers.push(layer + name);
      addNames(inner, names, name ? `${layer + name}.` : layer);
    }
  }
  return names;
}

/** Each sheet is read again only when its number of rules changes. */
export function pageNames(root: StyleRoot, kind: keyof PageNames): string[] {
  return foreignSheets(root).flatMap((sheet) => {
    const rules = rulesOf(sheet);
    if (scans.get(sheet)?.[0] !== rules.length)
      scans.set(sheet, [rules.length, addNames(rules, noNames())]);
    return scans.get(sheet)![1][kind];
  });
}
