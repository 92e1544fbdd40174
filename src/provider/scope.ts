import type { ThemeName } from '../choice/names.js';
import { ThemeError } from '../core/errors.js';
import { IterableWeakSet } from '../core/iterable-weak-set.js';
import { flatAncestry, flatChildren } from '../dom/tree.js';
import { isSameLook, type LiveLook, type ProviderHost } from './state.js';
import { PageFollower } from './watcher.js';

/** Regions from another copy of the package are found, but not nested with. */
export const asRegion = (region: unknown): Region | undefined =>
  region instanceof Region ? region : undefined;

export const regionOf = (element?: Element): Region | undefined => asRegion(regions.get(element!));

function outerRegionOf(provider: ProviderHost): Region | undefined {
  const around = asRegion(regionAround(provider));
  return around?.provider.family === provider.family ? around : undefined;
}

/** What a region needs from whoever made it. */
export interface RegionOwner {
  resolve(outer: LiveLook | undefined, isConfined: boolean): LiveLook;
  /** Runs a pending update at once. Without this, the region is updated with its outer one. */
  flush?(): void;
  /** Gives whether the region may be painted. */
  beforePaint?(look: LiveLook): boolean;
  afterPaint(look: LiveLook): void;
}

/** A provider, or another element that it themes, with its subtree, in the tree of nested ones. */
export class Region {
  /** Goes up whenever any region changes its place. */
  static moves = 0;

  readonly element: Element;
  readonly provider: ProviderHost;
  readonly owner: RegionOwner;
  readonly follower: PageFollower;
  /** The region that it inherits from. */
  outer?: Region;
  look?: LiveLook;
  #inner?: Set<Region>;
  /** Stays set: a change restyles the whole subtree, and inner providers may come and go. */
  #isConfined = false;
  #hasMoved = false;

  constructor(element: Element, provider: ProviderHost, owner: RegionOwner) {
    this.element = element;
    this.provider = provider;
    this.owner = owner;
    this.follower = new PageFollower(provider);
    regions.set(element, this);
  }

  get isProvider(): boolean {
    return this.element === this.provider;
  }

  /** The regions that inherit directly from this one. */
  get inner(): Region[] {
    return [...(this.#inner ?? [])];
  }

  /** This region and all that inherit from it. */
  withInner(): Region[] {
    return [this, ...this.inner.flatMap((region) => (region.look ? region.withInner() : []))];
  }

  /** Brings the providers from the outermost to this one up to date. */
  catchUp(): void {
    this.outer?.catchUp();
    this.owner.flush?.();
  }

  /** Gives the providers inside it that have just come their first update. */
  catchUpInner(): void {
    for (const region of this.inner) {
      if (!region.look) region.owner.flush?.();
      region.catchUpInner();
    }
  }

  /** The look that the present inputs come to, without applying it. */
  peek(): LiveLook {
    const outer = this.outer?.peek();
    const isCurrent = this.look && !this.provider.isUpdatePending && outer === this.outer?.look;
    return isCurrent ? this.look! : this.owner.resolve(outer, this.#isConfined);
  }

  /** Gives a provider its place in the tree, or takes it out. */
  relink(): void {
    const { provider } = this;
    connectedProviders[provider.isConnected ? 'add' : 'delete'](provider);
    this.link(provider.isConnected ? outerRegionOf(provider) : undefined);
    provider.requestUpdate();
  }

  link(outer?: Region): void {
    // A region may hold the very provider that it belongs to.
    for (let above = outer; above; above = above.outer) if (above === this) return;
    if (this.outer) this.outer.#inner!.delete(this);
    this.outer = outer;
    this.#hasMoved = true;
    Region.moves++;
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
        const region = regionOf(child);
        if (region) candidates.add(region);
        else collect(child);
      }
    };
    if (this.provider.isConnected) collect(this.element);
    for (const region of candidates) {
      if (region.isProvider && region.outer !== outerRegionOf(region.provider)) region.relink();
    }
  }

  /** Resolves this region's look, then those that start from it. Gives the regions resolved. */
  refresh(isForced = false): Region[] {
    const before = this.look;
    const look = (this.look = this.owner.resolve(this.outer?.look, this.#isConfined));
    const isChanged = isForced || this.#hasMoved || !isSameLook(before, look);
    this.#hasMoved = false;
    if (!this.#inner) return [this];
    // A provider before its first may still lack its inputs.
    const affected = [...this.#inner].filter(
      (region) => !region.owner.flush || (isChanged && region.look),
    );
    return [this, ...affected.flatMap((region) => region.refresh(isChanged))];
  }
}

/** All that is known of a region from another copy of this package. */
interface AnyRegion {
  provider: ProviderHost;
}

type Registry = [regions: WeakMap<Element, AnyRegion>, connected: IterableWeakSet<ProviderHost>];

// Shared with any other copy of this package on the page, so that its functions find our providers.
export const [regions, connectedProviders] = ((globalThis as Record<symbol, Registry | undefined>)[
  Symbol.for('theme-provider-element.registry')
] ??= [new WeakMap(), new IterableWeakSet()]);

export function regionAround(element: Element): AnyRegion | undefined {
  for (const ancestor of flatAncestry(element)) {
    if (ancestor !== element && regions.has(ancestor)) return regions.get(ancestor);
  }
}

export const nearestProvider = (element: Element): ProviderHost | undefined =>
  (regions.get(element) ?? regionAround(element))?.provider;

/** A provider may lie in another region of its own. */
const isOutermost = (provider: ProviderHost): boolean =>
  (regionAround(provider)?.provider ?? provider) === provider;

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
