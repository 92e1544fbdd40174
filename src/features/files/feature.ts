import { onePer } from '../../core/cache.js';
import type { Feature, FeatureHooks } from '../../provider/features.js';
import type { Scope } from '../../provider/nesting.js';
import { Cloak, cloakRules } from './cloak.js';
import { ProviderFiles } from './provider-files.js';
import { ThemeAssets } from './theme-assets.js';

const partsOf = onePer((scope: Scope) => ({
  files: new ProviderFiles(scope),
  assets: new ThemeAssets(scope),
  cloak: new Cloak(scope.provider),
  isLoading: false,
}));

const hooks: FeatureHooks = {
  name: 'files',
  afterSources(sources, scope) {
    const { files, cloak } = partsOf(scope);
    files.addTo(sources);
    const { progress } = sources;
    progress.isHidden = cloak.hides(!!progress.isLoading) || progress.isHidden;
  },
  beforeApply({ state, extraRules, selectorOf }) {
    if (state.progress.isHidden) extraRules.push(cloakRules(selectorOf));
  },
  afterApply(scope) {
    const parts = partsOf(scope);
    const isLoading = !!scope.state!.progress.isLoading;
    parts.assets.apply();
    if (isLoading === parts.isLoading) return;
    parts.isLoading = isLoading;
    // A simulated DOM may have no states.
    scope.provider.attachInternals()?.states?.[isLoading ? 'add' : 'delete']('loading');
  },
  retry(scope) {
    const { files, assets } = partsOf(scope);
    files.retry();
    assets.retry();
  },
  beforeReady(scope) {
    const { files, assets } = partsOf(scope);
    return [assets.loaded, ...files.loading];
  },
};

/** For `src`, `themes-src`, `@import`, `cloak`, and the fonts and images of themes. */
export const files: Feature = hooks;
