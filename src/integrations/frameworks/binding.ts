import { SERVER_ATTRIBUTE } from '../../core/server-attribute.js';
import { themeContext } from '../../elements/context.js';
import type { ThemeChangeEvent, ThemeErrorEvent, ThemeState } from '../../elements/events.js';
import { paintNow } from '../../elements/provider/effects/batch.js';
import { HYDRATED_ATTRIBUTE } from '../../elements/provider/effects/marks.js';
import type { ThemeProviderElement } from '../../elements/provider/theme-provider-element.js';
import type { ProviderProperties } from './properties.js';
import { registerElements } from './register.js';
import { ServerView } from './server-view.js';
import type { ThemeSnapshot } from './snapshot.js';

export interface ThemeListeners {
  /** Gets the first theme, even one applied before hydration, and each change. Not inner providers'. */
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

/** Ties a framework's component to its `<theme-provider>`: properties in, state and events out. */
export class Binding {
  /** Of the first properties, since part of the page may hydrate after they have changed. */
  readonly serverView: ServerView;
  readonly #outer?: Binding;
  readonly #inner = new Set<Binding>();
  readonly #subscribers = new Set<() => void>();
  #element?: ThemeProviderElement;
  #properties: ProviderProperties = {};
  #listeners: ThemeListeners = {};
  #isCommitted = false;
  #state?: ThemeState;
  #snapshot?: ThemeSnapshot;
  /** Many providers have no `useTheme` inside, so the snapshot is made only when asked for. */
  #isStale = false;
  #hasMissedFirstTheme = false;
  #earlyChoice?: string;

  constructor(properties: ProviderProperties, outer?: Binding, nonce?: string) {
    this.serverView = new ServerView(properties, outer?.serverView, nonce);
    this.#outer = outer;
  }

  readonly getSnapshot = (): ThemeSnapshot => {
    if (this.#isStale) this.#read();
    return this.#snapshot ?? this.serverView.snapshot;
  };

  readonly subscribe = (subscriber: () => void): (() => void) => {
    this.#subscribers.add(subscriber);
    return () => this.#subscribers.delete(subscriber);
  };

  readonly setTheme = (name: string): void => {
    // A child's effects run before its provider's.
    if (this.#isWaiting) this.#earlyChoice = name;
    else this.#element!.setTheme(name);
  };

  /** Sets the properties that have changed, so that another render keeps the visitor's choice. */
  assign(element: ThemeProviderElement, properties: ProviderProperties): void {
    if (element !== this.#element) this.#listenTo(element);
    const before = this.#properties;
    for (const name of Object.keys({ ...before, ...properties }) as (keyof ProviderProperties)[])
      if (properties[name] !== before[name]) Object.assign(element, { [name]: properties[name] });
    this.#properties = properties;
  }

  /**
   * Ends a render: applies the theme at once, so that effects find the page and `useTheme` in
   * agreement. Frameworks commit from the inside out, so an inner provider waits for the outer.
   */
  commit(listeners: ThemeListeners): void {
    this.#listeners = listeners;
    this.#isCommitted = true;
    if (this.#outer) this.#outer.#inner.add(this);
    if (this.#isWaiting) return;
    const bindings = this.#withInner();
    // Lit offers this method to callers, though it types it as protected.
    for (const binding of bindings) binding.#element!['performUpdate']();
    paintNow();
    for (const binding of bindings) binding.#catchUp();
  }

  /** Call ahead of each later render, and on unmounting. */
  release(): void {
    this.#isCommitted = false;
    if (this.#outer) this.#outer.#inner.delete(this);
  }

  get #isWaiting(): boolean {
    return !this.#isCommitted || (!!this.#outer && this.#outer.#isWaiting);
  }

  #withInner(): Binding[] {
    return [this, ...[...this.#inner].flatMap((binding) => binding.#withInner())];
  }

  #listenTo(element: ThemeProviderElement): void {
    registerElements();
    element.toggleAttribute(HYDRATED_ATTRIBUTE, element.hasAttribute(SERVER_ATTRIBUTE));
    this.#element = element;
    this.#properties = {};
    this.#hasMissedFirstTheme = element.hasUpdated;
    element.addEventListener('theme-change', (event) => {
      if (event.composedPath()[0] !== element) return;
      this.#hasMissedFirstTheme = false;
      this.#notify();
      this.#listeners.onThemeChange?.(event);
    });
    element.addEventListener('theme-error', (event) => this.#listeners.onThemeError?.(event));
    // The themes on offer can change with no event.
    element.addController({
      hostUpdated: () => this.#withInner().forEach((binding) => binding.#notify()),
    });
  }

  #catchUp(): void {
    const choice = this.#earlyChoice;
    this.#earlyChoice = undefined;
    this.#notify();
    if (this.#hasMissedFirstTheme) void this.#repeatFirstTheme();
    if (choice !== undefined) this.setTheme(choice);
  }

  /** Only on the element: the page around it has heard it already. */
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
    this.#state = state;
    this.#snapshot = {
      ...state,
      themeNames: hasSameNames ? this.#snapshot!.themeNames : themeNames,
    };
  }
}
