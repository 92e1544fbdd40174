import type { ReactiveController } from '@lit/reactive-element';
import { forcePage } from '../choice/forcing.js';
import { isPrinting } from '../choice/system.js';
import { inViewTransition, pauseTransitions } from '../choice/transitions.js';
import type { Follower } from '../choice/watcher.js';
import { attempt, type Report } from '../core/errors.js';
import { IterableWeakSet } from '../core/iterable-weak-set.js';
import { styleRootOf, type StyleRoot } from '../dom/tree.js';
import { flushSharedSheets } from '../styler/adopt/root-sheets.js';
import { checkCatalog, mergeCatalogs, readCatalog, type Catalog } from '../themes/named-themes.js';
import { chosenTheme } from '../themes/theme-input.js';
import { painterOf, showBrowserColor } from './apply.js';
import { ThemeContext } from './context.js';
import { Announcer, dispatchError } from './events.js';
import { featureFor, type FeatureMethods } from './features.js';
import { LookReader } from './inputs.js';
import { connectedProviders, Region, regionOf, type RegionOwner } from './scope.js';
import { whenParsed } from './sources.js';
import { isSameLook, isSameTheme, type LiveLook, type ProviderHost } from './state.js';
import { removeServerRules, takeOver } from './takeover.js';

/** One batch for a whole document, with only the providers whose look printing changes. */
function repaintForPrint({ currentTarget }: Event): void {
  for (const provider of connectedProviders) {
    const region = regionOf(provider);
    if (provider.ownerDocument.defaultView !== currentTarget || !region?.look) continue;
    const before = region.look;
    const regions = region.refresh();
    if (!isSameLook(before, region.look)) requestPaint(regions, () => true);
  }
  paintNow();
}

const PRINT_FOLLOWER: Pick<Follower, 'listen'> = {
  listen: (view, type) => view.addEventListener(type, repaintForPrint),
};

/** A call of a method that a feature carries out. */
interface Call {
  method: keyof FeatureMethods;
  run(): void;
}

/** Takes a provider through each update: read its look, paint it, announce it. */
export class ProviderController implements ReactiveController, RegionOwner {
  readonly region: Region;
  readonly flush: () => void;
  readonly #host: ProviderHost;
  readonly #reader: LookReader;
  readonly #announcer: Announcer;
  readonly #context: ThemeContext;
  readonly #report: Report = (problem) => dispatchError(this.#host, problem);
  /** Only then can providers and consumers inside it have been connected first. */
  readonly #wasUpgradedInPlace: boolean;
  #isTransitionPending = false;
  #parsed?: Promise<unknown>;
  #painted?: Promise<unknown> | void;

  constructor(host: ProviderHost, flush: () => void) {
    (this.#host = host).addController(this);
    this.flush = flush;
    this.region = new Region(host, host, this);
    this.#wasUpgradedInPlace = host.isConnected;
    this.#reader = new LookReader(this.region, () =>
      isPrinting(host.ownerDocument, PRINT_FOLLOWER),
    );
    this.#announcer = new Announcer(host);
    this.#context = new ThemeContext(host, () => this.region.peek().state);
    host.addEventListener('slotchange', () => this.region.relinkInner());
  }

  hostConnected(): void {
    const host = this.#host;
    this.#reader.pause();
    forcePage(host);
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
    forcePage(this.#host);
    this.#reader.pause();
    this.region.relink();
    this.region.relinkInner();
  }

  hostUpdate(): void {
    const { region } = this;
    const host = this.#host;
    const before = region.look;
    forcePage(host);
    for (const call of this.#reader.calls) attempt((call as Call).run, this.#report);
    const regions = region.refresh();
    if (this.#isTransitionPending && host.isConnected) return;
    const isShown = painterOf(region).selector && host.isConnected && !before!.progress.isLoading;
    const isSwitch = isShown && !isSameTheme(before!, region.look!);
    // What has not been seen must not fade in from how it looked unstyled.
    if (before?.progress.isHidden) requestPaint(regions, () => true);
    else if (!isSwitch) requestPaint(regions);
    // A route's theme has to come in the same frame as the route.
    else if (host.transition === 'view' && before!.forcedTheme === region.look!.forcedTheme)
      this.#paintInViewTransition();
    else
      requestPaint(regions, ({ provider }) =>
        [host.transition, provider.transition].includes('none'),
      );
  }

  resolve(outer: LiveLook | undefined, isConfined: boolean): LiveLook {
    return this.#reader.read(outer, isConfined);
  }

  beforePaint(look: LiveLook): boolean {
    return takeOver(this.region, look);
  }

  afterPaint(look: LiveLook): void {
    const { isConnected } = this.#host;
    const { progress, theme, state } = look;
    showBrowserColor(this.#host, look);
    for (const feature of look.features) feature.afterPaint?.(this.region);
    // What is half loaded or half parsed may yet come right.
    if (isConnected && (!progress.isLoading || theme.values.size || theme.defaults)) {
      this.#context.provide(state, this.#report);
      this.#announcer.announceState(state);
    }
    const isComplete = isConnected && !progress.isLoading && !this.#parsed;
    if (isComplete) this.#announcer.announceProblems(look, this.region.outer?.look);
    for (const feature of look.features) feature.afterAnnouncing?.(this.region, isComplete);
  }

  async settle(): Promise<void> {
    const { region } = this;
    const host = this.#host;
    const waits = (): unknown[] => [
      region.look,
      this.#parsed,
      this.#painted,
      ...region.look!.features.flatMap((feature) => feature.beforeReady?.(region) ?? []),
    ];
    let before: unknown[];
    do {
      await host.updateComplete;
      before = waits();
      await Promise.all([...before, region.outer?.provider.ready]);
    } while (host.isUpdatePending || waits().some((wait, index) => wait !== before[index]));
  }

  /** Call whenever a property is set, even to the value that it had. */
  noteSet(name: PropertyKey): void {
    if (name === 'theme') this.#reader.chooser.disown();
    if (name === 'contents' && this.#host.shadowRoot) painterOf(this.region).restyleHost();
  }

  setTheme(name: string): void {
    const { global, forcedTheme, storageKey } = this.#host;
    const { outer } = this.region;
    // It is there to force the page, whose choice is the outer provider's.
    if (global && forcedTheme && !storageKey && outer) return outer.provider.setTheme(name);
    this.change((catalog, isComplete) => {
      if (isComplete) chosenTheme(name, catalog, () => 'light');
      this.#reader.chooser.setTheme(name);
    });
  }

  updateThemes(partial: unknown): void {
    this.change((catalog, isComplete) => {
      const update = readCatalog(partial, this.#report);
      if (isComplete) checkCatalog(mergeCatalogs([catalog, update]));
      this.#reader.namedThemes.addUpdate(update);
    });
  }

  /** Has a feature carry out a method: now, or once it is in use. Gives the function that undoes it. */
  call(method: keyof FeatureMethods, ...given: unknown[]): () => void {
    const { calls } = this.#reader;
    let undo: (() => void) | undefined;
    const call: Call = {
      method,
      run: () => {
        const feature = featureFor(method);
        if (feature && calls.delete(call))
          undo = Reflect.apply(feature[method]!, feature, [this.region, ...given]);
      },
    };
    calls.add(call);
    call.run();
    this.#host.requestUpdate();
    return () => void (calls.delete(call) || undo?.());
  }

  /** Makes a change on top of the present inputs, and applies it before returning. */
  change(change: (catalog: Catalog, isComplete: boolean) => void): void {
    this.region.catchUp();
    const { catalog, progress } = this.region.look!;
    // A name can be checked only once no more themes are on their way.
    attempt(() => change(catalog, !progress.awaitsThemes && !this.#parsed), this.#report);
    this.#host.requestUpdate();
    this.region.catchUp();
    this.region.catchUpInner();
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
}

/** The regions to paint, and whether each is to skip its CSS transitions. */
const pending = new Map<Region, boolean>();

/** Called after each batch. */
export const paintListeners = new IterableWeakSet<() => void>();

/** The painted regions that have yet to tell of it. */
const unannounced = new Set<Region>();
let isAnnouncing = false;

/** Paints with the next batch, in which sheets and marks change together before anything is drawn. */
export function requestPaint(
  regions: Region[],
  skipsTransitions?: (region: Region) => boolean,
): void {
  if (!pending.size) queueMicrotask(paintNow);
  for (const region of regions)
    pending.set(region, pending.get(region) || !!skipsTransitions?.(region));
}

const depthOf = ({ look }: Region): number => look!.input.levels.length;
const isOnPage = ({ provider, element }: Region): boolean =>
  provider.isConnected && !!element.ownerDocument.defaultView;

/** Paints the batch and tells of it. */
export function paintNow(): void {
  paintQuietly();
  announce(unannounced);
}

/** Paints the batch. The next `paintNow` tells of it, a microtask later at most. */
export function paintQuietly(): void {
  if (!pending.size) return;
  const regions = [...pending.keys()];
  const frozen = regions.filter((region) => pending.get(region));
  pending.clear();
  for (const region of regions.filter(isOnPage).sort((a, b) => depthOf(a) - depthOf(b))) {
    attempt(
      () => paint(region),
      (problem) => dispatchError(region.provider, problem),
    );
    unannounced.add(region);
  }
  // Those that leave go last, so that a sheet still wanted is not let go.
  for (const region of regions.filter((each) => !isOnPage(each))) {
    painterOf(region).clear();
    unannounced.add(region);
  }
  removeServerRules();
  flushSharedSheets();
  settleWithoutTransitions(frozen);
}

/** Tells of those among these regions that have been painted. */
export function announce(regions: Iterable<Region>): void {
  // When a listener switches the theme, the other listeners must still hear the older change first.
  if (!unannounced.size || isAnnouncing) return;
  isAnnouncing = true;
  try {
    for (const region of regions)
      if (unannounced.delete(region)) region.owner.afterPaint(region.look!);
  } finally {
    isAnnouncing = false;
  }
  for (const listener of paintListeners) listener();
}

function paint(region: Region): void {
  const { outer, owner } = region;
  const look = region.look!;
  if (outer && !painterOf(outer).selector) return;
  if (owner.beforePaint?.(look) === false) return;
  const painter = painterOf(region);
  // Inner regions name this one in their selectors.
  painter.onStale ??= () => requestPaint(region.withInner());
  painter.paint(look);
}

/** Has the browser take up the new styles of these regions while their CSS transitions are off. */
function settleWithoutTransitions(regions: Region[]): void {
  const selectors = new Map<StyleRoot, Set<string>>();
  for (const region of regions.filter(isOnPage)) {
    const root = styleRootOf(region.element);
    const { selector } = painterOf(region);
    if (selector) selectors.set(root, (selectors.get(root) ?? new Set()).add(selector));
  }
  const pauses = [...selectors].map(([root, list]) => pauseTransitions(root, `${[...list]}`));
  for (const { element } of regions) element.getBoundingClientRect();
  for (const resume of pauses) resume();
}

/** Takes a region off the page for good, and at once. */
export function unpaint(region: Region): void {
  pending.delete(region);
  painterOf(region).clear();
}
