import { flatChildren } from '../../../dom/tree.js';
import { isSameLook } from '../compare.js';
import type { LiveLook, ProviderHost } from '../host.js';
import { connectedProviders, regionAround, regions } from './registry.js';

/** Regions from another copy of the package are found, but not nested with. */
export const asRegion = (region: unknown): Region | undefined =>
  region instanceof Region ? region : undefined;

export const regionOf = (element?: Element): Region | undefined => asRegion(regions.get(element!));

/** What a region needs from whoever made it. */
export interface RegionOwner {
  resolve(outer: LiveLook | undefined, isConfined: boolean): LiveLook;
  /** Runs a pending update at once. */
  flush?(): void;
  afterPaint?(look: LiveLook): void;
}

/** A provider or one of its portals, with its subtree, in the tree of nested providers. */
export class Region {
  /** Goes up whenever any region changes its place. */
  static moves = 0;

  readonly element: Element;
  readonly provider: ProviderHost;
  readonly owner: RegionOwner;
  /** The region that it inherits from. For a portal, its provider's. */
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
    regions.set(element, this);
  }

  get isPortal(): boolean {
    return this.element !== this.provider;
  }

  /** The elements that are attached to this region. */
  get portals(): Element[] {
    return [...(this.#inner ?? [])]
      .filter(({ isPortal }) => isPortal)
      .map(({ element }) => element);
  }

  /** This region and all that inherit from it. */
  withInner(): Region[] {
    return [
      this,
      ...[...(this.#inner ?? [])].flatMap((region) => (region.look ? region.withInner() : [])),
    ];
  }

  /** Brings the providers from the outermost to this one up to date. */
  catchUp(): void {
    this.outer?.catchUp();
    this.owner.flush?.();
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
    this.link(provider.isConnected ? asRegion(regionAround(provider)) : undefined);
    provider.requestUpdate();
  }

  link(outer?: Region): void {
    // A portal may hold the very provider that it belongs to.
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
      if (!region.isPortal && region.outer !== regionAround(region.element)) region.relink();
    }
  }

  /** Resolves this region's look, then those that start from it. Gives the regions resolved. */
  refresh(isForced = false): Region[] {
    const before = this.look;
    const look = (this.look = this.owner.resolve(this.outer?.look, this.#isConfined));
    const isChanged = isForced || this.#hasMoved || !isSameLook(before, look);
    this.#hasMoved = false;
    if (!this.#inner) return [this];
    // Portals have no updates of their own.
    const affected = [...this.#inner].filter((region) => isChanged || region.isPortal);
    return [this, ...affected.flatMap((region) => region.refresh(isChanged))];
  }
}
