import { forcedOnPage } from '../choice/forcing.js';
import { impliedChoice } from '../choice/resolve.js';
import { StoredChoice } from '../choice/storage.js';
import { checkSelector } from '../choice/system.js';
import { isOnOffer, lineage } from '../choice/theme-set.js';
import type { Follower } from '../choice/watcher.js';
import { identityOf } from '../core/cache.js';
import { attempt, type Report, type ThemeError } from '../core/errors.js';
import { keyOf } from '../core/hash.js';
import { asScheme } from '../core/scheme.js';
import { SERVER_ATTRIBUTE, SERVER_ID_START } from '../core/server-attribute.js';
import { optsOutOfDarkening } from '../dom/auto-dark.js';
import { isSimulated } from '../dom/simulated.js';
import { inheritOptions } from '../style/options.js';
import { lookOf, themeOf, type Inputs, type Look } from '../style/state.js';
import { baseCatalog } from '../themes/built-in.js';
import {
  checkCatalog,
  EMPTY_CATALOG,
  mergeCatalogs,
  type Catalog,
} from '../themes/named-themes.js';
import type { Choice } from '../themes/theme-input.js';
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
import type { Region } from './scope.js';
import { ChildSources, Input, progressOf, Sources, type Given } from './sources.js';
import { isSameTheme, stateOf, type LiveLook, type ProviderHost } from './state.js';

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

/** What was asked for, and the theme that it comes to. */
export interface Chosen {
  choice?: Choice;
  theme: Theme;
}

const ignore: Report = () => {};

/** Until the themes have come, `light` and `dark` at least tell the scheme. */
function bareTheme(name: unknown, { progress }: Given, { themes }: Catalog): Theme | undefined {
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
  readStored(follower: Follower): string | undefined {
    const host = this.#host;
    const { chosen } = this.#stored;
    const name = this.#stored.read(host.ownerDocument.defaultView, host, follower);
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
    given: Given,
    catalog: Catalog,
    follower: Follower,
    report: Report,
  ): string | undefined {
    const { global, forcedTheme, ownerDocument } = this.#host;
    const onPage = global ? forcedOnPage(ownerDocument, catalog, follower) : undefined;
    if (!forcedTheme) return onPage;
    if (isOnOffer(forcedTheme, catalog) || bareTheme(forcedTheme, given, catalog))
      return onPage ?? forcedTheme;
    attempt(() => lineage(catalog, forcedTheme), report);
    return onPage;
  }

  /** Forcing changes the theme, but not what was asked for. */
  choose(given: Given, stored: string | undefined, inputs: Inputs, report: Report): Chosen {
    const { catalog, forcedTheme } = inputs;
    const chosen = this.#chooseFreely(given, stored, inputs, report);
    if (!forcedTheme) return chosen;
    return {
      ...chosen,
      theme: bareTheme(forcedTheme, given, catalog) ?? themeOf(forcedTheme, inputs),
    };
  }

  #chooseFreely(given: Given, stored: string | undefined, inputs: Inputs, report: Report): Chosen {
    const { catalog, outer, waitsToBeAsked } = inputs;
    const isUsable = isOnOffer(stored, catalog) || bareTheme(stored, given, catalog);
    const wanted = given.choice ?? (isUsable ? stored : given.defaultChoice);
    const bare = bareTheme(wanted, given, catalog);
    if (bare) return { choice: wanted, theme: bare };

    const tryChoice = (asked: Choice | undefined, onError = report): Chosen | undefined => {
      const choice = asked ?? impliedChoice(this.#host, outer, waitsToBeAsked);
      return attempt(() => ({ choice, theme: themeOf(choice, inputs) }), onError);
    };
    // The last good choice goes on following the other inputs, for as long as they have it.
    const last = this.#last;
    this.#last = tryChoice(wanted) ?? (last && (tryChoice(last.choice, ignore) ?? last));
    return this.#last ?? tryChoice(given.defaultChoice) ?? tryChoice(undefined)!;
  }
}

/** A provider's named themes: those it inherits, its own, and what `updateThemes` added. */
export class NamedThemes {
  readonly #merged = new Input<Catalog>();
  #updates?: Catalog;
  /** Stands for the themes that the updates were made to. */
  #updatedKey?: string;

  get problems(): ThemeError[] {
    return this.#merged.problems;
  }

  addUpdate(update: Catalog): void {
    this.#updates = mergeCatalogs([this.#updates ?? EMPTY_CATALOG, update]);
  }

  /** Gives `inherited` itself if the provider adds nothing. */
  merge(inherited: Catalog, own: Catalog[], source: unknown): Catalog {
    if (this.#updates) this.#dropStaleUpdates(keyOf(source));
    const given = [inherited, ...own];
    const updated = this.#updates ? [...given, this.#updates] : given;
    const combine = (parts: Catalog[]): Catalog =>
      parts.length > 1 ? checkCatalog(mergeCatalogs(parts)) : inherited;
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
