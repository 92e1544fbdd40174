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
import type { ThemeProviderElement } from '../../provider/theme-provider-element.js';
import type { ProviderProperties } from './properties.js';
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

export interface BindingOptions {
  outer?: Binding;
  nonce?: string;
  as?: string;
}

/** A hidden provider gives up these properties, because they reach beyond what is hidden. */
const WHILE_HIDDEN: ProviderProperties = { global: false, portals: undefined };

/** `axes` is compared by content, because it is most often a new object at each render. */
const isSame = (
  name: keyof ProviderProperties,
  a: ProviderProperties,
  b: ProviderProperties,
): boolean => (name === 'axes' ? keyOf(a.axes) === keyOf(b.axes) : a[name] === b[name]);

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
  #properties: ProviderProperties = {};
  /** The properties that the element has been given so far. */
  #assigned: ProviderProperties = {};
  #listeners: ThemeListeners = {};
  #isHidden = false;
  #isCommitted = false;
  #state?: ThemeState;
  #snapshot?: ThemeSnapshot;
  /** Many providers have no `useTheme` inside, so the snapshot is made only when asked for. */
  #isStale = false;
  #hasMissedFirstTheme = false;
  /** A child's effects run before its provider's, so their calls of `setTheme` have to wait. */
  readonly #earlyChoices: (() => void)[] = [];

  constructor(properties: ProviderProperties, { outer, nonce, as }: BindingOptions) {
    this.tag = providerTag(as, outer?.tag, (problem) => this.#problems.push(problem));
    this.#outer = outer?.tag === this.tag ? outer : undefined;
    this.serverView = new ServerView(
      properties,
      this.#outer?.serverView,
      nonce ?? outer?.serverView.nonce,
    );
  }

  get element(): ThemeProviderElement | undefined {
    return this.#element;
  }

  /** A provider with `global` or `portals` binds late, because React may yet hide it. */
  get canBindEarly(): boolean {
    const { global, portals } = this.#properties;
    return !global && !portals && (!this.#outer || !!this.#outer.#element);
  }

  readonly getSnapshot = (): ThemeSnapshot => {
    if (this.#isStale) this.#read();
    return this.#snapshot ?? this.serverView.snapshot;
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
    this.#isHidden = true;
    if (this.#outer) this.#outer.#inner.delete(this);
    if (this.#element?.isConnected) this.#write();
  }

  resume(): void {
    this.#isHidden = false;
    if (this.#outer) this.#outer.#inner.add(this);
    this.#write();
  }

  /** Applies the theme at once, so that effects find the page and `useTheme` in agreement. */
  apply(): void {
    this.resume();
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
    const wanted = this.#isHidden ? { ...this.#properties, ...WHILE_HIDDEN } : this.#properties;
    if (!element || wanted === before) return;
    for (const name of Object.keys({ ...before, ...wanted }) as (keyof ProviderProperties)[])
      if (!isSame(name, wanted, before)) Object.assign(element, { [name]: wanted[name] });
    this.#assigned = wanted;
    if (element.isUpdatePending) noteWritten(element);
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
    this.#state = state;
    this.#snapshot = {
      ...state,
      themeNames: hasSameNames ? this.#snapshot!.themeNames : themeNames,
    };
  }
}
