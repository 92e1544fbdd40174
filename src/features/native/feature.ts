import type { Feature, FeatureHooks } from '../../provider/features.js';
import { defaultFontSize } from '../shared/rem/default-font-size.js';
import { nameKeyframes } from './keyframe-claims.js';
import { markModes } from './mode-marks.js';
import { nativeStyling } from './style.js';

const hooks: FeatureHooks = {
  name: 'native',
  styling: nativeStyling,
  beforeLook({ surroundings }, { provider }) {
    surroundings.defaultFontSize = defaultFontSize(provider.ownerDocument);
  },
  beforePaint(painting) {
    const { options, isPortal } = painting.look.input;
    if (!options.native) return;
    nameKeyframes(painting);
    markModes(painting);
    // A library would style a portal that has its attributes as it does a page, background and all.
    if (isPortal) painting.attributes = {};
  },
};

/** For the `native` attribute: a library's CSS, unchanged. */
export const native: Feature = hooks;
