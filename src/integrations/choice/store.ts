import { checkKnown } from '../../choice/known.js';
import type { ThemeSetters } from '../../choice/names.js';
import { isOnOffer, schemeOf, SYSTEM } from '../../choice/offer.js';
import { readOptions, type Menu, type ThemeChoiceOptions } from '../../choice/page/options.js';
import { ThemeChoice, type ChoiceState } from '../../choice/page/theme-choice.js';

/** What a provider component of `/choice` takes. Inside another, only `forcedTheme` counts. */
export interface ChoiceProviderOptions extends ThemeChoiceOptions {
  /** For the first-paint script, under a Content Security Policy. */
  nonce?: string;
}

/** What holds for every visitor, so that a browser hydrates with the same. */
function stateOnServer(options: ThemeChoiceOptions, { offer }: Menu): ChoiceState {
  const { theme, storageKey, defaultTheme = SYSTEM, forcedTheme } = options;
  const asked = isOnOffer(theme, offer) ? theme : storageKey ? undefined : defaultTheme;
  const shown = forcedTheme || asked;
  const resolvedTheme = shown === SYSTEM ? undefined : shown;
  return {
    theme: asked,
    resolvedTheme,
    scheme: resolvedTheme ? schemeOf(offer, resolvedTheme) : undefined,
    forcedTheme,
    themeNames: [...offer.themes.keys()],
    resolvedAxes: {},
  };
}

/** Holds the page's `ThemeChoice` for a framework's components. It outlasts a change of options. */
export class ChoiceStore {
  readonly serverState: ChoiceState;
  readonly #subscribers = new Set<() => void>();
  #state: ChoiceState;
  #choice?: ThemeChoice;

  constructor(options: ThemeChoiceOptions) {
    this.#state = this.serverState = stateOnServer(options, readOptions(options));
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

  /** Applies the theme. Gives the function that takes it back. A `<meta>` does the forcing. */
  start(options: ThemeChoiceOptions): () => void {
    const choice = (this.#choice = new ThemeChoice({ ...options, forcedTheme: undefined }));
    choice.subscribe((state) => (this.#state = state));
    return () => choice.dispose();
  }

  /** Tells the subscribers of what `start` has found, and of each change. */
  tell(): () => void {
    return this.#choice!.subscribe(() => this.#subscribers.forEach((subscriber) => subscriber()));
  }

  checkForced(name?: string): void {
    if (name) checkKnown('unknown-theme', 'theme', name, [...this.#state.themeNames, SYSTEM]);
  }
}

/** Changes when the choice has to be made anew. */
export const optionsKey = (options: ThemeChoiceOptions): string =>
  JSON.stringify({ ...options, forcedTheme: undefined });
