import { warn, type Report } from '../core/errors.js';
import { OPT_OUT_META } from '../core/opt-out.js';
import type { Scheme } from '../core/scheme.js';
import {
  addAttributes,
  addThemeAttributes,
  COLOR_SCHEME,
  overrideAttributes,
} from './attributes.js';
import { checkAxisValue, readAxesInput } from './axes.js';
import { forcedOnPage } from './forcing.js';
import { overrideChoiceMetas, overrideThemeColor } from './meta-tags.js';
import type { ResolvedAxes, ThemeSetters } from './names.js';
import { parseOptions, type ParsedOptions, type ThemeChoiceOptions } from './options.js';
import type { OverrideValues } from './overrides.js';
import {
  resolve,
  resolvedAxesOf,
  type AxisInputs,
  type ChoiceInputs,
  type Resolved,
} from './resolve.js';
import { storageKeyFor, StoredChoice } from './storage.js';
import {
  checkSelector,
  isPrinting,
  matchesMedia,
  preferredScheme,
  schemeBySelector,
} from './system.js';
import { checkThemeName, extendsChain, schemeOf, type ThemeSet } from './theme-set.js';
import { inViewTransition, skipPageTransitions } from './transitions.js';
import { createPageWatcher, type Watcher } from './watcher.js';

/** The page's theme, as a subscriber is told of it. */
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

/** What the options ask for: the theme, or with `axis` the value of that axis. */
const givenIn = ({ theme, axes }: ThemeChoiceOptions, axis?: string): string | undefined =>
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
  /** The choice for each axis is under the axis's name, and that of the theme under `undefined`. */
  readonly #choices = new Map<string | undefined, StoredChoice>();
  /** The watcher is unset once the choice has been disposed of. */
  #watcher?: Watcher;
  readonly #subscribers = new EventTarget();
  /** What is written on the page. It is unset while the choice is not running. */
  #values?: PageWrites;
  #state!: ChoiceState;

  constructor(options?: ThemeChoiceOptions);
  /** @internal A component makes its choice during a render, and starts it later with `configure`. */
  constructor(options: ThemeChoiceOptions, startsLater: true);
  constructor(options: ThemeChoiceOptions = {}, startsLater?: true) {
    if (startsLater) this.#takeOptions(options, () => {});
    else this.configure(options);
  }

  /**
   * Takes other options, or throws and keeps the last good ones. The visitor's choice stays, unless
   * `theme`, `axes` or `storageKey` has changed. After `dispose`, it starts the choice again.
   * @internal
   */
  configure(options: ThemeChoiceOptions, report: Report = warn): void {
    if (options.darkSelector)
      checkSelector(document.documentElement, 'darkSelector', options.darkSelector);
    this.#takeOptions(options, report);
    this.#watcher ??= createPageWatcher(() => this.#update());
    this.#update(report);
  }

  /**
   * Returns the state for the present inputs, as if a route forced this theme. It changes nothing.
   * @internal
   */
  peek(forcedTheme = ''): ChoiceState {
    const inputs = this.#readInputs();
    inputs.forcedOnPage!.push(forcedTheme);
    return stateOf(resolve(inputs), this.#parsed);
  }

  #takeOptions(options: ThemeChoiceOptions, report: Report): void {
    const parsed = parseOptions(options, report);
    // The first options have no good theme to keep, so there an unknown name is passed over.
    for (const name of ['theme', 'defaultTheme'] as const) {
      if (this.#state && options[name] && options[name] !== this.#options[name])
        checkThemeName(parsed.themeSet, options[name]);
    }
    const hasSameKey = options.storageKey === this.#options.storageKey;
    for (const axis of [undefined, ...parsed.axes.keys(), ...this.#choices.keys()]) {
      const given = givenIn(options, axis);
      if (hasSameKey && this.#choices.has(axis) && given === givenIn(this.#options, axis)) continue;
      const choice = new StoredChoice(axis);
      choice.read(window, options);
      choice.current = given;
      this.#choices.set(axis, choice);
    }
    this.#parsed = parsed;
    this.#options = { ...options };
  }

  /** Outranks the visitor's choice until it is unset, and is never stored. */
  get forcedTheme(): string | undefined {
    return this.#state.forcedTheme;
  }

  set forcedTheme(name: string | undefined) {
    if (name) checkThemeName(this.#parsed.themeSet, name);
    this.#options.forcedTheme = name;
    this.#update();
  }

  /** Switches to a named theme or `"system"`, and stores the choice. */
  readonly setTheme: ThemeSetters['setTheme'] = (name): void => {
    checkThemeName(this.#parsed.themeSet, `${name}`);
    this.#choices.get(undefined)!.write(window, this.#options, name);
  };

  /** Switches an axis to one of its values or `"system"`, and stores the choice. */
  readonly setAxis: ThemeSetters['setAxis'] = (axis, value): void => {
    checkAxisValue(this.#parsed.axes, axis, value);
    this.#choices.get(axis)!.write(window, this.#options, value);
  };

  /** Calls `subscriber` at once, and after each change. Returns a function that unsubscribes. */
  subscribe(subscriber: (state: ChoiceState) => void): () => void {
    const listener = (): void => subscriber(this.#state);
    this.#subscribers.addEventListener('change', listener);
    listener();
    return () => this.#subscribers.removeEventListener('change', listener);
  }

  /** Stops watching the page, and takes back what it has written on `<html>`. */
  dispose(): void {
    this.#watcher?.stop();
    this.#watcher = this.#values = undefined;
    overridePage(this, []);
  }

  #readInputs(watcher?: Watcher): ChoiceInputs {
    const options = this.#options;
    const { darkSelector } = options;
    const { themeSet, axes } = this.#parsed;
    const readChoice = (
      axis?: string,
    ): Pick<AxisInputs, 'given'> & Pick<ChoiceInputs, 'stored'> => {
      const choice = this.#choices.get(axis)!;
      const stored = choice.read(window, options, watcher);
      return { given: choice.current, stored: () => stored };
    };
    const { given, stored } = readChoice();
    const matches = (media: string): boolean => matchesMedia(document, media, watcher);
    return {
      ...options,
      themeSet,
      forcedOnPage: forcedOnPage(document, watcher),
      theme: given,
      stored,
      systemScheme: () =>
        darkSelector
          ? schemeBySelector(darkSelector, [...document.querySelectorAll('html,body')], watcher)
          : preferredScheme(document, watcher),
      isPrinting: () => isPrinting(document, watcher),
      axes: [...axes].map(([name, axis]) => [name, { axis, matches, ...readChoice(name) }]),
    };
  }

  #update(report?: Report): void {
    const watcher = this.#watcher;
    if (!watcher) return;
    const resolved = resolve(this.#readInputs(watcher), report);
    const state = stateOf(resolved, this.#parsed);
    const { forcedTheme, ...fields } = state;
    const values = pageWritesOf(resolved, this.#parsed.themeSet, this.#options);
    if (JSON.stringify([state, values]) === JSON.stringify([this.#state, this.#values])) return;
    // A route's theme has to come in the same frame as the route, and printing waits for nothing.
    const mayWait =
      this.#values && forcedTheme === this.forcedTheme && !isPrinting(document, watcher);
    this.#values = values;
    this.#state = state;
    Object.assign(this, fields);
    if (mayWait && this.#options.transition === 'view')
      void inViewTransition(document, this.#apply);
    else this.#apply();
  }

  readonly #apply = (): void => {
    if (!this.#watcher) return;
    overridePage(this, this.#values!);
    if (this.#options.transition === 'none') skipPageTransitions(document);
    this.#subscribers.dispatchEvent(new Event('change'));
  };
}

const stateOf = (
  { requested, forcedTheme, shown, axes }: Resolved,
  { themeSet, themeNames }: ParsedOptions,
): ChoiceState => ({
  theme: requested,
  resolvedTheme: shown,
  scheme: schemeOf(themeSet, shown!),
  themeNames,
  resolvedAxes: resolvedAxesOf(axes!),
  forcedTheme,
});

/** What a choice writes on the page. */
type PageWrites = [
  attributes?: OverrideValues,
  choiceMetas?: OverrideValues,
  themeColor?: OverrideValues,
];

function pageWritesOf(
  { requested, forcedTheme, shown, axes }: Resolved,
  themeSet: ThemeSet,
  options: ThemeChoiceOptions,
): PageWrites {
  const scheme = schemeOf(themeSet, shown!);
  const only = scheme === 'light' && document.querySelector(OPT_OUT_META) ? ' only' : '';
  const attributes: OverrideValues = { [COLOR_SCHEME]: (scheme ?? '') + only };
  addThemeAttributes(attributes, options, { themeSet, resolvedTheme: shown, scheme });
  // CSS that was compiled ahead reads the choice from these `<meta>` elements.
  const metas: OverrideValues = { [storageKeyFor(options.storageKey)]: forcedTheme ?? requested! };
  for (const [name, { axis, requested = '', value }] of axes!) {
    addAttributes(attributes, axis.attribute, value, axis.values.keys());
    metas[storageKeyFor(options.storageKey, name)] = requested;
  }
  const color = extendsChain(themeSet, shown!)
    .map((name) => themeSet.themes.get(name)!.themeColor)
    .find(Boolean);
  return [attributes, metas, color ? { color } : undefined];
}

/** Without values, the page gets its own back. */
function overridePage(owner: object, [attributes, metas, color]: PageWrites): void {
  overrideAttributes(document.documentElement)(owner, attributes);
  overrideChoiceMetas(document)(owner, metas);
  overrideThemeColor(document)(owner, color);
}
