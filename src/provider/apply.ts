import { overrideAttributes } from '../choice/attributes.js';
import { limitRetriesPerTask, type Override, type OverrideValues } from '../choice/overrides.js';
import { pauseTransitions } from '../choice/transitions.js';
import { onePer } from '../core/cache.js';
import { displayRules } from '../core/display.js';
import { attributeChanges, Subscriptions } from '../dom/subscriptions.js';
import { styleRootOf, type StyleRoot } from '../dom/tree.js';
import { isGlobal } from '../style/config.js';
import { GLOBAL_HOST } from '../style/placeholders.js';
import { styleFor } from '../style/style.js';
import type { SheetOrder } from '../styler/adopt/adopt.js';
import { adoptShared } from '../styler/adopt/root-sheets.js';
import type { Rules } from '../styler/adopt/rules.js';
import { styleShadow } from '../styler/adopt/shadow-styles.js';
import type { SharedSheet } from '../styler/adopt/shared-sheet.js';
import type { ThemeStyler } from '../styler/theme-styler.js';
import { themeAttributes } from './attributes.js';
import { innerMark, Marks, rulesFor } from './marks.js';
import { globalProvidersIn, rankOf, scopeOf, type ElementState, type Scope } from './nesting.js';
import type { ProviderHost } from './sources.js';

/** What one update is about to put on the page for a scope. Features change it in place. */
export interface Patch {
  readonly scope: Scope;
  readonly state: ElementState;
  readonly root: StyleRoot;
  /** Returns the selector that matches this element while it has a mark. */
  readonly selectorOf: (mark: string) => string;
  /** A feature subscribes `onStale` here to whatever on the page its changes depend on. */
  readonly subscriptions: Subscriptions;
  readonly onStale: () => void;
  /** These run when the next patch replaces this one, or when the scope leaves the page. */
  readonly cleanups: (() => void)[];
  rules: Rules;
  /** Each of these gets a sheet of its own, and the element gets that sheet's mark. */
  extraRules: Rules[];
  marks: string[];
  attributes: OverrideValues;
}

/** Puts one scope's state on the page: its sheets, marks, tokens and attributes. */
export class ScopeStyles {
  readonly marks: Marks;
  /** The selector for the scope's element. It is empty while nothing is applied. */
  selector = '';
  /** How late the scope's sheet comes among those of nested scopes. */
  depth = 0;
  /** Queues the scope again, because something that its styles depend on has changed. */
  onStale?: () => void;
  readonly #scope: Scope;
  readonly #subscriptions = new Subscriptions();
  readonly #onStale = (): void => this.onStale?.();
  #repair?: () => void;
  /** The styler that has adopted the scope's sheets. */
  #styler?: ThemeStyler;
  #sheets: SharedSheet[] = [];
  #patch?: Patch;
  #attributeOverride?: Override;
  /** The selectors and the sheet ids of the scopes from the outermost to this one. */
  #hosts: string[] = [];
  #ids: string[] = [];

  readonly #onAttribute = ({ attributeName }: MutationRecord): void => {
    if (this.marks.isBrokenBy(attributeName!))
      (this.#repair ??= limitRetriesPerTask(this.#onStale))();
  };

  constructor(scope: Scope) {
    this.#scope = scope;
    this.marks = new Marks(scope.element);
  }

  get isApplied(): boolean {
    return !!this.selector;
  }

  /** The CSS in force, with the tokens among the rules so that it also works in a copy. */
  get cssText(): string {
    const [own, ...others] = new Set(this.#sheets);
    if (!own) return '';
    const { pieces } = styleFor({ ...this.#patch!.state.config, tokensInShadow: false });
    return others.map(({ css }) => css).join('') + own.rules.toCss(pieces.join(''), own.id);
  }

  apply(state: ElementState): void {
    const { element, outer, provider, isProvider } = this.#scope;
    const { style, config } = state;
    const outerStyles = outer && stylesOf(outer);
    const lastTokens = this.#patch?.state.style.inShadow;
    const { root, rules, extraRules, marks, attributes } = this.#createPatch(state, outerStyles);
    this.depth = isGlobal(config) ? (outerStyles?.depth ?? 0) + 1 : rules.order.depth;

    // A global provider in a shadow root also styles the document.
    const roots = new Set([root, isGlobal(config) ? element.ownerDocument : root]);
    const wanted = [...roots].flatMap((place) =>
      [rules, ...extraRules].map((each): [StyleRoot, Rules] => [place, each]),
    );
    this.#sheets = style.styler.adopt(this, wanted, adoptShared).map(({ shared }) => shared);
    if (this.#styler !== style.styler) this.#styler?.release(this);
    this.#styler = style.styler;

    const ids = this.#sheets.map(({ id }) => id);
    const id = ids[0]!;
    this.selector = isGlobal(config) ? GLOBAL_HOST : this.marks.selectorOf(id);
    this.#hosts = [...(outerStyles ? outerStyles.#hosts : []), this.selector];
    this.#ids = [...(outerStyles ? outerStyles.#ids : []), id];
    if (config.tokensInShadow && config.scheme) marks.push(config.scheme);
    this.marks.set([...ids, ...marks]);
    this.#subscriptions.watch(attributeChanges, element, this.#onAttribute);
    if (isProvider && style.inShadow !== lastTokens) styleHost(provider, style.inShadow);
    this.writeAttributes(attributes);
    if (isGlobal(config)) this.#queueDisplacedGlobals();
  }

  /** A global provider that is added or moved changes the ranks of the others. */
  #queueDisplacedGlobals(): void {
    globalProvidersIn(this.#scope.element.ownerDocument).forEach((provider, index) => {
      const scope = scopeOf(provider);
      const order = scope && stylesOf(scope).#patch?.rules.order;
      if (order?.tier === 'global' && order.depth !== index + 1) stylesOf(scope!).#onStale();
    });
  }

  writeAttributes(attributes = themeAttributes(this.#scope)): void {
    const { element, state } = this.#scope;
    const target =
      state && isGlobal(state.config) ? element.ownerDocument.documentElement : element;
    const override = Object.keys(attributes).length ? overrideAttributes(target) : undefined;
    if (override !== this.#attributeOverride) this.#attributeOverride?.(this);
    (this.#attributeOverride = override)?.(this, attributes, rankOf(this.#scope));
  }

  remove(): void {
    this.#subscriptions.clear();
    this.#disposePatch();
    this.writeAttributes({});
    this.#styler?.release(this);
    this.#sheets = [];
    this.marks.set([]);
    this.selector = '';
  }

  /** Runs when `contents` changes, and on each connection, since the document may be another. */
  restyleHost(): void {
    styleHost(this.#scope.provider, this.#patch?.state.style.inShadow);
  }

  #createPatch(state: ElementState, outer?: ScopeStyles): Patch {
    const scope = this.#scope;
    const selectorOf = this.marks.selectorOf;
    const order: SheetOrder = isGlobal(state.config)
      ? { tier: 'global', depth: rankOf(scope) }
      : { tier: 'scoped', depth: (outer?.depth ?? 0) + 1 };
    this.#disposePatch();
    const patch: Patch = (this.#patch = {
      scope,
      state,
      root: styleRootOf(scope.element),
      selectorOf,
      subscriptions: this.#subscriptions,
      onStale: this.#onStale,
      cleanups: [],
      rules: rulesFor(state.style, order, selectorOf, outer ? outer.#hosts : []),
      extraRules: [],
      // The rules of each outer scope leave out the elements with its mark, however far inside.
      marks: outer ? outer.#ids.map(innerMark) : [],
      attributes: themeAttributes(scope),
    });
    for (const feature of state.features) feature.beforeApply?.(patch);
    return patch;
  }

  #disposePatch(): void {
    for (const end of this.#patch?.cleanups ?? []) end();
    this.#patch = undefined;
  }
}

export const stylesOf: (scope: Scope) => ScopeStyles = onePer((scope) => new ScopeStyles(scope));

/** A rule for `:host` loses to any rule of the page's, however weak. */
const onHost = (condition: string): string => `:host(:where(${condition}))`;

const SLOT_STYLES =
  // Children inherit through the slot, so for the sake of `box-sizing: inherit` the slot takes on
  // everything that is harmless on an element without a box.
  'slot{all:inherit;display:contents;animation:none;transition:none;container:none;zoom:1}';

/** Tokens go in a provider's own shadow root, where a change concerns no other provider. */
function styleHost({ shadowRoot, contents }: ProviderHost, tokens = ''): void {
  const css = `${displayRules(onHost, contents)}${SLOT_STYLES}:host{${tokens}}`;
  // The leading space gives the providers with `contents` a cache key of their own.
  styleShadow(shadowRoot!, css, contents ? ` ${tokens}` : tokens);
}

/** Has the browser compute the new styles of these scopes while their CSS transitions are off. */
export function skipTransitions(scopes: Scope[]): void {
  const selectors = new Map<StyleRoot, Set<string>>();
  for (const scope of scopes) {
    const root = styleRootOf(scope.element);
    const { selector } = stylesOf(scope);
    if (selector) selectors.set(root, (selectors.get(root) ?? new Set()).add(selector));
  }
  const resumes = [...selectors].map(([root, list]) => pauseTransitions(root, `${[...list]}`));
  for (const { element } of scopes) element.getBoundingClientRect();
  for (const resume of resumes) resume();
}
