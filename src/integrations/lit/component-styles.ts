import { Cache, identityOf, onePer } from '../../core/cache.js';
import type { Report, ThemeError } from '../../core/errors.js';
import { hash } from '../../core/hash.js';
import { escapeName } from '../../core/syntax/characters.js';
import { reportImports } from '../../core/syntax/imports.js';
import { parse } from '../../core/syntax/parser.js';
import type { TokenMap } from '../../core/tokens/flatten.js';
import { tokenName } from '../../core/tokens/resolve.js';
import { styleRootOf } from '../../dom/tree.js';
import type { StyleConfig } from '../../style/config.js';
import { SELF } from '../../style/placeholders.js';
import type { ProviderState } from '../../style/state.js';
import { adoptShared, flushSharedSheets } from '../../styler/adopt/root-sheets.js';
import type { Rules } from '../../styler/adopt/rules.js';
import { shadowHostHooks } from '../../styler/shadow-host.js';
import { ThemeStyler } from '../../styler/theme-styler.js';

const MAX_CACHED = 256;
const NO_TOKENS: TokenMap = new Map();

/** One styler serves all the instances of a component, and one set of rules those with one theme. */
const stylers = new Cache<ThemeStyler>(MAX_CACHED);
const rulesByStyle = onePer(() => new Cache<Rules>(MAX_CACHED));

/** The CSS is read with the provider's options, so that it means what it would in the provider. */
function stylerFor(
  css: string,
  isShadow: boolean,
  config: StyleConfig | undefined,
  report: Report,
): ThemeStyler {
  const { keep, plugins, varPrefix } = config?.options ?? {};
  const namespace = config?.namespace;
  const key = JSON.stringify([isShadow, keep, plugins?.map(identityOf), varPrefix, namespace]);
  // A styler keeps its `onError`, and `report` would keep the first component alive with it.
  const problems: ThemeError[] = [];
  const onError: Report = (problem) => problems.push(problem);
  const styler = stylers.obtain(key + css, () => {
    const nodes = reportImports(parse({ text: css }, onError), onError);
    const scoping = isShadow ? { host: ':host', start: '' } : { host: SELF };
    const hooks = isShadow ? [shadowHostHooks(false)] : [];
    const source = { sheets: [{ nodes, scoping }], hooks, varPrefix, namespace };
    return new ThemeStyler({ keep, plugins, onError }, source);
  });
  for (const problem of problems) report(problem);
  return styler;
}

/** A component may have several controllers. Their sheets come in the order in which they were made. */
const countsOf = onePer(() => ({ controllers: 0 }));

/** Keeps a component's themable CSS adopted, for one theme at a time. */
export class ComponentStyles {
  readonly #css: string;
  readonly #report: Report;
  readonly #position: number;
  /** In the light DOM, the rules find their element by this attribute, which holds their sheet's id. */
  readonly #attribute: string;
  #applied?: { styler: ThemeStyler; rules: Rules; element?: Element };

  constructor(host: Element, css: string, report: Report) {
    this.#css = css;
    this.#report = report;
    this.#position = countsOf(host).controllers++;
    this.#attribute = `data-theme-sheet-${this.#position}`;
  }

  /** `state` is that of the provider, if there is one. */
  apply(renderRoot: Element | DocumentFragment, state?: ProviderState): void {
    const element = renderRoot.nodeType === Node.ELEMENT_NODE ? (renderRoot as Element) : undefined;
    const styler = stylerFor(this.#css, !element, state?.config, this.#report);
    const rules = this.#rulesFor(styler, !element, state);
    const last = this.#applied;
    if (rules === last?.rules) return;
    const root = element ? styleRootOf(element) : (renderRoot as ShadowRoot);
    const [sheet] = styler.adopt(this, [[root, rules]], adoptShared);
    if (last?.styler !== styler) last?.styler.release(this);
    element?.setAttribute(this.#attribute, sheet!.shared.id);
    this.#applied = { styler, rules, element };
    flushSharedSheets();
  }

  remove(): void {
    this.#applied?.styler.release(this);
    this.#applied?.element?.removeAttribute(this.#attribute);
    this.#applied = undefined;
    flushSharedSheets();
  }

  #rulesFor(styler: ThemeStyler, isShadow: boolean, state?: ProviderState): Rules {
    const { config, style, scheme } = state ?? {};
    const { isolate, rootFontSize, varPrefix = '' } = config?.options ?? {};
    // Some tokens are left to the browser, because their custom properties may differ from them: these
    // options rename fonts and convert `rem`, and a page can override a built-in token.
    const published = isolate || rootFontSize ? style?.tokens : style?.builtIn;
    // In the light DOM, the rules have to follow the provider's own.
    const depth = this.#position + (isShadow ? 0 : (config?.levels.length ?? 0) + 1);
    const templateKey = `component ${identityOf(styler)} ${this.#position} ${depth}\n`;
    return rulesByStyle(style ?? NO_TOKENS).obtain(templateKey, () => {
      const values = style?.tokens ?? NO_TOKENS;
      const suffix = `-${hash(templateKey + JSON.stringify([scheme, ...values]))}`;
      const standIn = (reference: string): string | undefined => {
        const name = tokenName(values, reference, varPrefix);
        if (published?.has(name)) return `var(--${escapeName(varPrefix + name)})`;
      };
      const input = { values, tokens: values, scheme, standIn, keyframeSuffix: () => suffix };
      const { pieces } = styler.fill(input, this.#report);
      return {
        key: templateKey + pieces.join(''),
        templateKey,
        order: { tier: isShadow ? 'plain' : 'scoped', depth },
        // In a shadow root the rules need no attribute to apply, so an unused sheet must not stay.
        isPageWide: isShadow || styler.compiled.template.isPageWide,
        pieces,
        toCss: withSelector(this.#attribute),
      };
    });
  }
}

const withSelector =
  (attribute: string): Rules['toCss'] =>
  (piece, id) =>
    piece.replaceAll(SELF, `[${attribute}="${id}"]`);
