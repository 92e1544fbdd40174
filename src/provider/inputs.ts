import { checkSelector } from '../choice/system.js';
import { attempt, type Report } from '../core/errors.js';
import { SERVER_ATTRIBUTE, SERVER_ID_START } from '../core/server-attribute.js';
import { optsOutOfDarkening } from '../dom/auto-dark.js';
import { isSimulated } from '../dom/simulated.js';
import { lookOf, type Inputs, type Look } from '../style/state.js';
import { inheritOptions } from '../style/options.js';
import { baseCatalog } from '../themes/built-in.js';
import { EMPTY_THEME } from '../themes/theme.js';
import type { ThemeState } from './events.js';
import { isSameTheme } from './compare.js';
import {
  CHANGES_MEANING,
  FEATURE_FOR,
  featureFor,
  features,
  missingFeatures,
  type FeatureHooks,
  type FeatureInput,
} from './features.js';
import type { LiveLook } from './state.js';
import type { Region } from './scope.js';
import { ChildSources } from './inputs/child-sources.js';
import { Chooser, type Chosen } from './inputs/chooser.js';
import { NamedThemes } from './inputs/named-themes.js';
import { needsOf, themeNeedsOf } from './inputs/needs.js';
import { progressOf } from './inputs/parsing.js';
import { Sources } from './sources.js';
import { stateOf } from './inputs/state.js';

const nameAsked = (theme: unknown): unknown => typeof theme === 'string' && theme;

/** Reads a provider's inputs into a look. A step that fails leaves its last good result in force. */
export class LookReader {
  readonly chooser: Chooser;
  readonly namedThemes = new NamedThemes();
  /** The methods that were called before their feature was there. */
  readonly calls = new Set<{ method: FeatureInput }>();
  readonly #region: Region;
  readonly #children: ChildSources;
  readonly #sources: Sources;
  readonly #isPrinting: () => boolean;
  #features: FeatureHooks[] = [];
  #last?: [Look, ThemeState];

  constructor(region: Region, isPrinting: () => boolean) {
    const { provider, follower } = (this.#region = region);
    this.#isPrinting = isPrinting;
    this.#children = new ChildSources(provider, follower);
    this.#sources = new Sources(provider, this.#children);
    this.chooser = new Chooser(provider);
  }

  /** Stops following the page until the next read. */
  pause(): void {
    this.#region.follower.stop();
    this.#children.forget();
  }

  read(outer: LiveLook | undefined, isConfined: boolean): LiveLook {
    const region = this.#region;
    const { provider: host, follower } = region;
    const stored = this.chooser.readStored(follower);
    const given = this.#sources.read(progressOf(host, outer));
    const themesSource = [host.themesSrc, [...given.catalogs]];

    const needs = needsOf(host, given);
    for (const feature of this.#start(needs, outer)) feature.afterReading?.(given, region);
    const base = baseCatalog(outer?.catalog, given.hasThemes, given.choice ?? given.defaultChoice);
    const catalog = this.namedThemes.merge(base, given.catalogs, themesSource);
    if (catalog !== base || given.choice) needs.push(...themeNeedsOf(catalog, given));
    for (const { method } of this.calls) needs.push(method);
    const features = this.#start(needs, outer);
    const missing = needs.filter((input) => !featureFor(input));

    const sheets = [...given.sheets.values()];
    const options = inheritOptions(host, outer?.input.options);
    const turnedOn = needsOf(options, given).map((input): string => FEATURE_FOR[input]);
    const isHeldBack = CHANGES_MEANING.some(
      (name) => turnedOn.includes(name) && !features.some((feature) => feature.name === name),
    );
    const isInBrowser = !isSimulated(host.ownerDocument);
    const serverId = host.getAttribute(SERVER_ATTRIBUTE);
    const inputs: Inputs = {
      options,
      stylings: features.flatMap(({ name, styling }) => (turnedOn.includes(name) && styling) || []),
      surroundings: {
        environment: isInBrowser ? 'browser' : 'simulated',
        isConfined,
        isServerRendered: serverId !== null,
        publishesScheme: serverId?.startsWith(SERVER_ID_START),
      },
      sheets: isHeldBack ? [] : sheets,
      catalog,
      outer,
      isGlobal: host.global,
      systemScheme: () => follower.systemScheme(options),
      isPrinting: this.#isPrinting,
      optsOutOfDarkening: () => isInBrowser && optsOutOfDarkening(host),
    };
    const problems = [given, ...sheets, this.namedThemes].flatMap((each) => each.problems);
    if (missing.length) problems.unshift(missingFeatures(host, [...new Set(missing)]));
    const report: Report = (problem) => problems.push(problem);
    if (
      options.darkSelector &&
      !attempt(() => checkSelector(host, 'darkSelector', options.darkSelector!), report)
    )
      options.darkSelector = undefined;
    inputs.forcedTheme = this.chooser.readForced(given, catalog, follower, report);
    for (const feature of features) feature.beforeLook?.(inputs, region, report);
    for (const styling of inputs.stylings) styling.beforeChoosing?.(inputs);

    const chosen = this.chooser.choose(given, stored, inputs, report);
    const [look, state] = this.#lookFor(chosen, inputs, report);
    const { progress } = given;
    const all = problems.concat(look.style.problems);
    return { ...look, state, given, stored, features, progress, problems: all };
  }

  /** Gives the features that this provider, or one around it, has needed so far. */
  #start(needs: FeatureInput[], outer?: LiveLook): FeatureHooks[] {
    const wanted = [...this.#features, ...(outer?.features ?? []), ...needs.map(featureFor)];
    return (this.#features = features
      .filter(([feature, isAlwaysOn]) => isAlwaysOn || wanted.includes(feature))
      .map(([feature]) => feature));
  }

  /** The state stays the same object for as long as the theme is the same. */
  #lookFor({ choice, theme }: Chosen, inputs: Inputs, report: Report): [Look, ThemeState] {
    const host = this.#region.provider;
    const look = attempt(() => lookOf(theme, inputs), report);
    if (!look) {
      if (this.#last) return this.#last;
      const nothing = { options: {}, stylings: [], sheets: [], outer: undefined };
      const blank = lookOf(EMPTY_THEME, { ...inputs, ...nothing });
      return [blank, stateOf(host, blank)];
    }
    const [before, state] = this.#last ?? [];
    const isSame =
      before &&
      nameAsked(state!.theme) === nameAsked(choice) &&
      before.forcedTheme === look.forcedTheme &&
      isSameTheme(before, look);
    return (this.#last = [look, isSame ? state! : stateOf(host, look, choice)]);
  }
}
