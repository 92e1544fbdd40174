import { reportUnknownOptions, type OptionNames } from '../../core/unknown-options.js';
import { beforeNativeFill, nativeStylerHooks } from '../../features/native/theme-styler.js';
import { isShadowHost, shadowHostHooks } from '../../styler/shadow-host.js';
import {
  ThemeStyler as Styler,
  type RenderOptions,
  type ThemeStylerOptions,
} from '../../styler/theme-styler.js';

const OPTIONS: OptionNames<ThemeStylerOptions> = {
  css: true,
  prefix: true,
  native: true,
  root: true,
  keep: true,
  plugins: true,
  baseUrl: true,
  onError: true,
};
const RENDER_OPTIONS: OptionNames<RenderOptions> = { scheme: true };
const DOCUMENT_FRAGMENT_NODE = 11;

Styler.directUse = {
  prepare(options, prefix, report) {
    reportUnknownOptions('ThemeStyler', options, OPTIONS, report);
    const hooks = options.native ? [nativeStylerHooks()] : [];
    // Without a prefix nothing is scoped, but the root of a shadow tree is still its host.
    if (!prefix && options.root?.nodeType === DOCUMENT_FRAGMENT_NODE)
      return [{ host: ':host', start: '' }, [shadowHostHooks(false), ...hooks]];
    return [{ host: prefix }, isShadowHost(prefix) ? [shadowHostHooks(true), ...hooks] : hooks];
  },
  checkRenderOptions: (method, options, report) =>
    reportUnknownOptions(method, options, RENDER_OPTIONS, report),
  beforeNativeFill,
};

/** The styler that the element wraps. A mere re-export would let bundlers skip the lines above. */
export const ThemeStyler = Styler;
export type ThemeStyler = Pick<Styler, keyof Styler>;
