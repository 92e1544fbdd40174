import type { ScriptProps } from '../../choice/first-paint/source.js';
import type { ThemeSetters } from '../../choice/names.js';
import {
  checkOptionName,
  OPTION_NAMES,
  parseOptions,
  type ThemeChoiceOptions,
} from '../../choice/options.js';
import { resolve } from '../../choice/resolve.js';
import { ignoreErrors } from '../../choice/storage.js';
import { ThemeChoice, type ChoiceState } from '../../choice/theme-choice.js';
import { schemeOf, SYSTEM } from '../../choice/theme-set.js';
import { attempt, checkKnown, warn, type Report } from '../../core/errors.js';

/** The props of a provider from `/choice`. Inside another provider, only `forcedTheme` counts. */
export interface ChoiceProviderOptions extends ThemeChoiceOptions {
  /** The nonce of the first-paint script, for a Content Security Policy. */
  nonce?: string;
  /** Further attributes of that script, such as `data-cfasync`. */
  scriptProps?: ScriptProps;
}

/** The props that are no options: the components' own, and those that build tools add to every one. */
const OTHER_PROPS = /^(?:(?:children|nonce|scriptProps|ref)$|data-|_)/;

/** Picks the choice's options. A component forces a theme with a `<meta>`, and not with the option. */
export const optionsIn = (props: ThemeChoiceOptions, forcedTheme?: string): ThemeChoiceOptions => ({
  ...Object.fromEntries(OPTION_NAMES.map((name) => [name, props[name]])),
  forcedTheme,
});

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

/** Holds the page's `ThemeChoice`. The providers inside the outermost one share it. */
interface Page {
  /** The props that the outermost provider started with. */
  first: ChoiceProviderOptions;
  /** Returns the state that the page would get now, if a route forced this theme. */
  peek(forcedTheme?: string): ChoiceState | undefined;
  subscribe(subscriber: () => void): (() => void) | undefined;
  /** The state that is applied. It is unset until the choice has started. */
  state?: ChoiceState;
  setters: ThemeSetters;
  /** Applies the theme. After bad options, the last good ones stay. */
  configure(options: ThemeChoiceOptions): void;
  stop(): void;
  /** Warns of unknown props, and of an unknown forced name, which the choice passes over silently. */
  check(options: ThemeChoiceOptions): void;
}

function createPage(first: ChoiceProviderOptions): Page {
  let choice: ThemeChoice | undefined;
  const warned = new Set<string>();
  const warnOnce: Report = (problem) => {
    if (!warned.has(problem.message)) warn(problem);
    warned.add(problem.message);
  };
  // Only a browser makes the choice. It lasts while hidden, so the visitor's theme does too.
  function getChoice(): ThemeChoice {
    if (choice) return choice;
    choice = new ThemeChoice(optionsIn(first), true);
    choice.subscribe((state) => (page.state = state));
    return choice;
  }
  const page: Page = {
    first,
    // `configure` reports the options that cannot be used.
    peek: (forcedTheme) => ignoreErrors(() => getChoice().peek(forcedTheme)),
    subscribe: (subscriber) => choice?.subscribe(subscriber),
    setters: {
      setTheme: (name) => choice?.setTheme(name),
      setAxis: (axis, value) => choice?.setAxis(axis, value),
    },
    configure: (options) =>
      attempt(() => getChoice().configure(optionsIn(options), warnOnce), warnOnce),
    stop: () => choice?.dispose(),
    check(options) {
      const { forcedTheme } = options;
      for (const name in options)
        if (!OTHER_PROPS.test(name)) attempt(() => checkOptionName(name), warnOnce);
      if (forcedTheme && page.state) {
        const names = [...page.state.themeNames, SYSTEM];
        attempt(() => checkKnown('unknown-theme', 'theme', forcedTheme, names), warnOnce);
      }
    },
  };
  return page;
}

/** What one provider gives to the components inside it. */
export interface ChoiceStore {
  page: Page;
  serverState: ChoiceState;
  /** Until its provider is mounted, the store gives the state that the page is about to get. */
  isMounted?: boolean;
  getState(): ChoiceState;
}

export function createChoiceStore(props: ChoiceProviderOptions, outer?: ChoiceStore): ChoiceStore {
  const page = outer?.page ?? createPage(props);
  const { forcedTheme } = props;
  const serverState = stateOnServer(optionsIn(page.first, forcedTheme));
  let firstState: ChoiceState | undefined;
  const store: ChoiceStore = {
    page,
    serverState,
    getState: () =>
      (store.isMounted && page.state) || (firstState ??= page.peek(forcedTheme) ?? serverState),
  };
  // An inner provider that forces nothing makes no difference.
  return outer && !forcedTheme ? outer : store;
}
