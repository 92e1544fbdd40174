import { onePer } from '../../core/cache.js';
import { declarationOf } from '../../core/tokens/declarations.js';
import type { Patch } from '../../provider/apply.js';
import type { Rules } from '../../styler/adopt/rules.js';
import { followPageCss } from '../shared/page-css/follow.js';
import type { PageCss, SheetContent } from '../shared/page-css/read.js';
import { baseRules } from '../shared/rules.js';

/*
 * The attributes that a provider writes on itself make it match a linked library's rules, such as
 * `[data-theme=light]`. Like any of the page's, those beat the tokens in its shadow root.
 */

const propertiesIn = onePer(({ styleRules }: SheetContent) =>
  styleRules.flatMap(({ selectorText, style }) =>
    (style.cssText.match(/(?<=(?:^| )--)[^ :]+(?=:)/g) ?? []).map(
      (name) => [name, selectorText] as const,
    ),
  ),
);

/** The selectors of the page's rules, by the name of each custom property that they set. */
const settersIn = onePer(({ sheets }: PageCss) => {
  const setters = new Map<string, string[]>();
  for (const [name, selector] of sheets.flatMap(propertiesIn))
    if (!setters.get(name)?.push(selector)) setters.set(name, [selector]);
  return setters;
});

/** Repeats in a rule the tokens that the page may set by way of the provider's attributes. */
export function outrankLinkedLibrary(patch: Patch): void {
  const { state, attributes, selectorOf } = patch;
  const { config, style } = state;
  const written = Object.keys(attributes).map((name) => (name[0] === '.' ? name : `[${name}`));
  if (!written.length || !config.tokensInShadow || config.hidesPage) return;
  const page = followPageCss(patch.root, patch.subscriptions, patch.onStale);
  const isByAttribute = (selector: string): unknown =>
    selector.match(/[.[][\w-]+/g)?.some((start) => written.includes(start));
  const byCondition = new Map<string, string>();
  style.tokens.forEach((value, token) => {
    const name = (config.options.varPrefix ?? '') + token;
    const setters = settersIn(page).get(name) ?? [];
    if (style.builtIn.has(token) || !(page.hasUnreadable || setters.some(isByAttribute))) return;
    // A rule that finds the provider in any other way is meant for it, so ours stands back.
    const condition = `:not(:where(${setters.filter((each) => !isByAttribute(each))}))`;
    byCondition.set(condition, (byCondition.get(condition) ?? '') + declarationOf(name, value));
  });
  const rules = [...byCondition].map(
    ([condition, declarations]) => `${condition}{${style.compiled.rewritePublished(declarations)}}`,
  );
  if (rules.length) patch.extraRules.push(rulesOn(selectorOf, rules));
}

/** Made here, the rules keep no element alive. */
function rulesOn(selectorOf: Patch['selectorOf'], rules: string[]): Rules {
  const cssFor = (id: string): string => rules.map((rule) => selectorOf(id) + rule).join('');
  return baseRules(cssFor(''), cssFor);
}
