import type { ReactiveController, ReactiveControllerHost } from '@lit/reactive-element';
import type { ResolvedAxes, ThemeSetters, Tokens } from '../../choice/names.js';
import { onePer } from '../../core/cache.js';
import { attempt, ThemeError, type Report } from '../../core/errors.js';
import type { Scheme } from '../../core/scheme.js';
import { dispatchError } from '../../provider/events.js';
import type { ElementState } from '../../provider/nesting.js';
import type { ThemeProviderElement } from '../../provider/theme-provider-element.js';
import type { CssResult } from '../../style/options.js';
import type { ThemeInput } from '../../themes/theme-input.js';
import { ComponentStyles } from './component-styles.js';
import { NearestProvider } from './nearest-provider.js';

type Host = ReactiveControllerHost &
  HTMLElement & {
    readonly renderRoot?: HTMLElement | DocumentFragment;
    readonly hasUpdated?: boolean;
  };

const EMPTY = Object.freeze({});

const namesIn = onePer(({ themes }: ElementState['themeSet']) => Object.freeze([...themes.keys()]));
const namesOf = (state?: ElementState): readonly string[] => (state ? namesIn(state.themeSet) : []);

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
  #state?: ElementState;
  /** Reading built-in tokens makes the browser compute styles, so only those given out are compared. */
  #givenTokens?: Tokens;
  #hasStarted = false;

  constructor(host: Host, css?: string | CssResult | null) {
    this.#host = host;
    if (css) this.#styles = new ComponentStyles(host, textOf(css), this.#report);
    this.#nearest = new NearestProvider(host, (isAnnounced) => this.#update(isAnnounced));
    host.addController(this);
  }

  /** What the page, the visitor or a default asks for, which may be `"system"`. */
  get theme(): ThemeInput | undefined {
    return this.#current()?.detail.theme;
  }

  /** The name of the theme that is shown. */
  get resolvedTheme(): string | undefined {
    return this.#current()?.detail.resolvedTheme;
  }

  /** Whether that theme is light or dark, where that is known. */
  get scheme(): Scheme | undefined {
    return this.#current()?.detail.scheme;
  }

  /** The forced theme, while there is one. */
  get forcedTheme(): string | undefined {
    return this.#current()?.detail.forcedTheme;
  }

  /** The tokens that apply, by their flat names. */
  get tokens(): Tokens {
    return (this.#givenTokens = this.#current()?.detail.tokens ?? EMPTY);
  }

  /** The names of the themes that can be chosen. */
  get themeNames(): readonly string[] {
    return namesOf(this.#current());
  }

  /** The value of each axis. */
  get resolvedAxes(): ResolvedAxes {
    return this.#current()?.detail.resolvedAxes ?? EMPTY;
  }

  /** Switches to a named theme or `"system"`, and stores the choice. */
  readonly setTheme: ThemeSetters['setTheme'] = (name) => this.#provider().setTheme(name);

  /** Switches an axis to one of its values or `"system"`, and stores the choice. */
  readonly setAxis: ThemeSetters['setAxis'] = (axis, value) =>
    this.#provider().setAxis(axis, value);

  hostConnected(): void {
    if (this.#host.hasUpdated || this.#hasStarted) this.#start();
    // A component may put off its first update until it has a theme.
    else queueMicrotask(() => this.hostUpdate());
  }

  /** A provider may get its properties after the component has connected, so following waits until now. */
  hostUpdate(): void {
    if (!this.#hasStarted && this.#host.isConnected) this.#start();
  }

  hostDisconnected(): void {
    this.#nearest.stop();
    this.#styles?.remove();
  }

  #start(): void {
    this.#hasStarted = true;
    this.#nearest.check();
  }

  /** `connectedCallback` and `willUpdate` may read the fields before the first `hostUpdate`. */
  #current(): ElementState | undefined {
    return this.#hasStarted ? this.#state : this.#nearest.find()?.peekState();
  }

  #provider(): ThemeProviderElement {
    const provider = this.#nearest.find();
    if (provider) return provider;
    throw new ThemeError('no-provider', `<${this.#host.localName}> is in no <theme-provider>`);
  }

  #update(isAnnounced: boolean): void {
    const host = this.#host;
    const last = this.#state;
    const state = this.#nearest.provider?.peekState();
    const isSameTheme = state?.detail === last?.detail;
    // A theme that the provider has yet to announce may be waiting for a view transition.
    if (state && !isSameTheme && !isAnnounced) return;
    this.#state = state;
    const hasOtherTokens = this.#givenTokens && this.#givenTokens !== this.tokens;
    if (!isSameTheme || hasOtherTokens || `${namesOf(state)}` !== `${namesOf(last)}`)
      host.requestUpdate();
    const root = host.renderRoot ?? host.shadowRoot ?? host;
    attempt(() => this.#styles?.apply(root, state), this.#report);
  }
}
