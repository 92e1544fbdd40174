import { Region } from '../../dom/region.js';
import { flatChildren } from '../../dom/tree.js';
import { isSameLook, type Look } from './look.js';
import { connectedProviders, entries, entryAround, type Entry } from './registry.js';
import type { ThemeProviderElement } from './theme-provider-element.js';

/** Providers from another copy of the package are found, but not nested with. */
export const asBranch = (entry?: Entry): Branch | undefined =>
  entry instanceof Branch ? entry : undefined;

type Resolve = (outer: Look | undefined, hasInner: boolean) => Look;

/** A provider, or one of its portals, in the tree of nested providers. */
export class Branch implements Entry {
  readonly element: Element;
  readonly provider: ThemeProviderElement;
  readonly region: Region;
  parent?: Branch;
  look?: Look;
  /** Runs the provider's pending update at once. */
  flush?: () => void;
  onPaint?: (look: Look) => void;
  readonly #children = new Set<Branch>();
  readonly #resolve: Resolve;
  /** Stays set: a change restyles the whole subtree, and inner providers may come and go. */
  #hasInner = false;
  #hasMoved = false;

  constructor(element: Element, provider: ThemeProviderElement, resolve: Resolve) {
    this.element = element;
    this.provider = provider;
    this.region = new Region(element);
    this.#resolve = resolve;
    entries.set(element, this);
  }

  get isPortal(): boolean {
    return this.element !== this.provider;
  }

  /** Brings the providers from the outermost to this one up to date. */
  catchUp(): void {
    this.parent?.catchUp();
    this.flush?.();
  }

  /** Gives a provider its place in the tree, or takes it out. */
  relink(): void {
    const { provider } = this;
    connectedProviders[provider.isConnected ? 'add' : 'delete'](provider);
    this.link(provider.isConnected ? asBranch(entryAround(provider)) : undefined);
    provider.requestUpdate();
  }

  link(parent?: Branch): void {
    // A portal may hold the very provider that it belongs to.
    for (let above = parent; above; above = above.parent) if (above === this) return;
    if (this.parent) this.parent.#children.delete(this);
    this.parent = parent;
    this.#hasMoved = true;
    if (!parent) return;
    parent.#children.add(this);
    if (!parent.#hasInner && parent.element.contains(this.element)) {
      parent.#hasInner = true;
      parent.provider.requestUpdate();
    }
  }

  /** Relinks the providers that have come inside this branch, or left it, without moving. */
  relinkInner(): void {
    const candidates = new Set(this.#children);
    const collect = (element: Element): void => {
      for (const child of flatChildren(element)) {
        const branch = asBranch(entries.get(child));
        if (branch) candidates.add(branch);
        else collect(child);
      }
    };
    if (this.provider.isConnected) collect(this.element);
    for (const branch of candidates) {
      if (!branch.isPortal && branch.parent !== entryAround(branch.element)) branch.relink();
    }
  }

  /** Resolves this branch's look, then those that start from it. Gives the branches resolved. */
  refresh(isForced = false): Branch[] {
    const before = this.look;
    const look = (this.look = this.#resolve(this.parent?.look, this.#hasInner));
    const isChanged = isForced || this.#hasMoved || !isSameLook(before, look);
    this.#hasMoved = false;
    // Portals have no updates of their own.
    const affected = [...this.#children].filter((child) => isChanged || child.isPortal);
    return [this, ...affected.flatMap((child) => child.refresh(isChanged))];
  }
}
