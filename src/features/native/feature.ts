import type { Feature, FeatureHooks } from '../../provider/features.js';
import { defaultFontSize } from '../shared/rem/default-font-size.js';
import { nameKeyframes } from './keyframe-claims.js';
import { markModes } from './mode-marks.js';
import { nativeStyle } from './style.js';

const hooks: FeatureHooks = {
  name: 'native',
  style: nativeStyle,
  beforeResolve({ environment }, { provider }) {
    environment.defaultFontSize = defaultFontSize(provider.ownerDocument);
  },
  beforeApply(patch) {
    const { options, isPortal } = patch.state.config;
    if (!options.native) return;
    nameKeyframes(patch);
    markModes(patch);
    // A library would style a portal that has its attributes as it does a page, background and all.
    if (isPortal) patch.attributes = {};
  },
};

/** For the `native` attribute: a library's CSS, unchanged. */
export const native: Feature = hooks;
