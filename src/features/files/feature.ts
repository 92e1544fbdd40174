import { onePer } from '../../core/cache.js';
import type { Feature, FeatureHooks } from '../../provider/features.js';
import type { Region } from '../../provider/scope.js';
import { Cloak, cloakRules } from './cloak.js';
import { ProviderFiles } from './provider-files.js';
import { ThemeAssets } from './theme-assets.js';

const partsOf = onePer((region: Region) => ({
  files: new ProviderFiles(region),
  assets: new ThemeAssets(region),
  cloak: new Cloak(region.provider),
  isLoading: false,
}));

const hooks: FeatureHooks = {
  name: 'files',
  afterReading(given, region) {
    const { files, cloak } = partsOf(region);
    files.addTo(given);
    const { progress } = given;
    progress.isHidden = cloak.hides(!!progress.isLoading) || progress.isHidden;
  },
  beforePaint({ look, extraRules, selectorOf }) {
    if (look.progress.isHidden) extraRules.push(cloakRules(selectorOf));
  },
  afterPaint(region) {
    const parts = partsOf(region);
    const isLoading = !!region.look!.progress.isLoading;
    parts.assets.apply();
    if (isLoading === parts.isLoading) return;
    parts.isLoading = isLoading;
    // A simulated DOM may have no states.
    region.provider.attachInternals()?.states?.[isLoading ? 'add' : 'delete']('loading');
  },
  beforeReady(region) {
    const { files, assets } = partsOf(region);
    return [assets.loaded, ...files.loading];
  },
};

/** For `src`, `themes-src`, `@import`, `cloak`, and the fonts and images of themes. */
export const files: Feature = hooks;
