import type { ThemeName } from '../choice/names.js';
import { ThemeError } from '../core/errors.js';
import { IterableWeakSet } from '../core/iterable-weak-set.js';
import { flatAncestry, flatChildren } from '../dom/tree.js';
import { isSameState, type ElementState, type ProviderHost } from './state.js';
import { ProviderWatcher } from './watcher.js';

/** Regions from another copy of the package are found, but not nested with. */
export const asScope = (scope: unknown): Scope | undefined =>
  scope instanceof Scope ? scope : undefined;

export const scopeOf = (element?: Element): Scope | undefined => asScope(scopes.get(element!));

function outerScopeOf(provider: ProviderHost): Scope | undefined {
  const around = asScope(scopeAround(provider));
  return around?.provider.family === provider.family ? around : undefined;
}

/** What a region needs from whoever made it. */
export interface ScopeOwner {
  computeState(outer: ElementState | undefined, isConfined: boolean): ElementState;
  /** Runs a pending update at once. Without this, the region is updated with its outer one. */
  updateNow?(): void;
  announce(state: ElementState): void;
}

/** A provider, or another element that it themes, with its subtree, in the tree of nested ones. */
export class Scope {
  /** Goes up whenever any region changes its place. */
  static moves = 0;

  readonly element: Element;
  readonly provider: ProviderHost;
  readonly owner: ScopeOwner;
  readonly watcher: ProviderWatcher;
  /** The region that it inherits from. */
  outer?: Scope;
  state?: ElementState;
  #inner?: Set<Scope>;
  /** Stays set: a change restyles the whole subtree, and inner providers may come and go. */
  #isConfined = false;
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

  /** The regions that inherit directly from this one. */
  get inner(): Scope[] {
    return [...(this.#inner ?? [])];
  }

  /** This region and all that inherit from it. */
  withInner(): Scope[] {
    return [this, ...this.inner.flatMap((scope) => (scope.state ? scope.withInner() : []))];
  }

  /** Brings the providers from the outermost to this one up to date. */
  updateWithOuter(): void {
    this.outer?.updateWithOuter();
    this.owner.updateNow?.();
  }

  /** Gives the providers inside it that have just come their first update. */
  updateNewInner(): void {
    for (const scope of this.inner) {
      if (!scope.state) scope.owner.updateNow?.();
      scope.updateNewInner();
    }
  }

  /** The look that the present inputs come to, without applying it. */
  peek(): ElementState {
    const outer = this.outer?.peek();
    const isCurrent = this.state && !this.provider.isUpdatePending && outer === this.outer?.state;
    return isCurrent ? this.state! : this.owner.computeState(outer, this.#isConfined);
  }

  /** Gives a provider its place in the tree, or takes it out. */
  relink(): void {
    const { provider } = this;
    connectedProviders[provider.isConnected ? 'add' : 'delete'](provider);
    this.link(provider.isConnected ? outerScopeOf(provider) : undefined);
    provider.requestUpdate();
  }

  link(outer?: Scope): void {
    // A region may hold the very provider that it belongs to.
    for (let above = outer; above; above = above.outer) if (above === this) return;
    if (this.outer) this.outer.#inner!.delete(this);
    this.outer = outer;
    this.#hasMoved = true;
    Scope.moves++;
    if (!outer) return;
    (outer.#inner ??= new Set()).add(this);
    if (!outer.#isConfined && outer.element.contains(this.element)) {
      outer.#isConfined = true;
      outer.provider.requestUpdate();
    }
  }

  /** Relinks the providers that have come inside this region, or left it, without moving. */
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

  /** Resolves this region's look, then those that start from it. Gives the regions resolved. */
  refresh(isForced = false): Scope[] {
    const before = this.state;
    const state = (this.state = this.owner.computeState(this.outer?.state, this.#isConfined));
    const isChanged = isForced || this.#hasMoved || !isSameState(before, state);
    this.#hasMoved = false;
    if (!this.#inner) return [this];
    // A provider before its first may still lack its inputs.
    const affected = [...this.#inner].filter(
      (scope) => !scope.owner.updateNow || (isChanged && scope.state),
    );
    return [this, ...affected.flatMap((scope) => scope.refresh(isChanged))];
  }
}

/** All that is known of a region from another copy of this package. */
interface AnyScope {
  provider: ProviderHost;
}

type Registry = [scopes: WeakMap<Element, AnyScope>, connected: IterableWeakSet<ProviderHost>];

// Shared with any other copy of this package on the page, so that its functions find our providers.
export const [scopes, connectedProviders] = ((globalThis as Record<symbol, Registry | undefined>)[
  Symbol.for('theme-provider-element.registry')
] ??= [new WeakMap(), new IterableWeakSet()]);

export function scopeAround(element: Element): AnyScope | undefined {
  for (const ancestor of flatAncestry(element)) {
    if (ancestor !== element && scopes.has(ancestor)) return scopes.get(ancestor);
  }
}

export const nearestProvider = (element: Element): ProviderHost | undefined =>
  (scopes.get(element) ?? scopeAround(element))?.provider;

/** A provider may lie in another region of its own. */
const isOutermost = (provider: ProviderHost): boolean =>
  (scopeAround(provider)?.provider ?? provider) === provider;

/** The provider nearest to `element`, or else the first outermost one in its document. */
export function findProvider(element?: Element): ProviderHost | undefined {
  const page = element?.ownerDocument ?? globalThis.document;
  const nearest = element && nearestProvider(element);
  if (nearest) return nearest;
  const outermost = [...connectedProviders]
    .filter((provider) => provider.ownerDocument === page && isOutermost(provider))
    .sort((a, b) => (a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_PRECEDING ? 1 : -1));
  // The page means its own provider, and not a widget's that happens to come first.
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
