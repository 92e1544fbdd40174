import { onePer } from '../../core/cache.js';
import { checkLimit, MAX_OUTPUT_LENGTH } from '../../core/limits.js';
import { SERVER_ATTRIBUTE } from '../../core/server-attribute.js';
import { quote } from '../../core/syntax/characters.js';
import { unwantedProperties } from '../../themes/isolation/properties.js';
import { resetCss } from '../../themes/isolation/reset.js';
import { assetsOf, type Look } from '../../themes/look.js';
import { isGlobal, isIsolated } from '../../themes/styler-for.js';
import { bind, GLOBAL_HOST, outsideOf } from '../../themes/placeholders.js';
import type { Case } from './cases.js';
import { nestInRegion, stretchesOf, type Stretch } from './nest.js';
import { chainOf, hostOf, type Provider } from './provider.js';
import { piecesWithStandIns } from './stand-ins.js';

/** Neighbouring pieces that are all the same in every case, or that all differ. */
interface Run {
  isShared: boolean;
  indexes: number[];
}

function runsOf([first = [], ...others]: string[][]): Run[] {
  const runs: Run[] = [];
  first.forEach((piece, index) => {
    const isShared = others.every((pieces) => pieces[index] === piece);
    if (isShared && !piece) return;
    if (runs.at(-1)?.isShared === isShared) runs.at(-1)!.indexes.push(index);
    else runs.push({ isShared, indexes: [index] });
  });
  return runs;
}

/** The last piece in each place of a template. Most come out the same for the next theme. */
const lastPiecesOf = onePer((): [piece: string, stretches: Stretch[]][] => []);

function stretchesAt({ input, style }: Look, index: number, piece: string): Stretch[] {
  const last = lastPiecesOf(style.assembly);
  if (last[index]?.[0] !== piece) last[index] = [piece, stretchesOf(piece, !isGlobal(input))];
  return last[index][1];
}

/** The page's CSS is not known here, so any of the widget's custom properties may be set by it. */
function resetFor(provider: Provider, look: Look): string {
  const { customProperties } = look.style;
  return resetCss(hostOf(provider), look.boundary, {
    layers: [],
    pseudoElements: [],
    inheritedProperties: unwantedProperties(customProperties, look),
    setProperties: customProperties,
  });
}

/** The rules for every case, in one block that the element deletes when it takes over. */
export function themeRules(provider: Provider, cases: Case[]): string {
  const { id, options } = provider;
  const host = hostOf(provider);
  const ownRegion = outsideOf(`[${SERVER_ATTRIBUTE}^=${id}-]`);
  const piecesByCase = piecesWithStandIns(cases.map(({ look }) => look));

  const { look } = cases.at(-1)!;
  let rules = isIsolated(look.input) ? resetFor(provider, look) : '';
  for (const { isShared, indexes } of runsOf(piecesByCase)) {
    (isShared ? [{ condition: '', media: '' }] : cases).forEach(({ condition, media }, number) => {
      const pieces = piecesByCase[number]!;
      const stretches = indexes.flatMap((index) => stretchesAt(look, index, pieces[index]!));
      const css = nestInRegion(stretches, ownRegion + condition, !options.global);
      rules += media && css ? `@media ${media}{${css}}` : css;
      checkLimit('Output', rules.length, MAX_OUTPUT_LENGTH);
    });
  }
  const bound = bind(rules, {
    self: host,
    ownRegion,
    outerHosts: chainOf(provider.outer).map((outer) =>
      outer.options.global ? GLOBAL_HOST : hostOf(outer),
    ),
    marked: () => ':not(*)',
    // The page's own names are not known here.
    keyframeEnd: () => (look.input.isolate ? look.style.suffixes.names : ''),
  });
  // The element's own `display` loses to any rule of the page's; a layer comes closest to that.
  const display = `@layer theme-provider{:where(${host}:not([hidden])){display:block}}`;
  // The condition is always true. It is how the element finds the block.
  return `@supports not (${SERVER_ATTRIBUTE}-${id}:0){${display}${bound}}`;
}

/** The themes' fonts. They outlast the takeover, so that text keeps its face meanwhile. */
export function fontRules(cases: Case[]): string {
  const urls = new Map<string, string>();
  for (const [url, family] of cases.flatMap(({ look }) => assetsOf(look)))
    if (family) urls.set(family, url);
  return [...urls]
    .map(([family, url]) => `@font-face{font-family:${quote(family)};src:url(${quote(url)})}`)
    .join('');
}
