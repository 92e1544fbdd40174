import { hash } from '../../core/hash.js';
import {
  isGlobal,
  ownScopeCondition,
  type StyleConfig,
  type StyleHooks,
} from '../../style/config.js';
import { marked, OUTER, SELF } from '../../style/placeholders.js';
import type { CompiledCss } from '../../styler/compile.js';
import { nativeCompileHooks } from './compile.js';
import { keyframeEnd } from './keyframes.js';
import { outerMode, overrideOf } from './modes.js';
import type { NativePlace } from './reader.js';

export const modeMark = (mode: string): string => `mode-${hash(mode)}`;

function placeIn({ isPortal, options, levels }: StyleConfig): NativePlace {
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
  { scheme, continuesScheme, isPortal }: StyleConfig,
  compiled: CompiledCss,
): string {
  const { hostProperties } = compiled;
  const hasScheme = scheme || hostProperties.has('color-scheme');
  const isLeftToScheme = hasScheme && !hostProperties.has('color');
  return isLeftToScheme && (isPortal || !continuesScheme) ? 'color:CanvasText' : '';
}

export const nativeStyle: StyleHooks = {
  name: 'native',
  configure(config, _, outer) {
    config.builtInValues = undefined;
    config.continuesScheme = outer && config.scheme === outer.scheme;
  },
  templateKey: ({ environment }) => environment.defaultFontSize,
  compile: (config) => ({
    ...nativeCompileHooks(placeIn(config), config.environment.defaultFontSize),
    // Tokens stand where a page would set them.
    ...(!isGlobal(config) && { publishOn: ':root' }),
  }),
  beforeFill(filling, { keyframes }) {
    filling.keyframeSuffix = (name) => keyframeEnd(keyframes.get(name)!.index);
  },
  afterFill(style, config) {
    // A global provider sets the scheme of the real root, and its content inherits as on a page.
    if (isGlobal(config)) return;
    const textColor = textColorOf(config, style.compiled);
    style.inShadow += textColor;
    if (config.tokensInShadow) return;
    // The colour must lose to every rule. With no shadow root to put it in, the first layer does.
    const rule = textColor && `@layer{${SELF + ownScopeCondition(config)}{${textColor}}}`;
    style.pieces.splice(1, 0, rule);
    style.varying.push(rule);
    style.templateKey += '-text';
  },
};
