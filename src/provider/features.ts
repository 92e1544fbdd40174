import type { ThemeSet } from '../choice/theme-set.js';
import { onePer } from '../core/cache.js';
import { ThemeError, type Report } from '../core/errors.js';
import type { StyleHooks } from '../style/config.js';
import type { ProviderOptions } from '../style/options.js';
import type { Inputs } from '../style/state.js';
import type { Theme } from '../themes/theme.js';
import type { Patch } from './apply.js';
import { connectedProviders, type Scope } from './scope.js';
import type { Sources } from './sources.js';

/** A capability that `/lite` leaves out. Hand it to `ThemeProviderElement.use()`. */
export interface Feature {
  readonly name: string;
}

/** The features, in the order in which their hooks run. */
const FEATURE_NAMES = ['files', 'axes', 'portals', 'native', 'isolate', 'diagnostics'] as const;

type FeatureName = (typeof FEATURE_NAMES)[number];

/** Which feature each input needs. All that the provider knows of them is here. */
export const FEATURE_FOR = {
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

export type FeatureInput = keyof typeof FEATURE_FOR;

/** Without these the CSS would have another meaning, so it is held back. */
export const CHANGES_MEANING: string[] = ['native', 'isolate'] satisfies FeatureName[];

/** The element's methods that features carry out. One may give a function that undoes it. */
export interface FeatureMethods {
  attach(scope: Scope, element: Element): () => void;
  setAxis(scope: Scope, axis: string, value: string): void;
}

/**
 * What a feature does for a provider, in the order of an update. Once a provider has needed a
 * feature, these go on being called, so that it can also undo its work.
 */
export interface FeatureHooks extends Feature, Partial<FeatureMethods> {
  readonly name: FeatureName;
  /** Adds to the inputs that were read from the element. */
  afterReading?(sources: Sources, scope: Scope): void;
  /** Adds what it needs to know of the page. */
  beforeResolve?(inputs: Inputs, scope: Scope, report: Report): void;
  /** Its part in making the style, which a server shares. Used only while an input turns it on. */
  style?: StyleHooks;
  beforeApply?(patch: Patch): void;
  afterApply?(scope: Scope): void;
  /** The page has been told. `isComplete` is false while it is off the page, loading or being parsed. */
  afterAnnouncing?(scope: Scope, isComplete: boolean): void;
  /** Gives what `ready` has to wait for. */
  beforeReady?(scope: Scope): unknown[];
}

const inUse = new Map<string, FeatureHooks>();

/** Those in use, in the order of their hooks, and whether any input needs each. */
export let features: [feature: FeatureHooks, isAlwaysOn: boolean][] = [];

export const featureFor = (input: FeatureInput): FeatureHooks | undefined =>
  inUse.get(FEATURE_FOR[input]);

export function useFeatures(added: Feature[]): void {
  const before = inUse.size;
  for (const feature of added as FeatureHooks[]) {
    if (!FEATURE_NAMES.includes(feature?.name))
      throw new ThemeError('invalid-option', `use() takes features: ${FEATURE_NAMES.join(', ')}`);
    if (!inUse.has(feature.name)) inUse.set(feature.name, feature);
  }
  if (inUse.size === before) return;
  const needed: string[] = Object.values(FEATURE_FOR);
  features = FEATURE_NAMES.filter((name) => inUse.has(name)).map((name) => [
    inUse.get(name)!,
    !needed.includes(name),
  ]);
  for (const provider of connectedProviders) provider.requestUpdate();
}

export function missingFeatures({ localName, id }: Element, inputs: FeatureInput[]): ThemeError {
  const names = [...new Set(inputs.map((input) => FEATURE_FOR[input]))].join(', ');
  return new ThemeError(
    'missing-feature',
    `<${localName}${id && ` id="${id}"`}> lacks a feature for ${inputs.join(', ')}. Add: ` +
      `import { ${names} } from 'theme-provider-element/lite'; ThemeProviderElement.use(${names});`,
  );
}

const OPTIONS = Object.keys(FEATURE_FOR) as (FeatureInput & keyof ProviderOptions)[];

const hasAssets = ({ assets }: Theme): boolean => assets.length > 0;
const someThemeHasAssets = onePer(({ themes }: ThemeSet<Theme>) =>
  [...themes.values()].some(hasAssets),
);

/** The inputs among a provider's own options and CSS that need a feature. */
export function needsOf(options: ProviderOptions, { sheets }: Sources): FeatureInput[] {
  // A method of the same name is not an input until it is called.
  const needs: FeatureInput[] = OPTIONS.filter(
    (name) => options[name] && typeof options[name] !== 'function',
  );
  for (const { importRules } of sheets.values())
    if (importRules.length) return [...needs, '@import'];
  return needs;
}

/** The same among its themes, which are known only once files have had their turn. */
export function themeNeedsOf(themeSet: ThemeSet<Theme>, { choice }: Sources): FeatureInput[] {
  const isNeeded =
    someThemeHasAssets(themeSet) || (typeof choice === 'object' && hasAssets(choice));
  const needs: FeatureInput[] = isNeeded ? ["a theme's fonts and images"] : [];
  const hasAxes = themeSet.axes?.some(
    (axes) => axes instanceof Map || Object.keys(axes as object).length,
  );
  return hasAxes ? [...needs, 'axes'] : needs;
}
