import type { ReactiveController } from '@lit/reactive-element';
import type { Report } from '../../core/errors.js';
import { inViewTransition } from '../../dom/transitions.js';
import { checkCatalog, mergeCatalogs, readCatalog } from '../../themes/catalog.js';
import { chosenTheme } from '../../themes/choice.js';
import { dispatchError } from '../events.js';
import { Announcer } from './announcer.js';
import { Branch } from './branch.js';
import { attempt } from './input.js';
import type { Look } from './look.js';
import { PageEffects } from './page-effects.js';
import { paintNow, requestPaint } from './painter.js';
import { whenParsed } from './parsing.js';
import { attachPortal } from './portal.js';
import { Printing } from './printing.js';
import { Resolver } from './resolver.js';
import type { ThemeProviderElement } from './theme-provider-element.js';

/** Takes a provider through each update: resolve its look, paint it, announce it. */
export class Driver implements ReactiveController {
  readonly #host: ThemeProviderElement;
  readonly #resolver: Resolver;
  readonly #branch: Branch;
  readonly #effects: PageEffects;
  readonly #announcer: Announcer;
  /** Runs the host's pending update at once. */
  readonly #flush: () => void;
  readonly #report: Report = (problem) => dispatchError(this.#host, problem);
  /** Only then can providers inside it have been connected first. */
  readonly #wasUpgradedInPlace: boolean;
  #parsed?: Promise<unknown>;
  #painted?: Promise<unknown> | void;

  constructor(host: ThemeProviderElement, flush: () => void) {
    (this.#host = host).addController(this);
    this.#flush = flush;
    this.#wasUpgradedInPlace = host.isConnected;
    this.#resolver = new Resolver(host);
    this.#effects = new PageEffects(host);
    this.#announcer = new Announcer(host);
    const printing = new Printing(host, () => {
      requestPaint(this.#branch.refresh(), true);
      paintNow();
    });
    this.#branch = new Branch(host, host, (outer, hasInner) =>
      this.#resolver.resolve(outer, hasInner, printing.isActive),
    );
    this.#branch.onPaint = (look) => this.#afterPaint(look);
    host.addEventListener('slotchange', () => this.#branch.relinkInner());
  }

  get look(): Look | undefined {
    return this.#branch.look;
  }

  hostConnected(): void {
    this.#branch.relink();
    if (this.#wasUpgradedInPlace && !this.#host.hasUpdated) this.#branch.relinkInner();
    this.#parsed = whenParsed(this.#host)?.then(() => {
      this.#parsed = undefined;
      this.#host.requestUpdate();
    });
  }

  hostDisconnected(): void {
    this.#branch.relink();
    this.#branch.relinkInner();
  }

  hostUpdate(): void {
    const host = this.#host;
    const branch = this.#branch;
    const before = branch.look;
    const branches = branch.refresh();
    const isSwitch =
      branch.region.selector &&
      host.isConnected &&
      !before?.isLoading &&
      before?.style.key !== branch.look!.style.key;
    const transition = isSwitch && host.transition;
    const paint = (): void => requestPaint(branches, transition === 'none');
    if (transition === 'view') this.#painted = inViewTransition(host.ownerDocument, paint);
    else paint();
  }

  async settle(): Promise<void> {
    const host = this.#host;
    const waits = (): unknown[] => [this.look, this.#parsed, this.#painted, this.#effects.loaded];
    let before: unknown[];
    do {
      await host.updateComplete;
      before = waits();
      await Promise.all([...before, ...this.look!.loads, this.#branch.parent?.provider.ready]);
    } while (host.isUpdatePending || waits().some((wait, index) => wait !== before[index]));
  }

  setTheme(name: string): void {
    this.#change(({ catalog, isLoading }) => {
      // Throws for a name that is not known, unless more themes may be on their way.
      if (!isLoading && !this.#parsed) chosenTheme(name, catalog, () => 'light');
      this.#host.theme = name;
      this.#resolver.stored.write(name);
    });
  }

  updateThemes(partial: unknown): void {
    this.#change(({ catalog, isLoading }) => {
      const update = readCatalog(partial, this.#report);
      if (!isLoading) checkCatalog(mergeCatalogs([catalog, update]));
      this.#resolver.namedThemes.addUpdate(update);
    });
  }

  attach(element: Element): () => void {
    return attachPortal(this.#branch, element);
  }

  /** Makes a change on top of the present inputs, and applies it before returning. */
  #change(change: (look: Look) => void): void {
    this.#flush();
    attempt(() => change(this.look!), this.#report);
    this.#host.requestUpdate();
    this.#flush();
    paintNow();
  }

  #afterPaint(look: Look): void {
    this.#effects.apply(look);
    if (!this.#host.isConnected) return;
    // What is half loaded or half parsed may yet come right.
    if (!look.isLoading || look.theme.values.size) this.#announcer.announceState(look);
    if (!look.isLoading && !this.#parsed)
      this.#announcer.announceProblems(look, this.#branch.parent?.look);
  }
}
