import type { Report, ThemeError } from '../../core/errors.js';
import { nodesOf, readInlineCss } from '../../core/stylesheet.js';
import type { CssNode } from '../../core/syntax/nodes.js';
import type { CompleteStylesheet } from '../../features/shared/loading/imports.js';
import {
  completeStylesheet,
  fetchStylesheet,
} from '../../features/shared/loading/load-stylesheet.js';

/** One of the page's stylesheets. A linked one has no `sheet` until it is loaded. */
export interface PageSheet {
  owner: HTMLStyleElement | HTMLLinkElement;
  sheet?: CompleteStylesheet;
}

const hasExpressions = (sheet?: CompleteStylesheet): boolean =>
  !!sheet && (sheet.text.includes('/*![') || importsExpressions(sheet));

const importsExpressions = ({ imports }: CompleteStylesheet): boolean =>
  [...(imports?.values() ?? [])].some(hasExpressions);

/** The stylesheets in force that may hold expressions, in the order of the cascade. */
export function findPageSheets(): PageSheet[] {
  const owners = document.querySelectorAll<PageSheet['owner']>(
    'style, link[href][rel~=stylesheet]:not([rel~=alternate])',
  );
  return [...owners].flatMap((owner) => {
    if (owner.disabled) return [];
    if ('href' in owner) return { owner };
    const text = owner.textContent;
    // Not `owner.sheet`, which Firefox withholds while imports load.
    const isCss = /^(text\/css)?$/i.test(owner.getAttribute('type') ?? '');
    return isCss && /\/\*!\[|@import/i.test(text) ? { owner, sheet: readInlineCss(text) } : [];
  });
}

/** Loads the links and imports, in place. Gives whether they brought any expressions. */
export async function loadPageSheets(sheets: PageSheet[], report: Report): Promise<boolean> {
  const loads = sheets.map(async (entry) => {
    const { owner, sheet: inline } = entry;
    try {
      const sheet = inline ?? (await fetchStylesheet((owner as HTMLLinkElement).href));
      entry.sheet = await completeStylesheet(sheet, report);
      return (inline ? importsExpressions : hasExpressions)(entry.sheet);
    } catch (error) {
      report(error as ThemeError);
    }
  });
  return (await Promise.all(loads)).includes(true);
}

/** A fresh tree of the sheets that hold expressions, each under its `media` attribute. */
export const nodesOfPage = (sheets: PageSheet[]): CssNode[] =>
  sheets.flatMap(({ owner: { media }, sheet }) => {
    const children = hasExpressions(sheet) ? nodesOf(sheet!) : [];
    if (!media) return children;
    return nodesOf(readInlineCss(`@media ${media}{}`)).map((node) => ({ ...node, children }));
  });
