import type { ReactiveController } from '@lit/reactive-element';
import type { Report } from '../../core/errors.js';
import { inViewTransition } from '../../dom/transitions.js';
import { checkCatalog, mergeCatalogs, readCatalog } from '../../themes/catalog.js';
import { chosenTheme } from '../../themes/choice.js';
import { dispatchError } from '../events.js';
import { isSameLook, isSameTheme } from './compare.js';
import { Announcer } from './effects/announcer.js';
import { paintNow, requestPaint } from './effects/batch.js';
import { ThemeContext } from './effects/context.js';
import { PageAssets } from './effects/page-assets.js';
import { painterOf } from './effects/painter.js';
import { StyleAttributes } from './effects/style-attributes.js';
import { styleChecksFor } from './effects/style-checks.js';
import type { LiveLook, ProviderHost } from './host.js';
import { attempt } from './inputs/input.js';
import { LookReader } from './inputs/look-reader.js';
import { whenParsed } from './inputs/parsing.js';
import { isPrinting } from './inputs/printing.js';
import { watchPortals } from './portals/watch.js';
import { Region, regionOf, type RegionOwner } from './tree/region.js';
import { connectedProviders } from './tree/registry.js';

/** One batch for a whole document, with only the providers whose look printing changes. */
function repaintForPrint(page: Document): void {
  for (const provider of connectedProviders) {
    const region = regionOf(provider);
    if (provider.ownerDocument !== page || !region?.look) continue;
    const before = region.look;
    const regions = region.refresh();
    if (!isSameLook(before, region.look)) requestPaint(regions, () => true);
  }
  paintNow();
}

/** Takes a provider through each update: read its look, paint it, announce it. */
export class ProviderController implements ReactiveController, RegionOwner {
  readonly region: Region;
  readonly flush: () => void;
  readonly #host: ProviderHost;
  readonly #reader: LookReader;
  readonly #assets: PageAssets;
  readonly #announcer: Announcer;
  readonly #context: ThemeContext;
  readonly #report: Report = (problem) => dispatchError(this.#host, problem);
  /** Only then can providers and consumers inside it have been connected first. */
  readonly #wasUpgradedInPlace: boolean;
  #styleAttributes?: StyleAttributes;
  #portals?: { selector?: string; stop?: () => void };
  #isTransitionPending = false;
  #parsed?: Promise<unknown>;
  #painted?: Promise<unknown> | void;

  constructor(host: ProviderHost, flush: () => void) {
    (this.#host = host).addController(this);
    this.flush = flush;
    this.region = new Region(host, host, this);
    this.#wasUpgradedInPlace = host.isConnected;
    this.#reader = new LookReader(host, () => isPrinting(host.ownerDocument, repaintForPrint));
    this.#assets = new PageAssets(host);
    this.#announcer = new Announcer(host);
    this.#context = new ThemeContext(host, () => this.region.peek().state);
    host.addEventListener('slotchange', () => this.region.relinkInner());
  }

  hostConnected(): void {
    const host = this.#host;
    this.#reader.pause();
    this.region.relink();
    painterOf(this.region).restyleHost();
    if (this.#wasUpgradedInPlace && !host.hasUpdated) {
      this.region.relinkInner();
      this.#context.open();
    }
    this.#parsed = whenParsed(host)?.then(() => {
      this.#parsed = undefined;
      host.requestUpdate();
    });
  }

  hostDisconnected(): void {
    // Its document may be gone before the transition starts.
    this.#isTransitionPending = false;
    this.#painted = undefined;
    this.#reader.pause();
    this.region.relink();
    this.region.relinkInner();
  }

  hostUpdate(): void {
    const { region } = this;
    const host = this.#host;
    const before = region.look;
    const regions = region.refresh();
    if (this.#isTransitionPending && host.isConnected) return;
    const isShown = painterOf(region).selector && host.isConnected && !before!.isLoading;
    const isSwitch = isShown && !isSameTheme(before!, region.look!);
    if (!isSwitch) requestPaint(regions);
    else if (host.transition === 'view') this.#paintInViewTransition();
    else
      requestPaint(regions, ({ provider }) =>
        [host.transition, provider.transition].includes('none'),
      );
  }

  resolve(outer: LiveLook | undefined, isConfined: boolean): LiveLook {
    return this.#reader.read(outer, isConfined);
  }

  afterPaint(look: LiveLook): void {
    const { isConnected, portals } = this.#host;
    const isComplete = isConnected && !look.isLoading && !this.#parsed;
    this.#assets.apply(look);
    this.#watchPortals(isConnected ? portals : undefined);
    // What is half loaded or half parsed may yet come right.
    if (isConnected && (!look.isLoading || look.theme.values.size || look.theme.defaults)) {
      this.#context.provide(look.state);
      this.#announcer.announceState(look.state);
    }
    if (isComplete) this.#announcer.announceProblems(look, this.region.outer?.look);
    const { renamedKeyframes } = painterOf(this.region);
    const checks = isComplete ? styleChecksFor(this.#host, look, renamedKeyframes) : [];
    if (checks.length) this.#styleAttributes ??= new StyleAttributes(this.#host);
    this.#styleAttributes?.watch(checks, this.region.portals);
  }

  async settle(): Promise<void> {
    const { region } = this;
    const host = this.#host;
    const waits = (): unknown[] => [region.look, this.#parsed, this.#painted, this.#assets.loaded];
    let before: unknown[];
    do {
      await host.updateComplete;
      before = waits();
      await Promise.all([...before, ...region.look!.loads, region.outer?.provider.ready]);
    } while (host.isUpdatePending || waits().some((wait, index) => wait !== before[index]));
  }

  setTheme(name: string): void {
    this.#change(({ catalog, awaitsThemes }) => {
      // Throws for a name that is not known, unless more themes may be on their way.
      if (!awaitsThemes && !this.#parsed) chosenTheme(name, catalog, () => 'light');
      this.#host.theme = name;
      this.#reader.stored.write(name);
    });
  }

  updateThemes(partial: unknown): void {
    this.#change(({ catalog, awaitsThemes }) => {
      const update = readCatalog(partial, this.#report);
      if (!awaitsThemes && !this.#parsed) checkCatalog(mergeCatalogs([catalog, update]));
      this.#reader.namedThemes.addUpdate(update);
    });
  }

  /** Makes a change on top of the present inputs, and applies it before returning. */
  #change(change: (look: LiveLook) => void): void {
    this.region.catchUp();
    attempt(() => change(this.region.look!), this.#report);
    this.#host.requestUpdate();
    this.region.catchUp();
    paintNow();
  }

  #paintInViewTransition(): void {
    // The browser first captures the old view, which no update may spoil meanwhile.
    this.#isTransitionPending = true;
    this.#painted = inViewTransition(this.#host.ownerDocument, () => {
      this.#isTransitionPending = false;
      requestPaint(this.region.refresh(true));
    });
  }

  #watchPortals(selector?: string): void {
    if (selector === this.#portals?.selector) return;
    this.#portals?.stop?.();
    const stop = selector
      ? attempt(() => watchPortals(this.region, selector), this.#report)
      : undefined;
    this.#portals = { selector, stop };
  }
}
