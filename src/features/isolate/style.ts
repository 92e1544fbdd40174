import { mergeAssets } from '../../core/asset.js';
import { replaceEach } from '../../core/long-text.js';
import { isGlobal, type StyleConfig, type StyleHooks } from '../../style/config.js';
import { suffixFor, type Style } from '../../style/style.js';
import { isolateCompileHooks, rootFontSizeHooks } from './compile.js';
import type { OwnNames } from './names.js';
import { NAME_SUFFIX } from './rename.js';
import { ISOLATE_LAYER } from './reset.js';

const DEFINES_NAME =
  /@(font-face|property|counter-style|function|font-palette-values|position-try)/i;
const NAME_SUFFIXES = new RegExp(NAME_SUFFIX, 'g');

/** A global provider has no outside to keep out. */
export const isIsolated = (config: StyleConfig): boolean =>
  !!config.options.isolate && !isGlobal(config);

const ownNamesOf = ({ assets = [], environment }: StyleConfig): OwnNames => ({
  families: assets.flatMap(([, family]) => family ?? []),
  pageProperties: environment.pageProperties ?? [],
});

function nameSuffixOf({ varying }: Style, { levels, assets = [] }: StyleConfig): string {
  const sources = levels.flatMap(({ sheets }) => sheets.map((sheet) => sheet.textHash()));
  // Without the origin, which the server does not know.
  const files = assets.map(([url, , ...face]) => url.replace(/^\w+:\/\/[^/]*/, '') + face.join(''));
  return suffixFor(DEFINES_NAME, varying, sources, files);
}

export const isolateStyle: StyleHooks = {
  name: 'isolate',
  configure(config, { assets }, outer) {
    if (config.options.isolate) config.assets = mergeAssets([outer?.config.assets ?? [], assets]);
    config.isInsideIsolation = outer && isIsolated(outer.config);
    config.hidesPage = isIsolated(config);
  },
  templateKey: (config) => [
    config.options.rootFontSize,
    config.environment.defaultFontSize,
    !!config.options.isolate && ownNamesOf(config),
  ],
  compile(config) {
    const { defaultFontSize } = config.environment;
    return [
      isIsolated(config) ? isolateCompileHooks(ownNamesOf(config), defaultFontSize) : {},
      rootFontSizeHooks(config.options.rootFontSize, defaultFontSize),
    ];
  },
  afterFill(style, config, original) {
    if (!isIsolated(config)) return;
    const suffix = (style.nameSuffix = original?.nameSuffix ?? nameSuffixOf(style, config));
    const { keyframeSuffix, varying } = style;
    // Keyframes that use a renamed name differ when its suffix does, so their own name has to.
    const renamesKeyframes =
      keyframeSuffix && varying.some((css) => css.includes(NAME_SUFFIX) && /keyframes/i.test(css));
    const named = (css: string): string =>
      replaceEach(
        renamesKeyframes ? css.replaceAll(keyframeSuffix, `$&${suffix}`) : css,
        NAME_SUFFIXES,
        () => suffix,
      );
    style.pieces = style.pieces.map((piece, index) =>
      index && piece ? `@layer ${ISOLATE_LAYER}.w${suffix}{${named(piece)}}` : piece,
    );
    style.inShadow = named(style.inShadow);
    varying.push(suffix);
    style.assets = config.assets!.map(([url, family, ...face]) => [
      url,
      family && family + suffix,
      ...face,
    ]);
  },
};
