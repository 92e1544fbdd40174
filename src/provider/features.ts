import type { ThemeSet } from '../choice/theme-set.js';
import { onePer } from '../core/cache.js';
import { attempt, ThemeError, type Report } from '../core/errors.js';
import type { StyleHooks } from '../style/config.js';
import type { InheritedOptions, ProviderOptions } from '../style/options.js';
import type { Inputs } from '../style/state.js';
import type { Theme } from '../themes/theme.js';
import type { Patch } from './apply.js';
import { connectedProviders, type ElementState, type Scope } from './nesting.js';
import type { Sources } from './sources.js';

/** A capability that `/lite` leaves out. Hand it to `ThemeProviderElement.use()`. */
export interface Feature {
  readonly name: string;
}

/** The features, in the order in which their hooks run. */
const FEATURE_NAMES = ['files', 'axes', 'portals', 'native', 'isolate', 'diagnostics'] as const;

type FeatureName = (typeof FEATURE_NAMES)[number];

/** The feature that each input needs. */
const FEATURE_FOR = {
  src: 'files',
  themesSrc: 'files',
  '@import': 'files',
  "a theme's fonts and images": 'files',
  axes: 'axes',
  setAxis: 'axes',
  portals: 'portals',
  attach: 'portals',
  native: 'native',
  isolate: 'isolate',
  rootFontSize: 'isolate',
} satisfies Record<string, FeatureName>;

type FeatureInput = keyof typeof FEATURE_FOR;

/** The element's methods that features carry out. A method may return a function that undoes it. */
interface FeatureMethods {
  attach(scope: Scope, element: Element): () => void;
  setAxis(scope: Scope, axis: string, value: string): void;
}

/**
 * What a feature does for a provider, in the order of an update. Once a provider has needed a
 * feature, the hooks go on being called, so that the feature can also undo its work.
 */
export interface FeatureHooks extends Feature, Partial<FeatureMethods> {
  readonly name: FeatureName;
  /** The hooks run for every provider, and not only for those whose inputs need the feature. */
  readonly isForAll?: boolean;
  /** Has the next update load again whatever has failed. */
  retry?(scope: Scope): void;
  /** Adds to the CSS and themes that were read from the element. */
  afterSources?(sources: Sources, scope: Scope): void;
  /** Adds what the feature needs to know of the page to the inputs. */
  beforeResolve?(inputs: Inputs, scope: Scope, report: Report): void;
  /** These hooks make the style, on a server too. They run only while an option turns them on. */
  style?: StyleHooks;
  /** Changes the rules, marks and attributes that are about to go on the page. */
  beforeApply?(patch: Patch): void;
  /** `isComplete` is false while the provider is off the page, loading files or being parsed. */
  afterApply?(scope: Scope, isComplete: boolean): void;
  /** Returns the promises that `ready` has to wait for. */
  beforeReady?(scope: Scope): unknown[];
}

/** The features that `use()` was given, in the order of their hooks. */
let inUse: FeatureHooks[] = [];

const featureFor = (input: FeatureInput): FeatureHooks | undefined =>
  inUse.find(({ name }) => name === FEATURE_FOR[input]);

export function useFeatures(added: Feature[]): void {
  const all = [...inUse, ...(added as FeatureHooks[])];
  if (!all.every((feature) => FEATURE_NAMES.includes(feature?.name)))
    throw new ThemeError('invalid-option', `use() takes features: ${FEATURE_NAMES.join(', ')}`);
  const before = inUse.length;
  inUse = FEATURE_NAMES.flatMap((name) => all.find((feature) => feature.name === name) ?? []);
  if (inUse.length > before) for (const provider of connectedProviders) provider.requestUpdate();
}

const FEATURE_INPUTS = Object.keys(FEATURE_FOR) as (FeatureInput & keyof ProviderOptions)[];

/** `attach` and `setAxis` are methods, so they need their feature only when they are called. */
const optionNeedsOf = (options: ProviderOptions): FeatureInput[] =>
  FEATURE_INPUTS.filter((name) => options[name] && typeof options[name] !== 'function');

/** The inputs among a provider's own options and CSS that need a feature. */
export function needsOf(host: ProviderOptions, { sheets }: Sources): FeatureInput[] {
  const hasImports = [...sheets.values()].some(({ importRules }) => importRules.length);
  return hasImports ? [...optionNeedsOf(host), '@import'] : optionNeedsOf(host);
}

const hasAssets = ({ assets }: Theme): boolean => assets.length > 0;
const someThemeHasAssets = onePer(({ themes }: ThemeSet<Theme>) =>
  [...themes.values()].some(hasAssets),
);

/** The inputs among a provider's themes that need a feature. */
export function themeNeedsOf(themeSet: ThemeSet<Theme>, { theme }: Sources): FeatureInput[] {
  const needsFiles =
    someThemeHasAssets(themeSet) || (typeof theme === 'object' && hasAssets(theme));
  const needs: FeatureInput[] = needsFiles ? ["a theme's fonts and images"] : [];
  const hasAxes = themeSet.axes?.some(
    (axes) => axes instanceof Map || Object.keys(axes as object).length,
  );
  return hasAxes ? [...needs, 'axes'] : needs;
}

/** The style hooks of the features that these options turn on. */
export function styleHooksFor(options: InheritedOptions): StyleHooks[] {
  const turnedOn = optionNeedsOf(options).map(featureFor);
  return inUse.flatMap((feature) => (turnedOn.includes(feature) && feature.style) || []);
}

/** CSS would mean something else without `native` or `isolate`, so it waits for those features. */
export const lacksStyleFeature = (options: InheritedOptions): boolean =>
  !optionNeedsOf(options).every(featureFor);

/** The features that run for one provider. */
export class ProviderFeatures {
  readonly #scope: Scope;
  #started: FeatureHooks[] = [];
  /** The calls of methods whose feature is not in use yet. */
  readonly #pendingCalls = new Map<() => void, keyof FeatureMethods>();

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  /** Returns the features that this provider, or one around it, has needed so far. */
  start(needs: FeatureInput[], outer?: ElementState): FeatureHooks[] {
    const wanted = [...this.#started, ...(outer?.features ?? []), ...needs.map(featureFor)];
    return (this.#started = inUse.filter(
      (feature) => wanted.includes(feature) || feature.isForAll,
    ));
  }

  reportMissing(needs: FeatureInput[], report: Report): void {
    const missing = [...needs, ...this.#pendingCalls.values()].filter(
      (input) => !featureFor(input),
    );
    if (!missing.length) return;
    const { localName, id } = this.#scope.element;
    const names = [...new Set(missing.map((input) => FEATURE_FOR[input]))].join(', ');
    const message =
      `<${localName}${id && ` id="${id}"`}> lacks a feature for ${[...new Set(missing)].join(', ')}. Add: ` +
      `import { ${names} } from 'theme-provider-element/lite'; ThemeProviderElement.use(${names});`;
    report(new ThemeError('missing-feature', message));
  }

  /** Has a feature carry out a method, now or once it is in use. Returns a function that undoes it. */
  call(method: keyof FeatureMethods, ...args: unknown[]): () => void {
    let undo: (() => void) | undefined;
    const run = (): void => {
      const feature = featureFor(method);
      if (feature && this.#pendingCalls.delete(run))
        undo = Reflect.apply(feature[method]!, feature, [this.#scope, ...args]);
    };
    this.#pendingCalls.set(run, method);
    run();
    this.#scope.provider.requestUpdate();
    return () => void (this.#pendingCalls.delete(run) || undo?.());
  }

  runPendingCalls(report: Report): void {
    for (const run of this.#pendingCalls.keys()) attempt(run, report);
  }
}
