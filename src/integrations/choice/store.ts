import { checkKnown, type ThemeSetters } from '../../choice/names.js';
import { parseOptions, type ParsedOptions, type ThemeChoiceOptions } from '../../choice/options.js';
import { ThemeChoice, type ChoiceState } from '../../choice/theme-choice.js';
import { hasTheme, schemeOf, SYSTEM } from '../../choice/theme-set.js';
import { attempt, warn } from '../../core/errors.js';

/** What a provider component of `/choice` takes. Inside another, only `forcedTheme` counts. */
export interface ChoiceProviderOptions extends ThemeChoiceOptions {
  /** For the first-paint script, under a Content Security Policy. */
  nonce?: string;
}

/** What holds for every visitor, so that a browser hydrates with the same. */
function stateOnServer(
  options: ThemeChoiceOptions,
  { themeSet, themeNames }: ParsedOptions,
): ChoiceState {
  const { theme, storageKey, defaultTheme = SYSTEM, forcedTheme } = options;
  const requested = hasTheme(theme, themeSet) ? theme : storageKey ? undefined : defaultTheme;
  const shown = forcedTheme || requested;
  const resolvedTheme = shown === SYSTEM ? undefined : shown;
  return {
    theme: requested,
    resolvedTheme,
    scheme: resolvedTheme ? schemeOf(themeSet, resolvedTheme) : undefined,
    forcedTheme,
    themeNames,
    resolvedAxes: {},
  };
}

/** Holds the page's `ThemeChoice` for a framework's components. */
export class ChoiceStore {
  readonly serverState: ChoiceState;
  readonly #subscribers = new Set<() => void>();
  #state: ChoiceState;
  #lastChecked?: string;
  #choice?: ThemeChoice;

  constructor(options: ThemeChoiceOptions) {
    // The first-paint script and the choice itself report a malformed axis.
    const parsed = parseOptions(options, () => {});
    this.#state = this.serverState = stateOnServer(options, parsed);
  }

  readonly getState = (): ChoiceState => this.#state;

  readonly subscribe = (subscriber: () => void): (() => void) => {
    this.#subscribers.add(subscriber);
    return () => this.#subscribers.delete(subscriber);
  };

  readonly setters: ThemeSetters = {
    setTheme: (name) => this.#choice?.setTheme(name),
    setAxis: (axis, value) => this.#choice?.setAxis(axis, value),
  };

  /** Applies the theme. After bad options, the last good ones stay. */
  configure(given: ThemeChoiceOptions): void {
    // A `<meta>` does the forcing.
    const options = { ...given, forcedTheme: undefined };
    attempt(() => (this.#choice ? this.#choice.configure(options) : this.#start(options)), warn);
  }

  readonly stop = (): void => {
    this.#choice?.dispose();
    this.#choice = undefined;
  };

  /** The choice passes over a forced name that it does not know, so this warns of one. */
  checkForced(name?: string): void {
    if (!name || name === this.#lastChecked) return;
    this.#lastChecked = name;
    const names = [...this.#state.themeNames, SYSTEM];
    attempt(() => checkKnown('unknown-theme', 'theme', name, names), warn);
  }

  #start(options: ThemeChoiceOptions): void {
    (this.#choice = new ThemeChoice(options)).subscribe((state) => {
      this.#state = state;
      this.#subscribers.forEach((subscriber) => subscriber());
    });
  }
}
