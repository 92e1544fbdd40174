import { OPT_OUT_META } from '../core/opt-out.js';
import type { Scheme } from '../core/scheme.js';
import { addThemeAttributes, overrideAttributes, COLOR_SCHEME } from './attributes.js';
import {
  addAxisAttributes,
  checkAxisValue,
  chooseValue,
  readAxesInput,
  resolvedAxesOf,
  type ResolvedAxis,
} from './axes.js';
import { forcedOnPage } from './forcing.js';
import { overrideChoiceMetas, overrideThemeColor } from './meta-tags.js';
import type { ResolvedAxes, ThemeSetters } from './names.js';
import {
  checkTheme,
  parseOptions,
  type ParsedOptions,
  type ThemeChoiceOptions,
} from './options.js';
import type { Values } from './overrides.js';
import { storageKeyFor, StoredChoice } from './storage.js';
import {
  checkSelector,
  isPrinting,
  matchesMedia,
  nameShown,
  preferredScheme,
  schemeBySelector,
} from './system.js';
import { hasTheme, extendsChain, nameFor, schemeOf, SYSTEM } from './theme-set.js';
import { inViewTransition, pauseTransitions } from './transitions.js';
import { PageWatcher } from './watcher.js';

/** What a page's choice has come to. */
export interface ChoiceState {
  /** What the visitor or a default asks for: a name or `"system"`. Forcing does not change it. */
  theme: string | undefined;
  /** The name of the theme that is shown. */
  resolvedTheme: string | undefined;
  scheme: Scheme | undefined;
  forcedTheme: string | undefined;
  themeNames: readonly string[];
  resolvedAxes: ResolvedAxes;
}

const askedBy = ({ theme, axes }: ThemeChoiceOptions, axis?: string): string | undefined =>
  axis === undefined ? theme : readAxesInput(axes).get(axis);

/** Chooses the page's theme, and shows it on `<html>`. It has no element, tokens or CSS. */
export class ThemeChoice implements ChoiceState {
  declare readonly theme: string;
  declare readonly resolvedTheme: string;
  declare readonly scheme: Scheme | undefined;
  declare readonly themeNames: readonly string[];
  declare readonly resolvedAxes: ResolvedAxes;

  #options: ThemeChoiceOptions = {};
  #parsed!: ParsedOptions;
  /** By axis. The theme's has none. */
  readonly #stored = new Map<string | undefined, StoredChoice>();
  #watcher!: PageWatcher;
  readonly #subscribers = new EventTarget();
  #state!: ChoiceState;
  #axes = new Map<string, ResolvedAxis>();
  #lastKey?: string;

  constructor(options: ThemeChoiceOptions = {}) {
    this.configure(options);
  }

  /**
   * Takes other options, or throws and changes nothing. What the visitor chose stays, unless
   * `theme` or `axes` now asks for something else.
   * @internal
   */
  configure(options: ThemeChoiceOptions): void {
    if (options.darkSelector)
      checkSelector(document.documentElement, 'darkSelector', options.darkSelector);
    this.#parsed = parseOptions(options);
    for (const axis of [undefined, ...this.#parsed.axes.keys()]) {
      const requested = askedBy(options, axis);
      if (this.#stored.has(axis) && requested === askedBy(this.#options, axis)) continue;
      const stored = new StoredChoice(axis);
      stored.read(window, options);
      stored.chosen = requested;
      this.#stored.set(axis, stored);
    }
    this.#options = { ...options };
    this.#watcher ??= new PageWatcher(() => this.#update());
    this.#update();
  }

  /** Outranks everything, and is never stored. Unset it to go back to the visitor's choice. */
  get forcedTheme(): string | undefined {
    return this.#state.forcedTheme;
  }

  set forcedTheme(name: string | undefined) {
    checkTheme(this.#parsed.themeSet, name);
    this.#options.forcedTheme = name || undefined;
    this.#update();
  }

  /** Switches to a named theme or `"system"`, and stores the choice. */
  readonly setTheme: ThemeSetters['setTheme'] = (name): void => {
    if (name !== SYSTEM) extendsChain(this.#parsed.themeSet, `${name}`);
    this.#stored.get(undefined)!.write(window, this.#options, name);
  };

  /** Switches an axis to one of its values or `"system"`, and stores the choice. */
  readonly setAxis: ThemeSetters['setAxis'] = (axis, value): void => {
    checkAxisValue(this.#parsed.axes, axis, value);
    this.#stored.get(axis)!.write(window, this.#options, value);
  };

  /** Calls `subscriber` at once, and after each change. Gives the function that stops that. */
  subscribe(subscriber: (state: ChoiceState) => void): () => void {
    const listener = (): void => subscriber(this.#state);
    this.#subscribers.addEventListener('change', listener);
    listener();
    return () => this.#subscribers.removeEventListener('change', listener);
  }

  /** Stops following anything, and takes back what it has written on `<html>`. */
  dispose(): void {
    if (this.#watcher.hasStopped) return;
    this.#watcher.stop();
    this.#override();
  }

  /** What was chosen here, then what is stored. */
  #wanted(axis?: string): (string | undefined)[] {
    const choice = this.#stored.get(axis)!;
    const stored = choice.read(window, this.#options, this.#watcher);
    return [choice.chosen, stored];
  }

  #read(): ChoiceState {
    const { themeSet, axes } = this.#parsed;
    const { defaultTheme, darkSelector, printTheme } = this.#options;
    const watcher = this.#watcher;
    const theme = [...this.#wanted(), defaultTheme, SYSTEM].find((name) =>
      hasTheme(name, themeSet),
    )!;
    const forcedTheme = forcedOnPage(document, themeSet, watcher) ?? this.#options.forcedTheme;
    const name = nameFor(forcedTheme ?? theme, themeSet, () =>
      darkSelector
        ? schemeBySelector(darkSelector, [...document.querySelectorAll('html,body')], watcher)
        : preferredScheme(document, watcher),
    );
    const resolvedTheme = nameShown(name, themeSet, printTheme, () =>
      isPrinting(document, watcher),
    )!;
    const matches = (media: string): boolean => matchesMedia(document, media, watcher);
    this.#axes = new Map(
      [...axes].map(([name, axis]) => [name, chooseValue(axis, this.#wanted(name), matches)]),
    );
    return {
      theme,
      resolvedTheme,
      scheme: schemeOf(themeSet, resolvedTheme),
      forcedTheme,
      themeNames: this.#parsed.themeNames,
      resolvedAxes: resolvedAxesOf(this.#axes),
    };
  }

  #update(): void {
    const watcher = this.#watcher;
    if (watcher.hasStopped) return;
    const state = this.#read();
    const settings = {
      ...this.#options,
      storage: undefined,
      themes: [...this.#parsed.themeSet.themes],
    };
    const key = JSON.stringify([state, settings, ...this.#axes.values()]);
    if (key === this.#lastKey) return;
    const { forcedTheme, ...fields } = state;
    // A route's theme has to come in the same frame as the route, and printing waits for nothing.
    const mayWait =
      this.#lastKey && forcedTheme === this.forcedTheme && !isPrinting(document, watcher);
    this.#lastKey = key;
    this.#state = state;
    Object.assign(this, fields);
    if (mayWait && this.#options.transition === 'view') void inViewTransition(document, this.#show);
    else this.#show();
  }

  readonly #show = (): void => {
    if (this.#watcher.hasStopped) return;
    const { themeSet } = this.#parsed;
    const { scheme = '', resolvedTheme } = this;
    const only = scheme === 'light' && document.querySelector(OPT_OUT_META) ? ' only' : '';
    const attributes: Values = { [COLOR_SCHEME]: scheme + only };
    addThemeAttributes(attributes, this.#options, { ...this.#state, themeSet: themeSet });
    addAxisAttributes(attributes, this.#axes);
    const color = extendsChain(themeSet, resolvedTheme).map(
      (name) => themeSet.themes.get(name)!.themeColor,
    );
    const resume = this.#options.transition === 'none' && pauseTransitions(document, ':root');
    this.#override(attributes, this.#notes(), color.find(Boolean));
    if (resume) {
      document.documentElement.getBoundingClientRect();
      resume();
    }
    this.#subscribers.dispatchEvent(new Event('change'));
  };

  #override(attributes?: Values, notes?: Values, color?: string): void {
    overrideAttributes(document.documentElement)(this, attributes);
    overrideChoiceMetas(document)(this, notes);
    overrideThemeColor(document)(this, color ? { color } : undefined);
  }

  /** CSS that was compiled ahead goes by these. */
  #notes(): Values {
    const { storageKey } = this.#options;
    const notes: Values = { [storageKeyFor(storageKey)]: this.forcedTheme ?? this.theme };
    this.#axes.forEach(
      ({ requested = '' }, axis) => (notes[storageKeyFor(storageKey, axis)] = requested),
    );
    return notes;
  }
}
