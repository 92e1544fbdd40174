import type { Asset } from '../../core/asset.js';
import { replaceEach } from '../../core/long-text.js';
import { isGlobal, type StyleInput, type Styling } from '../../style/config.js';
import { suffixFor, type Style } from '../../style/style.js';
import { isolateSteps } from './compile.js';
import type { OwnNames } from './names.js';
import { NAME_SUFFIX } from './rename.js';
import { ISOLATE_LAYER } from './reset.js';
import { rootFontSizeSteps } from './root-font-size.js';

declare module '../../style/state.js' {
  interface Surroundings {
    /** The custom properties that the page has registered. */
    pageProperties?: string[];
  }
}

declare module '../../style/config.js' {
  interface StyleInput {
    /** The fonts and images of the themes in force, outermost first. */
    assets?: Asset[];
    /** An outer provider has cut off what is inherited already. */
    isInsideIsolation?: boolean;
  }
}

const DEFINES_NAME =
  /@(font-face|property|counter-style|function|font-palette-values|position-try)/i;
const NAME_SUFFIXES = new RegExp(NAME_SUFFIX, 'g');

/** A global provider has no outside to keep out. */
export const isIsolated = (input: StyleInput): boolean =>
  !!input.options.isolate && !isGlobal(input);

const ownNamesOf = ({ assets = [], surroundings }: StyleInput): OwnNames => ({
  families: assets.flatMap(([, family]) => family ?? []),
  pageProperties: surroundings.pageProperties ?? [],
});

function nameSuffixOf({ varying }: Style, { levels, assets = [] }: StyleInput): string {
  const sources = levels.flatMap(({ sheets }) => sheets.map((sheet) => sheet.textHash()));
  // Without the origin, which the server does not know.
  const files = assets.map(([url]) => url.replace(/^\w+:\/\/[^/]*/, ''));
  return suffixFor(DEFINES_NAME, varying, sources, files);
}

export const isolateStyling: Styling = {
  name: 'isolate',
  beforeStyling(input, { assets }, { outer }) {
    if (input.options.isolate) input.assets = [...(outer?.input.assets ?? []), ...assets];
    input.isInsideIsolation = outer && isIsolated(outer.input);
    input.hidesPage = isIsolated(input);
  },
  templateKey: (input) => [
    input.options.rootFontSize,
    input.surroundings.defaultFontSize,
    !!input.options.isolate && ownNamesOf(input),
  ],
  compileSteps(input) {
    const { defaultFontSize } = input.surroundings;
    return [
      isIsolated(input) ? isolateSteps(ownNamesOf(input), defaultFontSize) : {},
      rootFontSizeSteps(input.options.rootFontSize, defaultFontSize),
    ];
  },
  styleKey: ({ assets }) => assets,
  afterFilling(style, input, original) {
    if (!isIsolated(input)) return;
    const suffix = (style.nameSuffix = original?.nameSuffix ?? nameSuffixOf(style, input));
    const named = (css: string): string => replaceEach(css, NAME_SUFFIXES, () => suffix);
    style.pieces = style.pieces.map((piece, index) =>
      index && piece ? `@layer ${ISOLATE_LAYER}.w${suffix}{${named(piece)}}` : piece,
    );
    style.inShadow = named(style.inShadow);
    style.varying.push(suffix);
    style.assets = input.assets!.map(([url, family]) => (family ? [url, family + suffix] : [url]));
  },
};
