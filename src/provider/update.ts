import type { ReactiveController } from '@lit/reactive-element';
import { isPrinting } from '../choice/system.js';
import type { ThemeSet } from '../choice/theme-set.js';
import { inViewTransition } from '../choice/transitions.js';
import type { Watcher } from '../choice/watcher.js';
import { attempt, type Report, type ThemeError } from '../core/errors.js';
import { IterableWeakSet } from '../core/iterable-weak-set.js';
import { whenParsed } from '../dom/tree.js';
import { emptyState, resolveState } from '../style/state.js';
import { flushSharedSheets } from '../styler/adopt/root-sheets.js';
import type { Theme } from '../themes/theme.js';
import { skipTransitions, stylesOf } from './apply.js';
import { applyThemeColor, syncForcedMeta } from './attributes.js';
import { Announcer, detailOf, dispatchError, hasSameDetail, isSameTheme } from './events.js';
import { InputReader } from './inputs.js';
import { ThemeContext } from './lit-context.js';
import {
  connectedProviders,
  passesOnSame,
  Scope,
  scopeOf,
  type ElementState,
  type ScopeOwner,
} from './nesting.js';
import type { ProviderHost } from './sources.js';
import { removeServerRules, takeOver } from './takeover.js';

/*
 * Every change to a provider goes through the same four steps:
 *
 *   1. Read the inputs from the element, the outer provider and the page.
 *   2. Resolve which theme is shown, and have the `ThemeStyler` fill the CSS with it.
 *   3. Apply the rules, tokens and attributes to the page.
 *   4. Announce the new theme, and any problems.
 *
 * Lit starts the first two for one provider at a time, a microtask after a property is set. The
 * results wait in one queue, so that the last two change the page for all providers together.
 */

/** Takes one provider through its updates. */
export class ProviderController implements ReactiveController, ScopeOwner {
  readonly scope: Scope;
  readonly reader: InputReader;
  readonly updateNow: () => void;
  readonly report: Report = (problem) => dispatchError(this.#host, problem);
  readonly #host: ProviderHost;
  readonly #announcer: Announcer;
  readonly #context: ThemeContext;
  /** Only an element that was upgraded in place can have providers and consumers inside it already. */
  readonly #wasUpgradedInPlace: boolean;
  /** The last state stays in force when the next cannot be worked out. */
  #last?: ElementState;
  /** While the HTML parser may still add children, this is a promise for the end of that. */
  #parsing?: Promise<unknown>;
  #viewTransition?: Promise<unknown> | void;
  #awaitsViewTransition = false;

  constructor(host: ProviderHost, updateNow: () => void) {
    (this.#host = host).addController(this);
    this.updateNow = updateNow;
    this.scope = new Scope(host, host, this);
    this.#wasUpgradedInPlace = host.isConnected;
    this.reader = new InputReader(this.scope, () => isPrinting(host.ownerDocument, PRINT_WATCHER));
    this.#announcer = new Announcer(host);
    this.#context = new ThemeContext(host, () => this.scope.peek().detail);
    host.addEventListener('slotchange', () => this.scope.relinkInner());
  }

  hostConnected(): void {
    const host = this.#host;
    this.reader.resetWatchers();
    this.scope.relink();
    syncForcedMeta(host);
    stylesOf(this.scope).restyleHost();
    if (this.#wasUpgradedInPlace && !host.hasUpdated) {
      this.scope.relinkInner();
      this.#context.open();
    }
    this.#parsing = whenParsed(host)?.then(() => {
      this.#parsing = undefined;
      host.requestUpdate();
    });
  }

  hostDisconnected(): void {
    // The document may be gone before its view transition starts, so nothing waits for that.
    this.#awaitsViewTransition = false;
    this.#viewTransition = undefined;
    syncForcedMeta(this.#host);
    this.reader.resetWatchers();
    this.scope.relink();
    this.scope.relinkInner();
  }

  /** Runs steps 1 and 2 for this provider and those inside it, and queues them for the rest. */
  hostUpdate(): void {
    const { scope } = this;
    const host = this.#host;
    const before = scope.state;
    syncForcedMeta(host);
    this.reader.features.runPendingCalls(this.report);
    const scopes = scope.refresh();
    if (this.#awaitsViewTransition && host.isConnected) return;
    const isShown = stylesOf(scope).isApplied && host.isConnected && !before!.progress.isLoading;
    const isSwitch = isShown && !isSameTheme(before!, scope.state!);
    // Content that `cloak` has hidden must not fade in from how it looked unstyled.
    if (before?.progress.isHidden) enqueue(scopes, () => true);
    else if (!isSwitch) enqueue(scopes);
    // A forced theme gets no view transition, because it has to come in the same frame as its route.
    else if (host.transition === 'view' && before!.forcedTheme === scope.state!.forcedTheme)
      this.#enqueueInViewTransition();
    else enqueue(scopes, ({ provider }) => [host.transition, provider.transition].includes('none'));
  }

  /** Steps 1 and 2: read and resolve. */
  computeState(outer: ElementState | undefined, hasInnerScopes: boolean): ElementState {
    const problems: ThemeError[] = [];
    const report: Report = (problem) => problems.push(problem);
    const inputs = this.reader.read(outer, hasInnerScopes, report);
    const last = this.#last;
    const state = attempt(() => resolveState(inputs, report), report) ?? last ?? emptyState(inputs);
    const { sources, features, storedName } = inputs;
    return (this.#last = {
      ...state,
      // A change is noticed by the identity of the detail, so an equal one is not replaced.
      detail: last && hasSameDetail(last, state) ? last.detail : detailOf(this.#host, state),
      sources,
      features,
      storedName,
      progress: sources.progress,
      problems: problems.concat(state.style.problems),
    });
  }

  /** Makes a change on top of the present inputs, and runs all four steps before it returns. */
  change(change: (themeSet: ThemeSet<Theme>, canCheckNames: boolean) => void): void {
    this.scope.updateWithOuter();
    const { themeSet, progress } = this.scope.state!;
    attempt(() => change(themeSet, !progress.isThemeFileLoading && !this.#parsing), this.report);
    this.#host.requestUpdate();
    this.scope.updateWithOuter();
    this.scope.updateNewInner();
    flush();
  }

  /** Has the next update load again the files that have failed. */
  retry(): void {
    this.#announcer.forgetFailures();
    for (const feature of this.scope.state?.features ?? []) feature.retry?.(this.scope);
  }

  /** Resolves once no update, file or view transition is pending, here or further out. */
  async whenReady(): Promise<void> {
    const { scope } = this;
    const host = this.#host;
    const pending = (): unknown[] => [
      scope.state,
      this.#parsing,
      this.#viewTransition,
      ...scope.state!.features.flatMap((feature) => feature.beforeReady?.(scope) ?? []),
    ];
    let before: unknown[];
    do {
      await host.updateComplete;
      before = pending();
      await Promise.all([...before, scope.outer?.provider.ready]);
    } while (host.isUpdatePending || pending().some((each, index) => each !== before[index]));
  }

  /** This provider's part of step 4, which the queue below calls once the state is applied. */
  announce(state: ElementState): void {
    const { isConnected } = this.#host;
    const { progress, theme, detail } = state;
    // An input that is half loaded or half parsed may yet come right, so its problems wait.
    const isComplete = isConnected && !progress.isLoading && !this.#parsing;
    applyThemeColor(this.scope);
    for (const feature of state.features) feature.afterApply?.(this.scope, isComplete);
    if (isConnected && (!progress.isLoading || theme.values.size || theme.builtInValues)) {
      this.#context.provide(detail, this.report);
      this.#announcer.announceChange(detail);
    }
    if (isComplete) this.#announcer.announceProblems(state, this.scope.outer?.state);
  }

  #enqueueInViewTransition(): void {
    // The browser first captures the old view, so no update may reach the page until it has.
    this.#awaitsViewTransition = true;
    this.#viewTransition = inViewTransition(this.#host.ownerDocument, () => {
      this.#awaitsViewTransition = false;
      enqueue(this.scope.refresh(true));
    });
  }
}

/** The scopes that wait for step 3, and whether each is to skip its CSS transitions. */
const queue = new Map<Scope, boolean>();

/** The scopes that wait for step 4. */
const unannounced = new Set<Scope>();
let isAnnouncing = false;

/** These are called after each round of announcements. */
export const updateListeners = new IterableWeakSet<() => void>();

function enqueue(scopes: Scope[], skipsTransitions?: (scope: Scope) => boolean): void {
  if (!queue.size) queueMicrotask(flush);
  for (const scope of scopes) queue.set(scope, queue.get(scope) || !!skipsTransitions?.(scope));
}

/** Runs steps 3 and 4 for everything in the queue. */
export function flush(): void {
  applyQueued();
  announce(unannounced);
}

const depthOf = ({ state }: Scope): number => state!.config.levels.length;
const isOnPage = ({ provider, element }: Scope): boolean =>
  provider.isConnected && !!element.ownerDocument.defaultView;

/** Step 3: apply. Sheets and marks change together, before the browser draws anything. */
export function applyQueued(): void {
  if (!queue.size) return;
  const scopes = [...queue.keys()];
  const withoutTransitions = scopes.filter((scope) => queue.get(scope) && isOnPage(scope));
  queue.clear();
  for (const scope of scopes.filter(isOnPage).sort((a, b) => depthOf(a) - depthOf(b))) {
    attempt(
      () => apply(scope),
      (problem) => dispatchError(scope.provider, problem),
    );
    unannounced.add(scope);
  }
  // The scopes that have left the page go last, so that a sheet which another now wants is kept.
  for (const scope of scopes.filter((each) => !isOnPage(each))) {
    stylesOf(scope).remove();
    unannounced.add(scope);
  }
  removeServerRules();
  flushSharedSheets();
  skipTransitions(withoutTransitions);
}

function apply(scope: Scope): void {
  const { outer, isProvider } = scope;
  // The selectors of an inner scope name the outer one, so it has to wait for that.
  if (outer && !stylesOf(outer).isApplied) return;
  if (isProvider && !takeOver(scope)) return;
  const styles = stylesOf(scope);
  styles.onStale ??= () => enqueue(scope.withInner());
  styles.apply(scope.state!);
}

/** Step 4: announce. Of these scopes, it takes those that have been applied. */
function announce(scopes: Iterable<Scope>): void {
  // When a listener switches the theme, the other listeners must still hear the older change first.
  if (!unannounced.size || isAnnouncing) return;
  isAnnouncing = true;
  try {
    for (const scope of scopes) if (unannounced.delete(scope)) scope.owner.announce(scope.state!);
  } finally {
    isAnnouncing = false;
  }
  for (const listener of updateListeners) listener();
}

/** Announces a provider's theme, after those of the providers around it and before those inside. */
export function announceWithin(scope: Scope): void {
  const scopes = scope.withInner();
  for (let { outer } = scope; outer; outer = outer.outer) scopes.unshift(outer);
  announce(scopes);
}

/** Takes a scope's styles off the page, and out of the queue. */
export function removeStyles(scope: Scope): void {
  queue.delete(scope);
  stylesOf(scope).remove();
}

/** The browser prints as soon as `beforeprint` returns, so a whole document is updated at once. */
function updateForPrint({ currentTarget }: Event): void {
  for (const provider of connectedProviders) {
    const scope = scopeOf(provider);
    if (provider.ownerDocument.defaultView !== currentTarget || !scope?.state) continue;
    const before = scope.state;
    const scopes = scope.refresh();
    if (!passesOnSame(before, scope.state)) enqueue(scopes, () => true);
  }
  flush();
}

const PRINT_WATCHER: Pick<Watcher, 'listen'> = {
  listen: (view, type) => view.addEventListener(type, updateForPrint),
};
