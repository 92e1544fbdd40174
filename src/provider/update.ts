import type { ReactiveController } from '@lit/reactive-element';
import { forcePage } from '../choice/forcing.js';
import { isPrinting } from '../choice/system.js';
import type { ThemeSet } from '../choice/theme-set.js';
import { inViewTransition, pauseTransitions } from '../choice/transitions.js';
import type { Watcher } from '../choice/watcher.js';
import { attempt, type Report } from '../core/errors.js';
import { IterableWeakSet } from '../core/iterable-weak-set.js';
import { styleRootOf, type StyleRoot } from '../dom/tree.js';
import { flushSharedSheets } from '../styler/adopt/root-sheets.js';
import { checkThemeSet, mergeThemeSets, readThemes } from '../themes/named-themes.js';
import { chosenTheme } from '../themes/theme-input.js';
import type { Theme } from '../themes/theme.js';
import { showBrowserColor, stylesOf } from './apply.js';
import { ThemeContext } from './context.js';
import { Announcer, dispatchError } from './events.js';
import { featureFor, type FeatureMethods } from './features.js';
import { InputReader } from './inputs.js';
import { connectedProviders, Scope, scopeOf, type ScopeOwner } from './scope.js';
import { whenParsed } from './sources.js';
import { isSameState, isSameTheme, type ProviderHost, type ElementState } from './state.js';
import { removeServerRules, takeOver } from './takeover.js';

/** One batch for a whole document, with only the providers whose look printing changes. */
function updateForPrint({ currentTarget }: Event): void {
  for (const provider of connectedProviders) {
    const scope = scopeOf(provider);
    if (provider.ownerDocument.defaultView !== currentTarget || !scope?.state) continue;
    const before = scope.state;
    const scopes = scope.refresh();
    if (!isSameState(before, scope.state)) enqueue(scopes, () => true);
  }
  flush();
}

const PRINT_WATCHER: Pick<Watcher, 'listen'> = {
  listen: (view, type) => view.addEventListener(type, updateForPrint),
};

/** A call of a method that a feature carries out. */
interface Call {
  method: keyof FeatureMethods;
  run(): void;
}

/** Takes a provider through each update: read its look, paint it, announce it. */
export class ProviderController implements ReactiveController, ScopeOwner {
  readonly scope: Scope;
  readonly flush: () => void;
  readonly #host: ProviderHost;
  readonly #reader: InputReader;
  readonly #announcer: Announcer;
  readonly #context: ThemeContext;
  readonly #report: Report = (problem) => dispatchError(this.#host, problem);
  /** Only then can providers and consumers inside it have been connected first. */
  readonly #wasUpgradedInPlace: boolean;
  #isTransitionPending = false;
  #parsed?: Promise<unknown>;
  #applied?: Promise<unknown> | void;

  constructor(host: ProviderHost, flush: () => void) {
    (this.#host = host).addController(this);
    this.flush = flush;
    this.scope = new Scope(host, host, this);
    this.#wasUpgradedInPlace = host.isConnected;
    this.#reader = new InputReader(this.scope, () => isPrinting(host.ownerDocument, PRINT_WATCHER));
    this.#announcer = new Announcer(host);
    this.#context = new ThemeContext(host, () => this.scope.peek().detail);
    host.addEventListener('slotchange', () => this.scope.relinkInner());
  }

  hostConnected(): void {
    const host = this.#host;
    this.#reader.pause();
    forcePage(host);
    this.scope.relink();
    stylesOf(this.scope).restyleHost();
    if (this.#wasUpgradedInPlace && !host.hasUpdated) {
      this.scope.relinkInner();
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
    this.#applied = undefined;
    forcePage(this.#host);
    this.#reader.pause();
    this.scope.relink();
    this.scope.relinkInner();
  }

  hostUpdate(): void {
    const { scope } = this;
    const host = this.#host;
    const before = scope.state;
    forcePage(host);
    for (const call of this.#reader.calls) attempt((call as Call).run, this.#report);
    const scopes = scope.refresh();
    if (this.#isTransitionPending && host.isConnected) return;
    const isShown = stylesOf(scope).selector && host.isConnected && !before!.progress.isLoading;
    const isSwitch = isShown && !isSameTheme(before!, scope.state!);
    // What has not been seen must not fade in from how it looked unstyled.
    if (before?.progress.isHidden) enqueue(scopes, () => true);
    else if (!isSwitch) enqueue(scopes);
    // A route's theme has to come in the same frame as the route.
    else if (host.transition === 'view' && before!.forcedTheme === scope.state!.forcedTheme)
      this.#applyInViewTransition();
    else enqueue(scopes, ({ provider }) => [host.transition, provider.transition].includes('none'));
  }

  resolve(outer: ElementState | undefined, isConfined: boolean): ElementState {
    return this.#reader.read(outer, isConfined);
  }

  beforeApply(state: ElementState): boolean {
    return takeOver(this.scope, state);
  }

  afterApply(state: ElementState): void {
    const { isConnected } = this.#host;
    const { progress, theme, detail } = state;
    showBrowserColor(this.#host, state);
    for (const feature of state.features) feature.afterApply?.(this.scope);
    // What is half loaded or half parsed may yet come right.
    if (isConnected && (!progress.isLoading || theme.values.size || theme.defaults)) {
      this.#context.provide(detail, this.#report);
      this.#announcer.announceState(detail);
    }
    const isComplete = isConnected && !progress.isLoading && !this.#parsed;
    if (isComplete) this.#announcer.announceProblems(state, this.scope.outer?.state);
    for (const feature of state.features) feature.afterAnnouncing?.(this.scope, isComplete);
  }

  async settle(): Promise<void> {
    const { scope } = this;
    const host = this.#host;
    const waits = (): unknown[] => [
      scope.state,
      this.#parsed,
      this.#applied,
      ...scope.state!.features.flatMap((feature) => feature.beforeReady?.(scope) ?? []),
    ];
    let before: unknown[];
    do {
      await host.updateComplete;
      before = waits();
      await Promise.all([...before, scope.outer?.provider.ready]);
    } while (host.isUpdatePending || waits().some((wait, index) => wait !== before[index]));
  }

  /** Call whenever a property is set, even to the value that it had. */
  noteSet(name: PropertyKey): void {
    if (name === 'theme') this.#reader.chooser.disown();
    if (name === 'contents' && this.#host.shadowRoot) stylesOf(this.scope).restyleHost();
  }

  setTheme(name: string): void {
    const { global, forcedTheme, storageKey } = this.#host;
    const { outer } = this.scope;
    // It is there to force the page, whose choice is the outer provider's.
    if (global && forcedTheme && !storageKey && outer) return outer.provider.setTheme(name);
    this.change((themeSet, isComplete) => {
      if (isComplete) chosenTheme(name, themeSet, () => 'light');
      this.#reader.chooser.setTheme(name);
    });
  }

  updateThemes(partial: unknown): void {
    this.change((themeSet, isComplete) => {
      const update = readThemes(partial, this.#report);
      if (isComplete) checkThemeSet(mergeThemeSets([themeSet, update]));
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
          undo = Reflect.apply(feature[method]!, feature, [this.scope, ...given]);
      },
    };
    calls.add(call);
    call.run();
    this.#host.requestUpdate();
    return () => void (calls.delete(call) || undo?.());
  }

  /** Makes a change on top of the present inputs, and applies it before returning. */
  change(change: (themeSet: ThemeSet<Theme>, isComplete: boolean) => void): void {
    this.scope.catchUp();
    const { themeSet, progress } = this.scope.state!;
    // A name can be checked only once no more themes are on their way.
    attempt(() => change(themeSet, !progress.awaitsThemes && !this.#parsed), this.#report);
    this.#host.requestUpdate();
    this.scope.catchUp();
    this.scope.catchUpInner();
    flush();
  }

  #applyInViewTransition(): void {
    // The browser first captures the old view, which no update may spoil meanwhile.
    this.#isTransitionPending = true;
    this.#applied = inViewTransition(this.#host.ownerDocument, () => {
      this.#isTransitionPending = false;
      enqueue(this.scope.refresh(true));
    });
  }
}

/** The regions to paint, and whether each is to skip its CSS transitions. */
const pending = new Map<Scope, boolean>();

/** Called after each batch. */
export const updateListeners = new IterableWeakSet<() => void>();

/** The painted regions that have yet to tell of it. */
const unannounced = new Set<Scope>();
let isAnnouncing = false;

/** Paints with the next batch, in which sheets and marks change together before anything is drawn. */
export function enqueue(scopes: Scope[], skipsTransitions?: (scope: Scope) => boolean): void {
  if (!pending.size) queueMicrotask(flush);
  for (const scope of scopes) pending.set(scope, pending.get(scope) || !!skipsTransitions?.(scope));
}

const depthOf = ({ state }: Scope): number => state!.config.levels.length;
const isOnPage = ({ provider, element }: Scope): boolean =>
  provider.isConnected && !!element.ownerDocument.defaultView;

/** Paints the batch and tells of it. */
export function flush(): void {
  applyQueued();
  announce(unannounced);
}

/** Paints the batch. The next `paintNow` tells of it, a microtask later at most. */
export function applyQueued(): void {
  if (!pending.size) return;
  const scopes = [...pending.keys()];
  const frozen = scopes.filter((scope) => pending.get(scope));
  pending.clear();
  for (const scope of scopes.filter(isOnPage).sort((a, b) => depthOf(a) - depthOf(b))) {
    attempt(
      () => apply(scope),
      (problem) => dispatchError(scope.provider, problem),
    );
    unannounced.add(scope);
  }
  // Those that leave go last, so that a sheet still wanted is not let go.
  for (const scope of scopes.filter((each) => !isOnPage(each))) {
    stylesOf(scope).clear();
    unannounced.add(scope);
  }
  removeServerRules();
  flushSharedSheets();
  settleWithoutTransitions(frozen);
}

/** Tells of those among these regions that have been painted. */
export function announce(scopes: Iterable<Scope>): void {
  // When a listener switches the theme, the other listeners must still hear the older change first.
  if (!unannounced.size || isAnnouncing) return;
  isAnnouncing = true;
  try {
    for (const scope of scopes) if (unannounced.delete(scope)) scope.owner.afterApply(scope.state!);
  } finally {
    isAnnouncing = false;
  }
  for (const listener of updateListeners) listener();
}

function apply(scope: Scope): void {
  const { outer, owner } = scope;
  const state = scope.state!;
  if (outer && !stylesOf(outer).selector) return;
  if (owner.beforeApply?.(state) === false) return;
  const styles = stylesOf(scope);
  // Inner regions name this one in their selectors.
  styles.onStale ??= () => enqueue(scope.withInner());
  styles.apply(state);
}

/** Has the browser take up the new styles of these regions while their CSS transitions are off. */
function settleWithoutTransitions(scopes: Scope[]): void {
  const selectors = new Map<StyleRoot, Set<string>>();
  for (const scope of scopes.filter(isOnPage)) {
    const root = styleRootOf(scope.element);
    const { selector } = stylesOf(scope);
    if (selector) selectors.set(root, (selectors.get(root) ?? new Set()).add(selector));
  }
  const pauses = [...selectors].map(([root, list]) => pauseTransitions(root, `${[...list]}`));
  for (const { element } of scopes) element.getBoundingClientRect();
  for (const resume of pauses) resume();
}

/** Takes a region off the page for good, and at once. */
export function removeStyles(scope: Scope): void {
  pending.delete(scope);
  stylesOf(scope).clear();
}
