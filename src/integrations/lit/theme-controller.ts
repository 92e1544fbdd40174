import type { ReactiveController, ReactiveControllerHost } from '@lit/reactive-element';
import type { ResolvedAxes, ThemeSetters, Tokens } from '../../choice/names.js';
import { attempt, ThemeError, type Report } from '../../core/errors.js';
import type { Scheme } from '../../core/scheme.js';
import { dispatchError, type ThemeState } from '../../provider/events.js';
import type { ThemeProviderElement } from '../../provider/theme-provider-element.js';
import type { CssResult } from '../../style/options.js';
import type { ThemeInput } from '../../themes/theme-input.js';
import { ComponentStyles } from './component-styles.js';
import { NearestProvider } from './nearest-provider.js';

type Host = ReactiveControllerHost &
  HTMLElement & { readonly renderRoot?: HTMLElement | DocumentFragment };

const EMPTY = Object.freeze({});

function textOf(css: string | CssResult): string {
  const text = typeof css === 'string' ? css : css.cssText;
  if (typeof text === 'string') return text;
  const message = "The CSS of a ThemeController must be a string or one result of Lit's css tag";
  throw new ThemeError('invalid-option', message);
}

/**
 * Gives a Lit component the theme of its nearest provider, and renders it again when that changes.
 * Themable CSS is filled, pruned, and adopted after the component's own styles.
 */
export class ThemeController implements ReactiveController, ThemeSetters {
  readonly #host: Host;
  readonly #styles?: ComponentStyles;
  readonly #nearest: NearestProvider;
  readonly #report: Report = (problem) => dispatchError(this.#host, problem);
  #state?: ThemeState;
  #tokens: Tokens = EMPTY;
  #themeNames: readonly string[] = [];
  #hasRendered = false;

  constructor(host: Host, css?: string | CssResult | null) {
    this.#host = host;
    if (css) this.#styles = new ComponentStyles(host, textOf(css), this.#report);
    this.#nearest = new NearestProvider(host, (state) => this.#update(state));
    host.addController(this);
  }

  /** What the page, the visitor or a default asks for, which may be `"system"`. */
  get theme(): ThemeInput | undefined {
    return this.#state?.theme;
  }

  /** The name of the theme that is shown. */
  get resolvedTheme(): string | undefined {
    return this.#state?.resolvedTheme;
  }

  /** Whether that theme is light or dark, where that is known. */
  get scheme(): Scheme | undefined {
    return this.#state?.scheme;
  }

  /** The forced theme, while there is one. */
  get forcedTheme(): string | undefined {
    return this.#state?.forcedTheme;
  }

  /** The tokens that apply, by their flat names. */
  get tokens(): Tokens {
    return this.#tokens;
  }

  /** The names of the themes that can be chosen. */
  get themeNames(): readonly string[] {
    return this.#themeNames;
  }

  /** The value of each axis. */
  get resolvedAxes(): ResolvedAxes {
    return this.#state?.resolvedAxes ?? EMPTY;
  }

  /** Switches to a named theme or `"system"`, and stores the choice. */
  readonly setTheme: ThemeSetters['setTheme'] = (name) => this.#provider().setTheme(name);

  /** Switches an axis to one of its values or `"system"`, and stores the choice. */
  readonly setAxis: ThemeSetters['setAxis'] = (axis, value) =>
    this.#provider().setAxis(axis, value);

  hostConnected(): void {
    this.#nearest.start();
  }

  /** A provider may get its properties after the component has connected, and announces them later. */
  hostUpdate(): void {
    if (!this.#hasRendered && this.#host.isConnected) this.#nearest.start();
    this.#hasRendered = true;
  }

  hostDisconnected(): void {
    this.#nearest.stop();
    this.#styles?.remove();
  }

  #provider(): ThemeProviderElement {
    const { provider } = this.#nearest;
    if (provider) return provider;
    throw new ThemeError('no-provider', `<${this.#host.localName}> is in no <theme-provider>`);
  }

  /** Takes a state, or without one keeps the last, and reads again what no event announces. */
  #update(announced: ThemeState | undefined): void {
    const current = this.#nearest.provider?.peekState();
    const state = current && (announced ?? this.#state);
    const tokens = state?.tokens ?? EMPTY;
    const themeNames = [...(current?.themeSet.themes.keys() ?? [])];
    const hasSameNames = JSON.stringify(themeNames) === JSON.stringify(this.#themeNames);
    if (state !== this.#state || tokens !== this.#tokens || !hasSameNames)
      this.#host.requestUpdate();
    this.#state = state;
    this.#tokens = tokens;
    if (!hasSameNames) this.#themeNames = themeNames;
    const root = this.#host.renderRoot ?? this.#host.shadowRoot ?? this.#host;
    attempt(() => this.#styles?.apply(root, tokens, state?.scheme, current?.config), this.#report);
  }
}
