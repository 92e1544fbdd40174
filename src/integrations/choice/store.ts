import type { ThemeSetters } from '../../choice/names.js';
import { parseOptions, type ThemeChoiceOptions } from '../../choice/options.js';
import { resolve } from '../../choice/resolve.js';
import { ThemeChoice, type ChoiceState } from '../../choice/theme-choice.js';
import { schemeOf, SYSTEM } from '../../choice/theme-set.js';
import { attempt, checkKnown, warn } from '../../core/errors.js';

/** The props of a provider from `/choice`. Inside another provider, only `forcedTheme` counts. */
export interface ChoiceProviderOptions extends ThemeChoiceOptions {
  /** The nonce of the first-paint script, for a Content Security Policy. */
  nonce?: string;
}

/** The state that is true for every visitor, so that a browser hydrates with the same. */
function stateOnServer(options: ThemeChoiceOptions): ChoiceState {
  // The first-paint script and the choice itself report a malformed axis.
  const { themeSet, themeNames } = parseOptions(options, () => {});
  let isStored = false;
  const { requested, forcedTheme, shown } = resolve<never>({
    ...options,
    themeSet,
    axes: undefined,
    // A server knows no more of a stored name than of the system, so both are treated alike.
    stored() {
      isStored = !!options.storageKey;
      return isStored ? SYSTEM : undefined;
    },
    systemScheme: () => 'light',
  });
  const resolvedTheme = (forcedTheme ?? requested) === SYSTEM ? undefined : shown;
  return {
    theme: isStored ? undefined : requested,
    resolvedTheme,
    scheme: resolvedTheme ? schemeOf(themeSet, resolvedTheme) : undefined,
    forcedTheme,
    themeNames,
    resolvedAxes: {},
  };
}

/** Holds the page's `ThemeChoice` for a framework's components. */
export interface ChoiceStore {
  serverState: ChoiceState;
  getState(): ChoiceState;
  subscribe(subscriber: () => void): () => void;
  setters: ThemeSetters;
  /** Applies the theme. After bad options, the last good ones stay. */
  configure(options: ThemeChoiceOptions): void;
  stop(): void;
  /** Warns of an unknown forced name, which the choice finds in a `<meta>` and passes over silently. */
  checkForced(name?: string): void;
}

export function createChoiceStore(firstOptions: ThemeChoiceOptions): ChoiceStore {
  const serverState = stateOnServer(firstOptions);
  const subscribers = new Set<() => void>();
  let state = serverState;
  let choice: ThemeChoice | undefined;
  let lastChecked: string | undefined;

  function configure(options: ThemeChoiceOptions): void {
    if (choice) return choice.configure(options);
    choice = new ThemeChoice(options);
    choice.subscribe((next) => {
      state = next;
      subscribers.forEach((subscriber) => subscriber());
    });
  }

  return {
    serverState,
    getState: () => state,
    subscribe(subscriber) {
      subscribers.add(subscriber);
      return () => subscribers.delete(subscriber);
    },
    setters: {
      setTheme: (name) => choice?.setTheme(name),
      setAxis: (axis, value) => choice?.setAxis(axis, value),
    },
    // The component forces a theme with a `<meta>`, and so not through this option.
    configure: (options) => attempt(() => configure({ ...options, forcedTheme: undefined }), warn),
    stop() {
      choice?.dispose();
      choice = undefined;
    },
    checkForced(name) {
      if (!name || name === lastChecked) return;
      lastChecked = name;
      attempt(
        () => checkKnown('unknown-theme', 'theme', name, [...state.themeNames, SYSTEM]),
        warn,
      );
    },
  };
}
