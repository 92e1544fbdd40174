import type { ThemeName } from '../choice/names.js';
import { ThemeError } from '../core/errors.js';
import { IterableWeakSet } from '../core/iterable-weak-set.js';
import { comparePlaces, flatAncestry, flatChildren } from '../dom/tree.js';
import { isGlobal } from '../style/config.js';
import type { ProviderState } from '../style/state.js';
import type { ThemeState } from './events.js';
import type { FeatureHooks } from './features.js';
import type { Progress, ProviderHost, Sources } from './sources.js';
import { ProviderWatcher } from './watcher.js';

/** A scope from another copy of the package is in the registry too, but ours do not nest with it. */
export const asScope = (scope: unknown): Scope | undefined =>
  scope instanceof Scope ? scope : undefined;

export const scopeOf = (element?: Element): Scope | undefined => asScope(scopes.get(element!));

function outerScopeOf(provider: ProviderHost): Scope | undefined {
  const around = asScope(scopeAround(provider));
  return around?.provider.family === provider.family ? around : undefined;
}

/** The state of a provider that is an element on a page. */
export interface ElementState extends ProviderState {
  detail: ThemeState;
  sources: Sources;
  /** The name in storage, whether or not a theme has it. */
  storedName?: string;
  /** The features whose hooks run for this provider. */
  features: FeatureHooks[];
  progress: Progress;
  problems: ThemeError[];
}

/** The provider or portal that a scope belongs to. */
export interface ScopeOwner {
  computeState(outer: ElementState | undefined, hasInnerScopes: boolean): ElementState;
  /** Runs a pending update at once. A portal has none, and is updated with its outer scope. */
  updateNow?(): void;
  announce(state: ElementState): void;
}

/**
 * A provider or a portal with its subtree. Nested scopes form a tree, down which the theme is
 * inherited.
 */
export class Scope {
  /** This count goes up whenever any scope changes its place in the tree. */
  static moves = 0;

  readonly element: Element;
  readonly provider: ProviderHost;
  readonly owner: ScopeOwner;
  readonly watcher: ProviderWatcher;
  /** The scope that this one inherits from. */
  outer?: Scope;
  state?: ElementState;
  #inner?: Set<Scope>;
  /** The flag is never cleared, because clearing it would restyle the whole subtree. */
  #hasInnerScopes = false;
  #hasMoved = false;

  constructor(element: Element, provider: ProviderHost, owner: ScopeOwner) {
    this.element = element;
    this.provider = provider;
    this.owner = owner;
    this.watcher = new ProviderWatcher(provider);
    scopes.set(element, this);
  }

  get isProvider(): boolean {
    return this.element === this.provider;
  }

  /** The scopes that inherit directly from this one. */
  get inner(): Scope[] {
    return [...(this.#inner ?? [])];
  }

  /** Returns this scope and all that inherit from it, except those that have had no update yet. */
  withInner(): Scope[] {
    return [this, ...this.inner.flatMap((scope) => (scope.state ? scope.withInner() : []))];
  }

  /** Runs the pending updates of the providers from the outermost to this one. */
  updateWithOuter(): void {
    this.outer?.updateWithOuter();
    this.owner.updateNow?.();
  }

  /** Runs the first update of each provider that has just been added inside this scope. */
  updateNewInner(): void {
    for (const scope of this.inner) {
      if (!scope.state) scope.owner.updateNow?.();
      scope.updateNewInner();
    }
  }

  /** Returns the state for the present inputs, without applying it. */
  peek(outer: ElementState | undefined = this.outer?.peek()): ElementState {
    const isCurrent = this.state && !this.provider.isUpdatePending && outer === this.outer?.state;
    return isCurrent ? this.state! : this.owner.computeState(outer, this.#hasInnerScopes);
  }

  /** Puts a provider in its place in the tree, or takes it out if it has left the page. */
  relink(): void {
    const { provider } = this;
    connectedProviders[provider.isConnected ? 'add' : 'delete'](provider);
    this.link(provider.isConnected ? outerScopeOf(provider) : undefined);
    provider.requestUpdate();
  }

  link(outer?: Scope): void {
    // A portal such as `<body>` may hold its own provider, which must not make a circle.
    for (let above = outer; above; above = above.outer) if (above === this) return;
    if (this.outer) this.outer.#inner!.delete(this);
    this.outer = outer;
    this.#hasMoved = true;
    Scope.moves++;
    if (!outer) return;
    (outer.#inner ??= new Set()).add(this);
    if (!outer.#hasInnerScopes && outer.element.contains(this.element)) {
      outer.#hasInnerScopes = true;
      outer.provider.requestUpdate();
    }
  }

  /** Relinks the providers that have come inside this scope, or left it, without being moved. */
  relinkInner(): void {
    const candidates = new Set(this.#inner);
    const collect = (element: Element): void => {
      for (const child of flatChildren(element)) {
        const scope = scopeOf(child);
        if (scope) candidates.add(scope);
        else collect(child);
      }
    };
    if (this.provider.isConnected) collect(this.element);
    for (const scope of candidates) {
      if (scope.isProvider && scope.outer !== outerScopeOf(scope.provider)) scope.relink();
    }
  }

  /** Computes this scope's state, then those of the inner scopes that it affects. Returns them all. */
  refresh(isForced = false): Scope[] {
    const before = this.state;
    const state = (this.state = this.owner.computeState(this.outer?.state, this.#hasInnerScopes));
    const isChanged = isForced || this.#hasMoved || !passesOnSame(before, state);
    this.#hasMoved = false;
    if (!this.#inner) return [this];
    // An inner provider without a state is left to its own first update, as its properties may not
    // be set.
    const affected = [...this.#inner].filter(
      (scope) => !scope.owner.updateNow || (isChanged && scope.state),
    );
    return [this, ...affected.flatMap((scope) => scope.refresh(isChanged))];
  }
}

const passedOn = ({
  style,
  themeSet,
  resolvedTheme,
  detail,
  config,
  features,
  progress,
}: ElementState): unknown[] => [
  style.key,
  themeSet,
  resolvedTheme,
  JSON.stringify(detail.resolvedAxes),
  JSON.stringify(config.options.attributeValues),
  features.length,
  JSON.stringify(progress),
  ...Object.values(config.options).filter((option) => typeof option !== 'object'),
];

/** Whether the inner scopes would inherit the same from two states. */
export function passesOnSame(a: ElementState | undefined, b: ElementState): boolean {
  if (!a) return false;
  const [before, after] = [passedOn(a), passedOn(b)];
  return before.length === after.length && after.every((value, index) => value === before[index]);
}

/** This is all that two copies of the package may assume of each other's scopes. */
interface AnyScope {
  provider: ProviderHost;
}

export type Registry = [
  scopes: WeakMap<Element, AnyScope>,
  connected: IterableWeakSet<ProviderHost>,
];

export const REGISTRY = 'theme-provider-element.registry';

// Every copy of this package on the page shares the registry, so that `setTheme` finds any
// provider.
export const [scopes, connectedProviders] = ((globalThis as Record<symbol, Registry | undefined>)[
  Symbol.for(REGISTRY)
] ??= [new WeakMap(), new IterableWeakSet()]);

/** The global providers of a document, in its order. */
export const globalProvidersIn = (page: Document): ProviderHost[] =>
  [...connectedProviders]
    .filter((provider) => provider.global && provider.ownerDocument === page)
    .sort(comparePlaces);

/** Of several scopes that write on one element, the one with the highest rank decides. */
export function rankOf({ provider, state }: Scope): number {
  if (!isGlobal(state!.config)) return state!.config.levels.length;
  return globalProvidersIn(provider.ownerDocument).indexOf(provider) + 1;
}

export function scopeAround(element: Element): AnyScope | undefined {
  for (const ancestor of flatAncestry(element)) {
    if (ancestor !== element && scopes.has(ancestor)) return scopes.get(ancestor);
  }
}

export const nearestProvider = (element: Element): ProviderHost | undefined =>
  (scopes.get(element) ?? scopeAround(element))?.provider;

/** A provider that lies inside one of its own portals still counts as outermost. */
const isOutermost = (provider: ProviderHost): boolean =>
  (scopeAround(provider)?.provider ?? provider) === provider;

/** The provider nearest to `element`, or else the first outermost one in its document. */
export function findProvider(element?: Element): ProviderHost | undefined {
  const page = element?.ownerDocument ?? globalThis.document;
  const nearest = element && nearestProvider(element);
  if (nearest) return nearest;
  const outermost = [...connectedProviders]
    .filter((provider) => provider.ownerDocument === page && isOutermost(provider))
    .sort(comparePlaces);
  // A caller without an element means the page's own provider, and not a widget's that comes first.
  return outermost.find(({ family }) => !family) ?? outermost[0];
}

/** The name of the theme in force at `element`, or else in the document's outermost provider. */
export const currentTheme = (element?: Element): string | undefined =>
  findProvider(element)?.resolvedTheme;

/** Switches the provider nearest to `element`, or else the document's outermost. */
export function setTheme(name: ThemeName, element?: Element): void {
  const provider = findProvider(element);
  if (!provider) throw new ThemeError('no-provider', 'There is no <theme-provider> on the page');
  provider.setTheme(name);
}
