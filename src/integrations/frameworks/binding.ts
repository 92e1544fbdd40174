import type { ThemeError } from '../../core/errors.js';
import { keyOf } from '../../core/hash.js';
import { SERVER_ATTRIBUTE } from '../../core/server-attribute.js';
import { themeContext } from '../../provider/lit-context.js';
import {
  dispatchError,
  type ThemeChangeEvent,
  type ThemeErrorEvent,
  type ThemeState,
} from '../../provider/events.js';
import { HYDRATED_ATTRIBUTE } from '../../provider/marks.js';
import type { ElementState } from '../../provider/nesting.js';
import type { ThemeProviderElement } from '../../provider/theme-provider-element.js';
import type { ComponentOptions, ProviderProperties } from './properties.js';
import { providerTag, registerProvider, upgrade } from './register.js';
import { ServerView, type ThemeSnapshot } from './server-view.js';

export interface ThemeListeners {
  /** Gets this provider's first theme, even if that came before hydration, and each change. */
  onThemeChange?: (event: ThemeChangeEvent) => void;
  /** Gets the problems of this provider and of those inside it. */
  onThemeError?: (event: ThemeErrorEvent) => void;
}

function requestState(element: Element): ThemeState {
  let state: ThemeState;
  const callback = (given: ThemeState): unknown => (state = given);
  const request = { context: themeContext, contextTarget: element.shadowRoot, callback };
  element.dispatchEvent(Object.assign(new Event('context-request'), request));
  return state!;
}

export interface BindingOptions extends ComponentOptions {
  outer?: Binding;
}

/**
 * The properties that an element does not get while it is out of sight. `global` and `portals` reach
 * beyond what is hidden, and a transition needs an earlier theme that the visitor has seen.
 */
const WITHHELD = {
  hidden: { global: false, portals: undefined, transition: undefined },
  appearing: { transition: undefined },
  shown: undefined,
};

/** `axes` and `attributeValues` are compared by content, because they are most often new objects at each render. */
const isSame = (
  name: keyof ProviderProperties,
  a: ProviderProperties,
  b: ProviderProperties,
): boolean =>
  name === 'axes' || name === 'attributeValues'
    ? keyOf(a[name]) === keyOf(b[name])
    : a[name] === b[name];

/** The elements with new properties. The first `apply` of a render updates them all together. */
const written = new Set<ThemeProviderElement>();

function noteWritten(element: ThemeProviderElement): void {
  if (!written.size) queueMicrotask(() => written.clear());
  written.add(element);
}

// Lit offers this method to callers, though it types it as protected.
const update = (element: ThemeProviderElement): void => element['performUpdate']();

/**
 * Ties a framework's component to its `<theme-provider>`: properties go in, and state and events
 * come out. Each render calls `assign`, then `apply` ahead of its children's effects, then
 * `commit`.
 */
export class Binding {
  readonly tag: string;
  /** The view keeps the first properties, because part of the page may hydrate after they change. */
  readonly serverView: ServerView;
  readonly #outer?: Binding;
  readonly #inner = new Set<Binding>();
  readonly #subscribers = new Set<() => void>();
  readonly #problems: ThemeError[] = [];
  #element?: ThemeProviderElement;
  #properties: ProviderProperties;
  /** The properties that the element has been given so far. */
  #assigned: ProviderProperties = {};
  #listeners: ThemeListeners = {};
  #visibility: keyof typeof WITHHELD = 'appearing';
  #isCommitted = false;
  #predicted?: ElementState;
  #state?: ThemeState;
  #snapshot?: ThemeSnapshot;
  /** Many providers have no `useTheme` inside, so the snapshot is made only when asked for. */
  #isStale = false;
  #hasMissedFirstTheme = false;
  /** A child's effects run before its provider's, so their calls of `setTheme` have to wait. */
  readonly #earlyChoices: (() => void)[] = [];

  constructor(properties: ProviderProperties, { outer, as, nonce, scriptProps }: BindingOptions) {
    this.tag = providerTag(as, outer?.tag, (problem) => this.#problems.push(problem));
    this.#outer = outer?.tag === this.tag ? outer : undefined;
    this.#properties = properties;
    const inherited = {
      nonce: nonce ?? outer?.serverView.nonce,
      scriptProps: scriptProps ?? outer?.serverView.scriptProps,
    };
    this.serverView = new ServerView(properties, inherited, this.#outer?.serverView);
  }

  get element(): ThemeProviderElement | undefined {
    return this.#element;
  }

  /** A provider with `global` or `portals` binds late, because React may yet hide it. */
  get canBindEarly(): boolean {
    const { global, portals } = this.#properties;
    return !global && !portals && (!this.#outer || !!this.#outer.#element);
  }

  /** Only a browser asks for the snapshot, and may do so before there is an element. */
  readonly getSnapshot = (): ThemeSnapshot => {
    if (this.#isStale) this.#read();
    return (this.#snapshot ??= this.#firstSnapshot());
  };

  readonly subscribe = (subscriber: () => void): (() => void) => {
    this.#subscribers.add(subscriber);
    return () => this.#subscribers.delete(subscriber);
  };

  readonly setTheme = (name: string): void => this.#choose(() => this.#element!.setTheme(name));

  readonly setAxis = (axis: string, value: string): void =>
    this.#choose(() => this.#element!.setAxis(axis, value));

  /** Connects the binding to its element. It is called once, as soon as there is one. */
  bind(element: ThemeProviderElement): void {
    registerProvider(this.tag);
    upgrade(element);
    element.toggleAttribute(HYDRATED_ATTRIBUTE, element.hasAttribute(SERVER_ATTRIBUTE));
    this.#element = element;
    this.#listenTo(element);
    this.#write();
  }

  assign(properties: ProviderProperties, listeners: ThemeListeners): void {
    this.#properties = properties;
    this.#listeners = listeners;
    this.#write();
  }

  /** Runs on unmounting, and when the framework hides the element but leaves it in the document. */
  release(): void {
    this.#visibility = 'hidden';
    if (this.#outer) this.#outer.#inner.delete(this);
    if (this.#element?.isConnected) this.#write();
  }

  resume(visibility: 'appearing' | 'shown' = 'shown'): void {
    this.#visibility = visibility;
    if (this.#outer) this.#outer.#inner.add(this);
    this.#write();
  }

  /** Applies the theme at once, so that effects find the page and `useTheme` in agreement. */
  apply(): void {
    this.resume(this.#visibility === 'shown' ? 'shown' : 'appearing');
    update(this.#element!);
    for (const element of written) if (element.isConnected) update(element);
    written.clear();
    // An element from an older copy of the package lacks the method, and applies in a microtask.
    this.#element!.applyQueued?.();
  }

  /** Announces the theme, now that the children have had their turn to add listeners. */
  commit(): void {
    const choices = this.#earlyChoices.splice(0);
    this.#isCommitted = true;
    this.apply();
    this.resume();
    this.#element!.announceApplied?.();
    for (const problem of this.#problems.splice(0)) dispatchError(this.#element!, problem);
    for (const binding of this.#withInner()) binding.#notify();
    if (this.#hasMissedFirstTheme) void this.#repeatFirstTheme();
    for (const choose of choices) choose();
  }

  #choose(choose: () => void): void {
    if (this.#isCommitted) choose();
    else this.#earlyChoices.push(choose);
  }

  /** Sets only the properties that have changed, so that another render keeps the visitor's choice. */
  #write(): void {
    const element = this.#element;
    const before = this.#assigned;
    const withheld = WITHHELD[this.#visibility];
    const wanted = withheld ? { ...this.#properties, ...withheld } : this.#properties;
    if (!element || wanted === before) return;
    for (const name of Object.keys({ ...before, ...wanted }) as (keyof ProviderProperties)[])
      if (!isSame(name, wanted, before)) Object.assign(element, { [name]: wanted[name] });
    this.#assigned = wanted;
    if (element.isUpdatePending) noteWritten(element);
  }

  /** Returns the element's state, or until it has one, the state that it will start with. */
  #peek(): ElementState | undefined {
    if (this.#element?.hasUpdated) return this.#element.peekState?.();
    return (this.#predicted ??= this.#predict());
  }

  /** Works out the first state on an element that never joins the page, and so changes nothing. */
  #predict(): ElementState | undefined {
    const outer = this.#outer;
    const outerState = outer && outer.#peek();
    const { global, themesSrc } = this.#properties;
    // Nothing is known of a file of themes yet, and a test's renderer may have no DOM.
    if (themesSrc || (outer && !outerState) || !globalThis.customElements?.get(this.tag)) return;
    // What this render forces is not on the page yet, and will outrank what is.
    const isInForcedPage = global && outer && outer.#properties.global;
    const forcedTheme =
      this.#properties.forcedTheme || (isInForcedPage ? outerState!.forcedTheme : undefined);
    const forcing = forcedTheme && { forcedTheme, global: false };
    // The CSS decides no theme, and could start to load files.
    const withoutCss = { css: undefined, src: undefined };
    const standIn = document.createElement(this.tag) as ThemeProviderElement;
    // `darkSelector` is matched against the ancestors, of which only these are known so far.
    Object.defineProperty(standIn, 'parentElement', { value: outer?.element ?? document.body });
    return Object.assign(standIn, this.#properties, forcing, withoutCss).peekState?.(outerState);
  }

  #firstSnapshot(): ThemeSnapshot {
    const state = this.#peek();
    if (!state) return this.serverView.snapshot;
    return { ...state.detail, themeNames: [...state.themeSet.themes.keys()] };
  }

  #withInner(): Binding[] {
    return [this, ...[...this.#inner].flatMap((binding) => binding.#withInner())];
  }

  #listenTo(element: ThemeProviderElement): void {
    this.#hasMissedFirstTheme = element.hasUpdated;
    element.addEventListener('theme-change', (event) => {
      if (event.composedPath()[0] !== element) return;
      this.#hasMissedFirstTheme = false;
      this.#notify();
      this.#listeners.onThemeChange?.(event);
    });
    element.addEventListener('theme-error', (event) => this.#listeners.onThemeError?.(event));
    // The list of themes can change without an event.
    element.addController({
      hostUpdated: () => this.#withInner().forEach((binding) => binding.#notify()),
    });
  }

  /** The repeated event does not bubble, because the page around the element has heard it already. */
  async #repeatFirstTheme(): Promise<void> {
    await this.#element!.ready;
    if (!this.#hasMissedFirstTheme) return;
    const detail = requestState(this.#element!);
    this.#element!.dispatchEvent(new CustomEvent('theme-change', { detail }));
  }

  #notify(): void {
    this.#isStale = this.#element!.hasUpdated;
    const before = this.#snapshot;
    if (this.#isStale && this.#subscribers.size) this.#read();
    if (this.#snapshot !== before) for (const subscriber of [...this.#subscribers]) subscriber();
  }

  #read(): void {
    const element = this.#element!;
    this.#isStale = false;
    const state = requestState(element);
    const { themeNames } = element;
    const hasSameNames = JSON.stringify(themeNames) === JSON.stringify(this.#snapshot?.themeNames);
    if (state === this.#state && hasSameNames) return;
    const snapshot = {
      ...state,
      themeNames: hasSameNames ? this.#snapshot!.themeNames : themeNames,
    };
    // If the first render was right, it need not be repeated.
    if (this.#state || keyOf(snapshot) !== keyOf(this.#snapshot)) this.#snapshot = snapshot;
    this.#state = state;
  }
}
