import { OPT_OUT_META } from '../core/opt-out.js';
import type { Scheme } from '../core/scheme.js';
import { addThemeWishes, attributesOf, COLOR_SCHEME } from './attributes.js';
import {
  addAxisWishes,
  checkAxisValue,
  chooseValue,
  readAxesInput,
  resolvedAxesOf,
  type AxisChoice,
} from './axes.js';
import { forcedOnPage } from './forcing.js';
import { notesOf, themeColorOf } from './meta-tags.js';
import type { ResolvedAxes, ThemeSetters } from './names.js';
import { checkTheme, readOptions, type Menu, type ThemeChoiceOptions } from './options.js';
import type { Wishes } from './overrides.js';
import { keyFor, StoredChoice } from './storage.js';
import {
  checkSelector,
  isPrinting,
  matchesMedia,
  nameShown,
  preferredScheme,
  schemeBySelector,
} from './system.js';
import { isOnOffer, lineage, nameFor, schemeOf, SYSTEM } from './theme-set.js';
import { inViewTransition, pauseTransitions } from './transitions.js';
import { ChoiceFollower } from './watcher.js';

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
  #menu!: Menu;
  /** By axis. The theme's has none. */
  readonly #stored = new Map<string | undefined, StoredChoice>();
  #follower!: ChoiceFollower;
  readonly #subscribers = new EventTarget();
  #state!: ChoiceState;
  #axes = new Map<string, AxisChoice>();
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
    this.#menu = readOptions(options);
    for (const axis of [undefined, ...this.#menu.axes.keys()]) {
      const asked = askedBy(options, axis);
      if (this.#stored.has(axis) && asked === askedBy(this.#options, axis)) continue;
      const stored = new StoredChoice(axis);
      stored.read(window, options);
      stored.chosen = asked;
      this.#stored.set(axis, stored);
    }
    this.#options = { ...options };
    this.#follower ??= new ChoiceFollower(() => this.#update());
    this.#update();
  }

  /** Outranks everything, and is never stored. Unset it to go back to the visitor's choice. */
  get forcedTheme(): string | undefined {
    return this.#state.forcedTheme;
  }

  set forcedTheme(name: string | undefined) {
    checkTheme(this.#menu.offer, name);
    this.#options.forcedTheme = name || undefined;
    this.#update();
  }

  /** Switches to a named theme or `"system"`, and stores the choice. */
  readonly setTheme: ThemeSetters['setTheme'] = (name): void => {
    if (name !== SYSTEM) lineage(this.#menu.offer, `${name}`);
    this.#stored.get(undefined)!.write(window, this.#options, name);
  };

  /** Switches an axis to one of its values or `"system"`, and stores the choice. */
  readonly setAxis: ThemeSetters['setAxis'] = (axis, value): void => {
    checkAxisValue(this.#menu.axes, axis, value);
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
    if (this.#follower.hasStopped) return;
    this.#follower.stop();
    this.#hold();
  }

  /** What was chosen here, then what is stored. */
  #wanted(axis?: string): (string | undefined)[] {
    const choice = this.#stored.get(axis)!;
    const stored = choice.read(window, this.#options, this.#follower);
    return [choice.chosen, stored];
  }

  #read(): ChoiceState {
    const { offer, axes } = this.#menu;
    const { defaultTheme, darkSelector, printTheme } = this.#options;
    const follower = this.#follower;
    const theme = [...this.#wanted(), defaultTheme, SYSTEM].find((name) => isOnOffer(name, offer))!;
    const forcedTheme = forcedOnPage(document, offer, follower) ?? this.#options.forcedTheme;
    const name = nameFor(forcedTheme ?? theme, offer, () =>
      darkSelector
        ? schemeBySelector(darkSelector, [...document.querySelectorAll('html,body')], follower)
        : preferredScheme(document, follower),
    );
    const resolvedTheme = nameShown(name, offer, printTheme, () => isPrinting(document, follower))!;
    const matches = (media: string): boolean => matchesMedia(document, media, follower);
    this.#axes = new Map(
      [...axes].map(([name, axis]) => [name, chooseValue(axis, this.#wanted(name), matches)]),
    );
    return {
      theme,
      resolvedTheme,
      scheme: schemeOf(offer, resolvedTheme),
      forcedTheme,
      themeNames: this.#menu.themeNames,
      resolvedAxes: resolvedAxesOf(this.#axes),
    };
  }

  #update(): void {
    const follower = this.#follower;
    if (follower.hasStopped) return;
    const state = this.#read();
    const settings = { ...this.#options, storage: undefined, themes: [...this.#menu.offer.themes] };
    const key = JSON.stringify([state, settings, ...this.#axes.values()]);
    if (key === this.#lastKey) return;
    const { forcedTheme, ...fields } = state;
    // A route's theme has to come in the same frame as the route, and printing waits for nothing.
    const mayWait =
      this.#lastKey && forcedTheme === this.forcedTheme && !isPrinting(document, follower);
    this.#lastKey = key;
    this.#state = state;
    Object.assign(this, fields);
    if (mayWait && this.#options.transition === 'view') void inViewTransition(document, this.#show);
    else this.#show();
  }

  readonly #show = (): void => {
    if (this.#follower.hasStopped) return;
    const { offer } = this.#menu;
    const { scheme = '', resolvedTheme } = this;
    const only = scheme === 'light' && document.querySelector(OPT_OUT_META) ? ' only' : '';
    const wishes: Wishes = { [COLOR_SCHEME]: scheme + only };
    addThemeWishes(wishes, this.#options, { ...this.#state, catalog: offer });
    addAxisWishes(wishes, this.#axes);
    const color = lineage(offer, resolvedTheme).map((name) => offer.themes.get(name)!.themeColor);
    const resume = this.#options.transition === 'none' && pauseTransitions(document, ':root');
    this.#hold(wishes, this.#notes(), color.find(Boolean));
    if (resume) {
      document.documentElement.getBoundingClientRect();
      resume();
    }
    this.#subscribers.dispatchEvent(new Event('change'));
  };

  #hold(attributes?: Wishes, notes?: Wishes, color?: string): void {
    attributesOf(document.documentElement)(this, attributes);
    notesOf(document)(this, notes);
    themeColorOf(document)(this, color ? { color } : undefined);
  }

  /** CSS that was compiled ahead goes by these. */
  #notes(): Wishes {
    const { storageKey } = this.#options;
    const notes: Wishes = { [keyFor(storageKey)]: this.forcedTheme ?? this.theme };
    this.#axes.forEach(({ asked = '' }, axis) => (notes[keyFor(storageKey, axis)] = asked));
    return notes;
  }
}
