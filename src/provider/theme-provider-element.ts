import { ReactiveElement, type PropertyDeclarations } from '@lit/reactive-element';
import type { AxesInput } from '../choice/axes.js';
import type { AxisName, AxisValueName, ResolvedAxes, ThemeName, Tokens } from '../choice/names.js';
import type { ThemeStorage } from '../choice/storage.js';
import { checkThemeName } from '../choice/theme-set.js';
import { isObject, readJson } from '../core/entries.js';
import type { Scheme } from '../core/scheme.js';
import type { Plugin } from '../core/template/plugin.js';
import type { Keep } from '../core/tokens/keep.js';
import { define } from '../dom/define.js';
import type { CssResult } from '../style/options.js';
import {
  checkThemeSet,
  mergeThemeSets,
  readThemes,
  type NamedThemes,
  type Themes,
} from '../themes/named-themes.js';
import { looksLikeJson, type ThemeInput } from '../themes/theme-input.js';
import type { CalculateVariants } from '../themes/variants.js';
import { stylesOf } from './apply.js';
import { useFeatures, type Feature } from './features.js';
import type { ElementState } from './nesting.js';
import { announceWithin, applyQueued, ProviderController } from './update.js';

/** Broken JSON is left as text, to be reported with its place once the element updates. */
function fromJsonAttribute(value: string | null): unknown {
  try {
    return looksLikeJson(value) ? readJson(value) : value;
  } catch {
    return value;
  }
}

/**
 * Themes its subtree: scopes the CSS that it is given, fills it with tokens, and adopts the result.
 *
 * @tagname theme-provider
 * @slot - The content to theme. A child `<style type="text/theme">` holds themable CSS, and a child
 *   `<script type="application/json">` holds named themes.
 * @cssState loading - A file is on its way.
 * @event {ThemeChangeEvent} theme-change - The theme in force has changed, and is applied.
 * @event {ThemeErrorEvent} theme-error - An input has a problem. Warns unless cancelled.
 */
export class ThemeProviderElement extends ReactiveElement {
  // A new property is also declared below, in `ProviderOptions` (style/options.ts), in `attributesFor`
  // (integrations/server) and in `ProviderProperties` (integrations/frameworks).
  static override properties: PropertyDeclarations = {
    css: {},
    src: {},
    theme: { converter: fromJsonAttribute },
    themes: { converter: fromJsonAttribute },
    themesSrc: { attribute: 'themes-src' },
    defaultTheme: { attribute: 'default-theme' },
    forcedTheme: { attribute: 'forced-theme' },
    axes: { converter: fromJsonAttribute },
    keep: {},
    varPrefix: { attribute: 'var-prefix' },
    global: { type: Boolean },
    contents: { type: Boolean },
    cloak: { type: Boolean },
    native: { type: Boolean },
    isolate: { type: Boolean },
    rootFontSize: { attribute: 'root-font-size' },
    schemeAttribute: { attribute: 'scheme-attribute' },
    themeAttribute: { attribute: 'theme-attribute' },
    attributeValues: { attribute: 'attribute-values', converter: fromJsonAttribute },
    portals: {},
    darkClass: { attribute: 'dark-class' },
    darkSelector: { attribute: 'dark-selector' },
    storageKey: { attribute: 'storage-key' },
    storage: {},
    cookieDomain: { attribute: 'cookie-domain' },
    printTheme: { attribute: 'print-theme' },
    transition: {},
    namespace: {},
    calculateVariants: { attribute: false },
    plugins: { attribute: false },
  };

  /** Registers the element, unless the tag is taken. */
  static define(tag = 'theme-provider'): void {
    define(tag, this);
  }

  /** Adds features to every provider, live ones too. Only the class from `/lite` lacks any. */
  static use(...features: Feature[]): void {
    useFeatures(features);
  }

  /** Themable CSS. It comes after `src` and the child styles. */
  declare css?: string | CssResult;
  /** The URL of themable CSS. */
  declare src?: string;
  /** Tokens, a theme's name, or `"system"`. */
  declare theme?: ThemeInput;
  /** Named themes. */
  declare themes?: Themes | string;
  /** The URL of a JSON file of named themes. */
  declare themesSrc?: string;
  /** The theme while `theme` is unset and nothing is stored. */
  declare defaultTheme?: ThemeName;
  /** Outranks every other theme, and is never stored. On a `global` provider it forces the page. */
  declare forcedTheme?: ThemeName;
  /** A value for each axis, as in `density:compact brand:zen`. The others are inherited. */
  declare axes?: AxesInput;
  /** Custom properties to leave to the browser, each with an optional trailing `*`. */
  declare keep?: Keep;
  /** Tokens are published as `--{varPrefix}{name}`. */
  declare varPrefix?: string;
  /** Themes the whole document, and manages `<meta name="theme-color">`. */
  declare global?: boolean;
  /** Gives the provider no box, so that its parent lays out its children. */
  declare contents?: boolean;
  /** Hides the content until the first files have arrived or failed, for 3 seconds at most. */
  declare cloak?: boolean;
  /** Treats the CSS as written for a whole page: the provider is its root, and nothing is pruned. */
  declare native?: boolean;
  /** Keeps the page's CSS out, and the provider's fonts, properties and layers in. */
  declare isolate?: boolean;
  /** What `rem` stands for inside: a length, or a number of pixels. */
  declare rootFontSize?: string | number;
  /** Writes `light` or `dark` to these attributes, with spaces between them. `class` gets a class. */
  declare schemeAttribute?: string;
  /** Writes the theme's name to these attributes, with spaces between them. `class` gets a class. */
  declare themeAttribute?: string;
  /** What those two write for a name, as in `{ "dark": "sl-theme-dark" }`. */
  declare attributeValues?: Readonly<Record<string, string | undefined>> | string;
  /** A selector for the elements in `<body>` to theme as portals. */
  declare portals?: string;
  /** Makes "system" follow this class on the element or an ancestor. */
  declare darkClass?: string;
  /** Makes "system" dark while the element or an ancestor matches this selector. */
  declare darkSelector?: string;
  /** Keeps the visitor's choice under this key. */
  declare storageKey?: string;
  /** Where the choice is kept: in `localStorage` by default, or as a property in the app's own storage. */
  declare storage?: 'local' | 'session' | 'cookie' | ThemeStorage;
  /** Shares the cookie between the subdomains of this domain. */
  declare cookieDomain?: string;
  /** `"current"` prints the theme in force instead of the light one. */
  declare printTheme?: 'light' | 'current';
  /** `"none"` suppresses CSS transitions during a switch; `"view"` uses a view transition. */
  declare transition?: 'none' | 'view';
  /** The first name in the paths of comment expressions. */
  declare namespace?: string;
  /** Derives further tokens from each one. Default: four alpha variants of each hex colour. */
  declare calculateVariants?: CalculateVariants;
  declare plugins?: readonly Plugin[];

  readonly #controller = new ProviderController(this, () => this.performUpdate());
  #internals?: ElementInternals;

  constructor() {
    super();
    // Vue turns a bare attribute into `true` only if the property is a boolean already.
    this.global = this.contents = this.cloak = this.native = this.isolate = false;
  }

  /** The name of the theme in force. */
  get resolvedTheme(): string | undefined {
    return this.#controller.scope.state?.detail.resolvedTheme;
  }

  /** Whether the theme in force is light or dark, where that is known. */
  get scheme(): Scheme | undefined {
    return this.#controller.scope.state?.detail.scheme;
  }

  /** The value in force for each axis. */
  get resolvedAxes(): ResolvedAxes {
    return this.#controller.scope.state?.detail.resolvedAxes ?? {};
  }

  /** The flat tokens in force. */
  get tokens(): Tokens {
    return this.#controller.scope.state?.detail.tokens ?? {};
  }

  /** The names of the themes that can be chosen. */
  get themeNames(): string[] {
    return [...(this.#controller.scope.state?.themeSet.themes.keys() ?? [])];
  }

  /** The CSS in force, as the page has it. */
  get cssText(): string {
    return stylesOf(this.#controller.scope).cssText;
  }

  /** The tokens whose absence prunes something. */
  get missing(): string[] {
    return [...(this.#controller.scope.state?.style.missing ?? [])];
  }

  /** Resolves once the present inputs are applied, with files, fonts and images settled. */
  get ready(): Promise<void> {
    return this.#controller.whenReady();
  }

  /** Switches to a named theme or `"system"`, and stores the choice. */
  setTheme(name: ThemeName): void {
    const { scope, reader } = this.#controller;
    // An inner provider that only forces the page leaves the page's choice to the outer one.
    if (this.global && this.forcedTheme && !this.storageKey && scope.outer)
      return scope.outer.provider.setTheme(name);
    this.#controller.change((themeSet, canCheckNames) => {
      const isName = typeof name === 'string';
      if (isName ? canCheckNames : !isObject(name)) checkThemeName(themeSet, name);
      this.theme = name;
      // Tokens are shown, but have no name to store.
      if (isName) reader.choice.write(this.ownerDocument.defaultView, this, name);
    });
  }

  /** Switches an axis to one of its values or `"system"`, and stores the choice. */
  setAxis<Axis extends AxisName>(axis: Axis, value: AxisValueName<Axis>): void {
    this.#controller.change(() => this.#controller.reader.features.call('setAxis', axis, value));
  }

  /** Merges tokens into named themes. */
  updateThemes(partial: NamedThemes): void {
    const { reader, report } = this.#controller;
    this.#controller.change((themeSet, canCheckNames) => {
      const update = readThemes(partial, report);
      if (canCheckNames) checkThemeSet(mergeThemeSets([themeSet, update]));
      reader.themeSets.addUpdate(update);
    });
  }

  /** Themes an element outside the subtree, such as a portal. Returns a function that undoes it. */
  attach(element: Element): () => void {
    return this.#controller.reader.features.call('attach', element);
  }

  // The components take the steps of an update through the next three methods, because the element
  // may come from another copy of the package, which has its own queue.

  /** @internal */
  peekState(outer?: ElementState): ElementState {
    return this.#controller.scope.peek(outer);
  }

  /** @internal */
  applyQueued(): void {
    applyQueued();
  }

  /** @internal */
  announceApplied(): void {
    announceWithin(this.#controller.scope);
  }

  /** @internal */
  override requestUpdate(...request: Parameters<ReactiveElement['requestUpdate']>): void {
    // Lit's own constructor calls this without a name, before there is a controller.
    if (request[0] && #controller in this) {
      const { reader, scope } = this.#controller;
      // Once the page sets `theme`, even to the same name, another tab's choice no longer clears it.
      if (request[0] === 'theme') reader.choice.current = undefined;
      // Setting an address again, even to the same one, asks again for the files that have failed.
      if (request[0] === 'src' || request[0] === 'themesSrc') this.#controller.retry();
      if (request[0] === 'contents' && this.shadowRoot) stylesOf(scope).restyleHost();
    }
    super.requestUpdate(...request);
  }

  /** @internal */
  override attachInternals(): ElementInternals {
    // Internals can be attached only once, and both a subclass and our marks may need them.
    return (this.#internals ??= super.attachInternals?.());
  }

  /** @internal */
  protected override createRenderRoot(): ShadowRoot {
    const root = this.attachShadow({ mode: 'open' });
    root.append(this.ownerDocument.createElement('slot'));
    return root;
  }
}
