import type { ReactiveController } from '@lit/reactive-element';
import type { Report } from '../../core/errors.js';
import { inViewTransition } from '../../dom/transitions.js';
import { checkCatalog, mergeCatalogs, readCatalog } from '../../themes/catalog.js';
import { chosenTheme } from '../../themes/choice.js';
import { dispatchError } from '../events.js';
import { Announcer } from './announcer.js';
import { Branch } from './branch.js';
import { attempt } from './input.js';
import { isSameTheme, type Look } from './look.js';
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
  readonly #report: Report = (problem) => dispatchError(this.#host, problem);
  /** Only then can providers inside it have been connected first. */
  readonly #wasUpgradedInPlace: boolean;
  #isTransitionPending = false;
  #parsed?: Promise<unknown>;
  #painted?: Promise<unknown> | void;

  constructor(host: ThemeProviderElement, flush: () => void) {
    (this.#host = host).addController(this);
    this.#wasUpgradedInPlace = host.isConnected;
    this.#resolver = new Resolver(host);
    this.#effects = new PageEffects(host);
    this.#announcer = new Announcer(host);
    const printing = new Printing(host, () => {
      requestPaint(this.#branch.refresh(true), () => true);
      paintNow();
    });
    this.#branch = new Branch(host, host, (outer, hasInner) =>
      this.#resolver.resolve(outer, hasInner, printing.isActive),
    );
    this.#branch.flush = flush;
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
    // Its document may be gone before the transition starts.
    this.#isTransitionPending = false;
    this.#painted = undefined;
    this.#branch.relink();
    this.#branch.relinkInner();
  }

  hostUpdate(): void {
    const host = this.#host;
    const branch = this.#branch;
    const before = branch.look;
    const branches = branch.refresh();
    if (this.#isTransitionPending && host.isConnected) return;
    const isSwitch =
      branch.region.selector &&
      host.isConnected &&
      !before!.isLoading &&
      !isSameTheme(before!.state, branch.look!.state);
    if (isSwitch && host.transition === 'view') this.#paintInViewTransition();
    else if (isSwitch)
      requestPaint(branches, ({ provider }) =>
        [host.transition, provider.transition].includes('none'),
      );
    else requestPaint(branches);
  }

  #paintInViewTransition(): void {
    // The browser first captures the old view, which no update may spoil meanwhile.
    this.#isTransitionPending = true;
    this.#painted = inViewTransition(this.#host.ownerDocument, () => {
      this.#isTransitionPending = false;
      requestPaint(this.#branch.refresh(true));
    });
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
    this.#change(({ catalog, awaitsThemes }) => {
      // Throws for a name that is not known, unless more themes may be on their way.
      if (!awaitsThemes && !this.#parsed) chosenTheme(name, catalog, () => 'light');
      this.#host.theme = name;
      this.#resolver.stored.write(name);
    });
  }

  updateThemes(partial: unknown): void {
    this.#change(({ catalog, awaitsThemes }) => {
      const update = readCatalog(partial, this.#report);
      if (!awaitsThemes && !this.#parsed) checkCatalog(mergeCatalogs([catalog, update]));
      this.#resolver.namedThemes.addUpdate(update);
    });
  }

  attach(element: Element): () => void {
    return attachPortal(this.#branch, element);
  }

  /** Makes a change on top of the present inputs, and applies it before returning. */
  #change(change: (look: Look) => void): void {
    this.#branch.catchUp();
    attempt(() => change(this.look!), this.#report);
    this.#host.requestUpdate();
    this.#branch.catchUp();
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
