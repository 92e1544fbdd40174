import { hash } from '../../core/hash.js';
import { isGlobal, regionCondition, type StyleInput, type Styling } from '../../style/config.js';
import { marked, OUTER, SELF } from '../../style/placeholders.js';
import type { Assembly } from '../../styler/compile.js';
import { isBuiltIn } from '../../themes/built-in.js';
import { nativeSteps } from './compile.js';
import { keyframeEnd } from './keyframe-ends.js';
import { outerMode, overrideOf } from './modes.js';
import type { NativePlace } from './reader.js';

declare module '../../style/config.js' {
  interface StyleInput {
    /** The outer provider has the same scheme, or neither has one. */
    continuesScheme?: boolean;
  }
}

export const modeMark = (mode: string): string => `mode-${hash(mode)}`;

function placeIn({ isPortal, options, levels }: StyleInput): NativePlace {
  const { isolate } = options;
  const outer = levels.length > 1 ? OUTER : '';
  return {
    isPortal,
    isolate: isolate && !levels.at(-1)!.isGlobal,
    // Selectors see the modes around a provider in its own tree. The others reach it as marks.
    outerMode(mode) {
      const mark = marked(modeMark(mode));
      return isPortal
        ? mark
        : `${mark}:not(${overrideOf(mode)}),${outerMode(mode, !isolate, outer)}`;
    },
  };
}

/** A page's text takes its colour from the scheme, unless the stylesheet gives the root one. */
function textColorOf(
  { scheme, continuesScheme, isPortal }: StyleInput,
  assembly: Assembly,
): string {
  const { hostProperties } = assembly;
  const hasScheme = scheme || hostProperties.has('color-scheme');
  const isLeftToScheme = hasScheme && !hostProperties.has('color');
  return isLeftToScheme && (isPortal || !continuesScheme) ? 'color:CanvasText' : '';
}

export const nativeStyling: Styling = {
  name: 'native',
  beforeChoosing(inputs) {
    // The stylesheet has its own way with the system's scheme.
    inputs.waitsToBeAsked = isBuiltIn(inputs.catalog);
  },
  beforeStyling(input, _, { outer }) {
    input.defaults = undefined;
    input.sharesRules = true;
    input.continuesScheme = outer && input.scheme === outer.scheme;
  },
  templateKey: ({ surroundings }) => surroundings.defaultFontSize,
  compileSteps: (input) => ({
    ...nativeSteps(placeIn(input), input.surroundings.defaultFontSize),
    // Tokens stand where a page would set them.
    ...(!isGlobal(input) && { publishOn: ':root' }),
  }),
  styleKey: ({ continuesScheme }) => continuesScheme,
  beforeFilling(filling, { keyframes }) {
    filling.keyframeSuffix = (name) => keyframeEnd(keyframes.get(name)!.index);
  },
  afterFilling(style, input) {
    const textColor = textColorOf(input, style.assembly);
    style.inShadow += textColor;
    if (input.hasShadow || isGlobal(input)) return;
    // The colour must lose to every rule. With no shadow root to put it in, the first layer does.
    const rule = textColor && `@layer{${SELF + regionCondition(input)}{${textColor}}}`;
    style.pieces.splice(1, 0, rule);
    style.varying.push(rule);
    style.templateKey += '-text';
  },
};
