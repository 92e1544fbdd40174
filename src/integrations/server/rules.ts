import { checkLimit, MAX_OUTPUT_LENGTH } from '../../core/limits.js';
import { SERVER_ATTRIBUTE } from '../../core/server-attribute.js';
import { quote } from '../../core/syntax/characters.js';
import { bind, GLOBAL_HOST, outsideOf } from '../../themes/placeholders.js';
import type { Case } from './cases.js';
import { nestInRegion } from './nest.js';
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

/** The rules for every case, in one block that the element deletes when it takes over. */
export function themeRules(provider: Provider, cases: Case[]): string {
  const { id, options } = provider;
  const host = hostOf(provider);
  const ownRegion = outsideOf(`[${SERVER_ATTRIBUTE}^=${id}-]`);
  const piecesByCase = piecesWithStandIns(cases.map(({ look }) => look));

  let rules = '';
  for (const { isShared, indexes } of runsOf(piecesByCase)) {
    (isShared ? [{ condition: '', media: '' }] : cases).forEach(({ condition, media }, number) => {
      const pieces = indexes.map((index) => piecesByCase[number]![index]!);
      const css = nestInRegion(pieces, ownRegion + condition, !options.global);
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
    keyframeEnd: () => '',
  });
  // The element's own `display` loses to any rule of the page's; a layer comes closest to that.
  const display = `@layer theme-provider{:where(${host}:not([hidden])){display:block}}`;
  // The condition is always true. It is how the element finds the block.
  return `@supports not (${SERVER_ATTRIBUTE}-${id}:0){${display}${bound}}`;
}

/** The themes' fonts. They outlast the takeover, so that text keeps its face meanwhile. */
export function fontRules(cases: Case[]): string {
  const urls = new Map<string, string>();
  for (const [url, family] of cases.flatMap(({ look }) => look.theme.assets))
    if (family) urls.set(family, url);
  return [...urls]
    .map(([family, url]) => `@font-face{font-family:${quote(family)};src:url(${quote(url)})}`)
    .join('');
}
