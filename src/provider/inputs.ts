import { readAttributeValues, type AttributeOptions } from '../choice/attributes.js';
import { forcedOnPage } from '../choice/forcing.js';
import { StoredChoice } from '../choice/storage.js';
import { checkSelector } from '../choice/system.js';
import { unknownTheme, type ThemeSet } from '../choice/theme-set.js';
import { identityOf } from '../core/cache.js';
import { attempt, type Report, type ThemeError } from '../core/errors.js';
import { keyOf } from '../core/hash.js';
import { asScheme } from '../core/scheme.js';
import { SERVER_ATTRIBUTE, SERVER_ID_START } from '../core/server-attribute.js';
import { optsOutOfDarkening } from '../dom/auto-dark.js';
import { isSimulated } from '../dom/simulated.js';
import type { Environment } from '../style/config.js';
import { inheritOptions } from '../style/options.js';
import { canShow, type Inputs } from '../style/state.js';
import { inheritedThemes } from '../themes/built-in.js';
import { checkThemeSet, mergeThemeSets, NO_THEMES } from '../themes/named-themes.js';
import type { RequestedTheme } from '../themes/theme-input.js';
import type { Theme } from '../themes/theme.js';
import {
  lacksStyleFeature,
  needsOf,
  ProviderFeatures,
  styleHooksFor,
  themeNeedsOf,
  type FeatureHooks,
} from './features.js';
import type { ElementState, Scope } from './nesting.js';
import { LastGood, SourceReader, type Sources } from './sources.js';

/** The inputs of an element, with what its update needs besides. */
export interface ElementInputs extends Inputs {
  sources: Sources;
  features: FeatureHooks[];
  /** The name in storage, whether or not a theme has it. */
  storedName?: string;
}

/** Reads a provider's element, its outer provider and the page into the inputs of one update. */
export class InputReader {
  readonly themeSets = new ThemeSetMerger();
  readonly features: ProviderFeatures;
  readonly choice = new StoredChoice();
  readonly #scope: Scope;
  readonly #sources: SourceReader;
  readonly #isPrinting: () => boolean;
  #attributeValues: AttributeOptions['attributeValues'];
  readonly #lastKnown: Pick<Sources, 'theme' | 'defaultTheme'> = {};

  constructor(scope: Scope, isPrinting: () => boolean) {
    this.#isPrinting = isPrinting;
    this.#scope = scope;
    this.#sources = new SourceReader(scope.provider, scope.watcher);
    this.features = new ProviderFeatures(scope);
  }

  /** Stops watching the page until the next read. */
  resetWatchers(): void {
    this.#scope.watcher.stop();
    this.#sources.forgetChildren();
  }

  read(outer: ElementState | undefined, hasInnerScopes: boolean, report: Report): ElementInputs {
    const scope = this.#scope;
    const { provider: host, watcher } = scope;
    const page = host.ownerDocument;
    const stored = this.#syncStoredChoice();
    const sources = this.#sources.read(outer);
    const ownThemes = [host.themesSrc, [...sources.themeSets]];

    // The `files` feature adds sources, and the themes in those may need further features.
    const needs = needsOf(host, sources);
    for (const feature of this.features.start(needs, outer)) feature.afterSources?.(sources, scope);
    const inherited = inheritedThemes(
      outer?.themeSet,
      sources.wasGivenThemes,
      sources.theme ?? sources.defaultTheme,
    );
    const themeSet = this.themeSets.merge(inherited, sources.themeSets, ownThemes);
    if (themeSet !== inherited || sources.theme) needs.push(...themeNeedsOf(themeSet, sources));
    const features = this.features.start(needs, outer);
    this.features.reportMissing(needs, report);

    const sheets = [...sources.sheets.values()];
    for (const { problems } of [sources, ...sheets, this.themeSets]) problems.forEach(report);
    const options = inheritOptions(host, outer?.config.options);
    const { darkSelector } = options;
    if (darkSelector && !attempt(() => checkSelector(host, 'darkSelector', darkSelector), report))
      options.darkSelector = undefined;
    const { attributeValues } = options;
    if (attributeValues && !attempt(() => readAttributeValues(attributeValues), report))
      options.attributeValues = this.#attributeValues;
    this.#attributeValues = options.attributeValues;

    const environment = environmentOf(host, hasInnerScopes);
    const { isThemeFileMissing, isThemeFileLoading } = sources.progress;
    // `theme` may name a theme that has not arrived, and the stored one must not flash meanwhile.
    const skipsStored = sources.theme && (isThemeFileMissing || isThemeFileLoading);
    const inputs: ElementInputs = {
      sources,
      features,
      options,
      environment,
      hooks: styleHooksFor(options),
      sheets: lacksStyleFeature(options) ? [] : sheets,
      isGlobal: host.global,
      optsOutOfDarkening: () => environment.platform === 'browser' && optsOutOfDarkening(host),
      own: host,
      outer,
      themeSet,
      // Until a file of themes arrives, `light` and `dark` are taken to be in it.
      isKnown: (theme) => canShow(theme, themeSet) || (isThemeFileMissing && asScheme(theme)),
      forcedOnPage: host.global ? forcedOnPage(page, watcher) : undefined,
      storedName: stored,
      stored: () => (skipsStored ? undefined : stored),
      systemScheme: () => watcher.systemScheme(options),
      isPrinting: this.#isPrinting,
    };
    inputs.theme = this.#keepLastKnown('theme', inputs, report);
    inputs.defaultTheme = this.#keepLastKnown('defaultTheme', inputs, report);
    for (const feature of features) feature.beforeResolve?.(inputs, scope, report);
    return inputs;
  }

  /** A newer choice from another tab clears the `theme` that `setTheme` has set. */
  #syncStoredChoice(): string | undefined {
    const { provider: host, watcher } = this.#scope;
    const { current } = this.choice;
    const stored = this.choice.read(host.ownerDocument.defaultView, host, watcher);
    if (current && !this.choice.current) host.theme = undefined;
    return stored;
  }

  /** Like any bad value of a property, an unknown name leaves the last good value in force. */
  #keepLastKnown(
    name: 'theme' | 'defaultTheme',
    { sources, themeSet, isKnown }: ElementInputs,
    report: Report,
  ): RequestedTheme | undefined {
    const [value, last] = [sources[name], this.#lastKnown[name]];
    if (!value || isKnown!(value, themeSet)) return (this.#lastKnown[name] = value);
    if (!last || !isKnown!(last, themeSet)) return value;
    report(unknownTheme(themeSet, value as string));
    return last;
  }
}

function environmentOf(host: Element, hasInnerScopes: boolean): Environment {
  const serverId = host.getAttribute(SERVER_ATTRIBUTE);
  return {
    platform: isSimulated(host.ownerDocument) ? 'simulated' : 'browser',
    hasInnerScopes,
    isServerRendered: serverId !== null,
    // Only the current format of server pages reads the scheme, and the id's start marks that.
    publishesScheme: serverId?.startsWith(SERVER_ID_START),
  };
}

/** Merges a provider's inherited themes, its own, and those that `updateThemes` has added. */
export class ThemeSetMerger {
  readonly #merged = new LastGood<ThemeSet<Theme>>();
  #updates?: ThemeSet<Theme>;
  /** A key for the provider's own themes as they were when the updates were made. */
  #updatedKey?: string;

  get problems(): ThemeError[] {
    return this.#merged.problems;
  }

  addUpdate(update: ThemeSet<Theme>): void {
    this.#updates = mergeThemeSets([this.#updates ?? NO_THEMES, update]);
  }

  /** Returns `inherited` itself if the provider adds nothing to it. */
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

  /** Updates last while a framework passes equal themes again, and end when the themes differ. */
  #dropStaleUpdates(sourceKey: string): void {
    this.#updatedKey ??= sourceKey;
    if (this.#updatedKey !== sourceKey) this.#updates = this.#updatedKey = undefined;
  }
}
