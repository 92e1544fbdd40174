import { onePer } from '../../core/cache.js';
import type { ProviderOptions } from '../../style/options.js';
import type { Catalog } from '../../themes/named-themes.js';
import type { Theme } from '../../themes/theme.js';
import { FEATURE_FOR, type FeatureInput } from '../features.js';
import type { Given } from '../sources.js';

const OPTIONS = Object.keys(FEATURE_FOR) as (FeatureInput & keyof ProviderOptions)[];

const hasAssets = ({ assets }: Theme): boolean => assets.length > 0;
const offersAssets = onePer(({ themes }: Catalog) => [...themes.values()].some(hasAssets));

/** The inputs among a provider's own options and CSS that need a feature. */
export function needsOf(options: ProviderOptions, { sheets }: Given): FeatureInput[] {
  // A method of the same name is not an input until it is called.
  const needs: FeatureInput[] = OPTIONS.filter(
    (name) => options[name] && typeof options[name] !== 'function',
  );
  for (const { importRules } of sheets.values())
    if (importRules.length) return [...needs, '@import'];
  return needs;
}

/** The same among its themes, which are known only once files have had their turn. */
export function themeNeedsOf(catalog: Catalog, { choice }: Given): FeatureInput[] {
  const isNeeded = offersAssets(catalog) || (typeof choice === 'object' && hasAssets(choice));
  const needs: FeatureInput[] = isNeeded ? ["a theme's fonts and images"] : [];
  const hasAxes = catalog.axes?.some(
    (axes) => axes instanceof Map || Object.keys(axes as object).length,
  );
  return hasAxes ? [...needs, 'axes'] : needs;
}
