import { forcedOnPage } from '../choice/forcing.js';
import { impliedChoice } from '../choice/resolve.js';
import { StoredChoice } from '../choice/storage.js';
import { checkSelector } from '../choice/system.js';
import { extendsChain, hasTheme, type ThemeSet } from '../choice/theme-set.js';
import type { Watcher } from '../choice/watcher.js';
import { identityOf } from '../core/cache.js';
import { attempt, type Report, type ThemeError } from '../core/errors.js';
import { keyOf } from '../core/hash.js';
import { asScheme } from '../core/scheme.js';
import { SERVER_ATTRIBUTE, SERVER_ID_START } from '../core/server-attribute.js';
import { optsOutOfDarkening } from '../dom/auto-dark.js';
import { isSimulated } from '../dom/simulated.js';
import { inheritOptions } from '../style/options.js';
import { stateOf, themeOf, type Inputs, type ProviderState } from '../style/state.js';
import { inheritedThemes } from '../themes/built-in.js';
import { checkThemeSet, mergeThemeSets, NO_THEMES } from '../themes/named-themes.js';
import type { RequestedTheme } from '../themes/theme-input.js';
import { EMPTY_THEME, type Theme } from '../themes/theme.js';
import type { ThemeState } from './events.js';
import {
  CHANGES_MEANING,
  FEATURE_FOR,
  featureFor,
  features,
  missingFeatures,
  needsOf,
  themeNeedsOf,
  type FeatureHooks,
  type FeatureInput,
} from './features.js';
import type { Scope } from './scope.js';
import { ChildSources, LastGood, progressOf, SourceReader, type Sources } from './sources.js';
import { detailOf, isSameTheme, type ProviderHost, type ElementState } from './state.js';

const nameAsked = (theme: unknown): unknown => typeof theme === 'string' && theme;

/** Reads a provider's inputs into a look. A step that fails leaves its last good result in force. */
export class InputReader {
  readonly chooser: Chooser;
  readonly namedThemes = new NamedThemes();
  /** The methods that were called before their feature was there. */
  readonly calls = new Set<{ method: FeatureInput }>();
  readonly #scope: Scope;
  readonly #children: ChildSources;
  readonly #sources: SourceReader;
  readonly #isPrinting: () => boolean;
  #features: FeatureHooks[] = [];
  #last?: [ProviderState, ThemeState];

  constructor(scope: Scope, isPrinting: () => boolean) {
    const { provider, watcher } = (this.#scope = scope);
    this.#isPrinting = isPrinting;
    this.#children = new ChildSources(provider, watcher);
    this.#sources = new SourceReader(provider, this.#children);
    this.chooser = new Chooser(provider);
  }

  /** Stops following the page until the next read. */
  pause(): void {
    this.#scope.watcher.stop();
    this.#children.forget();
  }

  read(outer: ElementState | undefined, isConfined: boolean): ElementState {
    const scope = this.#scope;
    const { provider: host, watcher } = scope;
    const stored = this.chooser.readStored(watcher);
    const sources = this.#sources.read(progressOf(host, outer));
    const themesSource = [host.themesSrc, [...sources.themeSets]];

    const needs = needsOf(host, sources);
    for (const feature of this.#start(needs, outer)) feature.afterReading?.(sources, scope);
    const base = inheritedThemes(
      outer?.themeSet,
      sources.hasThemes,
      sources.choice ?? sources.defaultTheme,
    );
    const themeSet = this.namedThemes.merge(base, sources.themeSets, themesSource);
    if (themeSet !== base || sources.choice) needs.push(...themeNeedsOf(themeSet, sources));
    for (const { method } of this.calls) needs.push(method);
    const features = this.#start(needs, outer);
    const missing = needs.filter((input) => !featureFor(input));

    const sheets = [...sources.sheets.values()];
    const options = inheritOptions(host, outer?.config.options);
    const turnedOn = needsOf(options, sources).map((input): string => FEATURE_FOR[input]);
    const isHeldBack = CHANGES_MEANING.some(
      (name) => turnedOn.includes(name) && !features.some((feature) => feature.name === name),
    );
    const isInBrowser = !isSimulated(host.ownerDocument);
    const serverId = host.getAttribute(SERVER_ATTRIBUTE);
    const inputs: Inputs = {
      options,
      hooks: features.flatMap(({ name, style }) => (turnedOn.includes(name) && style) || []),
      environment: {
        platform: isInBrowser ? 'browser' : 'simulated',
        isConfined,
        isServerRendered: serverId !== null,
        publishesScheme: serverId?.startsWith(SERVER_ID_START),
      },
      sheets: isHeldBack ? [] : sheets,
      themeSet,
      outer,
      isGlobal: host.global,
      systemScheme: () => watcher.systemScheme(options),
      isPrinting: this.#isPrinting,
      optsOutOfDarkening: () => isInBrowser && optsOutOfDarkening(host),
    };
    const problems = [sources, ...sheets, this.namedThemes].flatMap((each) => each.problems);
    if (missing.length) problems.unshift(missingFeatures(host, [...new Set(missing)]));
    const report: Report = (problem) => problems.push(problem);
    if (
      options.darkSelector &&
      !attempt(() => checkSelector(host, 'darkSelector', options.darkSelector!), report)
    )
      options.darkSelector = undefined;
    inputs.forcedTheme = this.chooser.readForced(sources, themeSet, watcher, report);
    for (const feature of features) feature.beforeResolve?.(inputs, scope, report);
    for (const style of inputs.hooks) style.beforeChoosing?.(inputs);

    const chosen = this.chooser.choose(sources, stored, inputs, report);
    const [state, detail] = this.#stateFor(chosen, inputs, report);
    const { progress } = sources;
    const all = problems.concat(state.style.problems);
    return { ...state, detail, sources, stored, features, progress, problems: all };
  }

  /** Gives the features that this provider, or one around it, has needed so far. */
  #start(needs: FeatureInput[], outer?: ElementState): FeatureHooks[] {
    const wanted = [...this.#features, ...(outer?.features ?? []), ...needs.map(featureFor)];
    return (this.#features = features
      .filter(([feature, isAlwaysOn]) => isAlwaysOn || wanted.includes(feature))
      .map(([feature]) => feature));
  }

  /** The state stays the same object for as long as the theme is the same. */
  #stateFor(
    { choice, theme }: Chosen,
    inputs: Inputs,
    report: Report,
  ): [ProviderState, ThemeState] {
    const host = this.#scope.provider;
    const state = attempt(() => stateOf(theme, inputs), report);
    if (!state) {
      if (this.#last) return this.#last;
      const nothing = { options: {}, hooks: [], sheets: [], outer: undefined };
      const blank = stateOf(EMPTY_THEME, { ...inputs, ...nothing });
      return [blank, detailOf(host, blank)];
    }
    const [before, detail] = this.#last ?? [];
    const isSame =
      before &&
      nameAsked(detail!.theme) === nameAsked(choice) &&
      before.forcedTheme === state.forcedTheme &&
      isSameTheme(before, state);
    return (this.#last = [state, isSame ? detail! : detailOf(host, state, choice)]);
  }
}

/** What was asked for, and the theme that it comes to. */
export interface Chosen {
  choice?: RequestedTheme;
  theme: Theme;
}

const ignore: Report = () => {};

/** Until the themes have come, `light` and `dark` at least tell the scheme. */
function bareTheme(
  name: unknown,
  { progress }: Sources,
  { themes }: ThemeSet<Theme>,
): Theme | undefined {
  const scheme = progress.lacksThemes && !themes.has(name as string) && asScheme(name);
  return scheme ? { ...EMPTY_THEME, name: scheme, scheme } : undefined;
}

/** Settles a provider's theme. When the wanted one cannot be had, the last good one stays. */
export class Chooser {
  readonly #host: ProviderHost;
  readonly #stored = new StoredChoice();
  #last?: Chosen;

  constructor(host: ProviderHost) {
    this.#host = host;
  }

  /** Call ahead of reading `theme`, which a choice made in another tab clears. */
  readStored(watcher: Watcher): string | undefined {
    const host = this.#host;
    const { chosen } = this.#stored;
    const name = this.#stored.read(host.ownerDocument.defaultView, host, watcher);
    if (chosen && !this.#stored.chosen) host.theme = undefined;
    return name;
  }

  setTheme(name: string): void {
    const host = this.#host;
    host.theme = name;
    this.#stored.write(host.ownerDocument.defaultView, host, name);
  }

  /** Call when `theme` is set. Even with the name that was chosen, it is now the page's. */
  disown(): void {
    this.#stored.chosen = undefined;
  }

  /** The theme that the page, for a global provider, or else its own `forcedTheme` forces. */
  readForced(
    sources: Sources,
    themeSet: ThemeSet<Theme>,
    watcher: Watcher,
    report: Report,
  ): string | undefined {
    const { global, forcedTheme, ownerDocument } = this.#host;
    const onPage = global ? forcedOnPage(ownerDocument, themeSet, watcher) : undefined;
    if (!forcedTheme) return onPage;
    if (hasTheme(forcedTheme, themeSet) || bareTheme(forcedTheme, sources, themeSet))
      return onPage ?? forcedTheme;
    attempt(() => extendsChain(themeSet, forcedTheme), report);
    return onPage;
  }

  /** Forcing changes the theme, but not what was asked for. */
  choose(sources: Sources, stored: string | undefined, inputs: Inputs, report: Report): Chosen {
    const { themeSet, forcedTheme } = inputs;
    const chosen = this.#chooseFreely(sources, stored, inputs, report);
    if (!forcedTheme) return chosen;
    return {
      ...chosen,
      theme: bareTheme(forcedTheme, sources, themeSet) ?? themeOf(forcedTheme, inputs),
    };
  }

  #chooseFreely(
    sources: Sources,
    stored: string | undefined,
    inputs: Inputs,
    report: Report,
  ): Chosen {
    const { themeSet, outer, waitsToBeAsked } = inputs;
    const isUsable = hasTheme(stored, themeSet) || bareTheme(stored, sources, themeSet);
    const wanted = sources.choice ?? (isUsable ? stored : sources.defaultTheme);
    const bare = bareTheme(wanted, sources, themeSet);
    if (bare) return { choice: wanted, theme: bare };

    const tryChoice = (
      requested: RequestedTheme | undefined,
      onError = report,
    ): Chosen | undefined => {
      const choice = requested ?? impliedChoice(this.#host, outer, waitsToBeAsked);
      return attempt(() => ({ choice, theme: themeOf(choice, inputs) }), onError);
    };
    // The last good choice goes on following the other inputs, for as long as they have it.
    const last = this.#last;
    this.#last = tryChoice(wanted) ?? (last && (tryChoice(last.choice, ignore) ?? last));
    return this.#last ?? tryChoice(sources.defaultTheme) ?? tryChoice(undefined)!;
  }
}

/** A provider's named themes: those it inherits, its own, and what `updateThemes` added. */
export class NamedThemes {
  readonly #merged = new LastGood<ThemeSet<Theme>>();
  #updates?: ThemeSet<Theme>;
  /** Stands for the themes that the updates were made to. */
  #updatedKey?: string;

  get problems(): ThemeError[] {
    return this.#merged.problems;
  }

  addUpdate(update: ThemeSet<Theme>): void {
    this.#updates = mergeThemeSets([this.#updates ?? NO_THEMES, update]);
  }

  /** Gives `inherited` itself if the provider adds nothing. */
  merge(inherited: ThemeSet<Theme>, own: ThemeSet<Theme>[], source: unknown): ThemeSet<Theme> {
    if (this.#updates) this.#dropStaleUpdates(keyOf(source));
    const given = [inherited, ...own];
    const updated = this.#updates ? [...given, this.#updates] : given;
    const combine = (parts: ThemeSet<Theme>[]): ThemeSet<Theme> =>
      parts.length > 1 ? checkThemeSet(mergeThemeSets(parts)) : inherited;
    // An update made before the themes had loaded could not be checked, and must not block them.
    const merged = this.#merged.update(
      updated.map(identityOf).join(),
      (_, report) => attempt(() => combine(updated), report) ?? combine(given),
    );
    return merged ?? inherited;
  }

  /** Updates outlast a framework passing equal themes again, but not different themes. */
  #dropStaleUpdates(sourceKey: string): void {
    this.#updatedKey ??= sourceKey;
    if (this.#updatedKey !== sourceKey) this.#updates = this.#updatedKey = undefined;
  }
}
