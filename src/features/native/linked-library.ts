import { onePer } from '../../core/cache.js';
import { declarationOf } from '../../core/tokens/declarations.js';
import type { Patch } from '../../provider/apply.js';
import { isGlobal } from '../../style/config.js';
import type { Rules } from '../../styler/adopt/rules.js';
import { followPageCss } from '../shared/page-css/follow.js';
import {
  contentOf,
  readPageCss,
  type PageCss,
  type SheetContent,
} from '../shared/page-css/read.js';
import { baseRules } from '../shared/rules.js';

/*
 * The attributes that a provider writes on itself make it match a linked library's rules, such as
 * `[data-theme=light]`. Like any of the page's, those beat the tokens in its shadow root. A global
 * provider's tokens, on `:root`, also lose to a default such as `:root:not([data-theme=dark])`.
 */

const ROOT_DEFAULT = /(^|, )(:root|html):not\([^()]*\)(,|$)/;
/** A rule for only these loses to a global provider's anyway, so it is no override. */
const PLAIN_ROOTS = /^((:root|:host|html|body)(, |$))+$/;

const hasRootDefault = onePer(({ styleRules }: SheetContent) =>
  styleRules.some(({ selectorText }) => ROOT_DEFAULT.test(selectorText)),
);

const propertiesIn = onePer(({ styleRules }: SheetContent) =>
  styleRules.flatMap((rule) =>
    (rule.style.cssText.match(/(?<=(?:^| )--)[^ :]+(?=:)/g) ?? []).map(
      (name) => [name, rule.selectorText] as const,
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

/** Most stylesheets set no custom property, and their arrival restyles no provider. */
const loadListenerFor = onePer((onStale: () => void) => ({ target }: Event) => {
  const { sheet } = target as HTMLLinkElement;
  const content = sheet && contentOf(sheet);
  if (content && (content.hasUnreadable || propertiesIn(content).length)) onStale();
});

/** Repeats in a rule of their own the tokens that a library on the page may set too. */
export function outrankLinkedLibrary(patch: Patch): void {
  const { scope, state, attributes, subscriptions, onStale } = patch;
  const { config, style } = state;
  const isRoot = isGlobal(config);
  const written = Object.keys(attributes).map((name) => (name[0] === '.' ? name : `[${name}`));
  if (!isRoot && (!written.length || !config.tokensInShadow || config.hidesPage)) return;
  const root = isRoot ? scope.element.ownerDocument : patch.root;
  const page = readPageCss(root);
  subscriptions.add(root, 'load', loadListenerFor(onStale));
  // Reading the page's declarations takes longer than reading its selectors.
  if (!written.length && !page.sheets.some(hasRootDefault)) return;
  const isFromLibrary = (selector: string): unknown =>
    (isRoot && ROOT_DEFAULT.test(selector)) ||
    selector.match(/[.[][\w-]+/g)?.some((start) => written.includes(start));
  const byCondition = new Map<string, string>();
  style.tokens.forEach((value, token) => {
    const name = (config.options.varPrefix ?? '') + token;
    const setters = settersIn(page).get(name) ?? [];
    const isContested = (page.hasUnreadable && written.length) || setters.some(isFromLibrary);
    if (!isContested || style.builtIn.has(token)) return;
    // A rule that finds the provider in any other way is meant for it, so ours stands back.
    const overrides = setters.filter((each) => !isFromLibrary(each) && !PLAIN_ROOTS.test(each));
    const condition = `:not(:where(${overrides}))`;
    byCondition.set(condition, (byCondition.get(condition) ?? '') + declarationOf(name, value));
  });
  if (!byCondition.size) return;
  // From here on, a new override has to count at once.
  followPageCss(root, subscriptions, onStale);
  const rules = [...byCondition].map(
    ([condition, declarations]) => `${condition}{${style.compiled.rewritePublished(declarations)}}`,
  );
  const rank = isRoot ? patch.rules.order.depth : 0;
  patch.extraRules.push(rulesOn(isRoot ? aboveRoot : patch.selectorOf, rules, rank));
}

const aboveRoot = (): string => ':root:root';

/** Made here, the rules keep no element alive. */
function rulesOn(selectorOf: Patch['selectorOf'], rules: string[], rank: number): Rules {
  const cssFor = (id: string): string => rules.map((rule) => selectorOf(id) + rule).join('');
  return baseRules(rank + cssFor(''), cssFor, rank);
}
