import { checkLimit, MAX_OUTPUT_LENGTH } from '../../core/limits.js';
import { quote } from '../../core/syntax/characters.js';
import { bind, GLOBAL_HOST, outsideOf, SERVER_ATTRIBUTE } from '../../themes/placeholders.js';
import type { Case } from './cases.js';
import { chainOf, hostOf, type Provider } from './provider.js';

/** Joins neighbouring pieces into CSS that is the same in all cases, or a list with each case's. */
function runsOf(piecesByCase: string[][]): (string | string[])[] {
  const runs: (string | string[])[] = [];
  piecesByCase[0]!.forEach((first, index) => {
    const versions = piecesByCase.map((pieces) => pieces[index]!);
    const last = runs.at(-1);
    if (versions.every((version) => version === first)) {
      if (first) runs.push(first);
    } else if (Array.isArray(last))
      versions.forEach((version, number) => (last[number] += version));
    else runs.push(versions);
  });
  return runs;
}

/** The rules for every case, in one block that the element deletes when it takes over. */
export function themeRules(provider: Provider, cases: Case[]): string {
  const { id } = provider;
  const host = hostOf(provider);
  const ownRegion = outsideOf(`[${SERVER_ATTRIBUTE}^="${id}-"]`);
  const outerHosts = chainOf(provider.outer).map((outer) =>
    outer.options.global ? GLOBAL_HOST : hostOf(outer),
  );

  // The element's own `display` loses to any rule of the page's; a layer comes closest to that.
  let rules = `@layer theme-provider{:where(${host}:not([hidden])){display:block}}`;
  const add = (piece: string, condition = '', media = ''): void => {
    const css = bind(piece, host, ownRegion + condition, outerHosts);
    rules += media && css ? `@media ${media}{${css}}` : css;
    checkLimit('Output', rules.length, MAX_OUTPUT_LENGTH);
  };
  for (const run of runsOf(cases.map(({ look }) => look.style.pieces))) {
    if (typeof run === 'string') add(run);
    else cases.forEach(({ condition, media }, index) => add(run[index]!, condition, media));
  }
  // The condition is always true. It is how the element finds the block.
  return `@supports not (${SERVER_ATTRIBUTE}-${id}:0){${rules}}`;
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
