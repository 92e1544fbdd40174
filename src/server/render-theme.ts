import { ThemeError, warn, type Report } from '../core/errors.js';
import { hash } from '../core/hash.js';
import { checkLimit, MAX_OUTPUT_LENGTH } from '../core/limits.js';
import { BUILT_IN_CATALOG } from '../themes/built-in.js';
import { checkCatalog, readCatalog } from '../themes/catalog.js';
import { readChoice } from '../themes/choice.js';
import { bind, SERVER_ATTRIBUTE, SUFFIX } from '../themes/placeholders.js';
import { styleFor } from '../themes/style.js';
import { readInlineCss, readStylesheet, type Stylesheet } from '../themes/stylesheet.js';
import { casesFor, type Case } from './cases.js';
import { rawTextElement, safeInStyle } from './html.js';
import { attributesFor, cssTextOf, type RenderThemeOptions } from './options.js';

export interface RenderedTheme {
  /** For the `<theme-provider>` element. The values are text, to be escaped like any attribute's. */
  attributes: Record<string, string>;
  /** The scoped CSS. Nothing in it can close a `<style>` element. */
  css: string;
  /** That CSS in a `<style>` element. */
  html: string;
}

/** Stands in for the site's origin while the URLs of a file at `/path` are resolved. */
const SITE = 'https://site.invalid';

function stylesheetOf(options: RenderThemeOptions, report: Report): Stylesheet {
  const { src } = options;
  const text = cssTextOf(options);
  if (src && !/^(\/(?!\/)|https?:)/.test(src)) {
    throw new ThemeError(
      'invalid-option',
      `On the server, src must start with / or https:, unlike ${src}`,
    );
  }
  const sheet = src ? readStylesheet({ text, url: new URL(src, SITE).href }) : readInlineCss(text);
  sheet.problems.forEach(report);
  for (const url of sheet.importUrls)
    report(new ThemeError('import-ignored', `Ignored @import ${url}`));
  return sheet;
}

/** Binds a piece of a style so that it applies in one case, or in all when none is given. */
function bindCase(
  piece: string,
  id: string,
  suffix: string,
  { root = '', provider = '', media }: Partial<Case> = {},
): string {
  const host = `[${SERVER_ATTRIBUTE}="${id}"]`;
  const conditions = (root && `:where(:root${root} *)`) + (provider && `:where(${provider})`);
  // A global provider's rules have no host, so there the condition is one on the whole page.
  const page = `:root${root}${provider && `:has(${host}${provider})`}`;
  const css = bind(piece, [suffix, host + conditions, conditions && `:where(${page},${page} *)`]);
  return media && css ? `@media ${media}{${css}}` : css;
}

/** Renders what a `<theme-provider>` would, so that the page is right before, or without, it. */
export function renderTheme(options: RenderThemeOptions): RenderedTheme {
  const problems = new Map<string, ThemeError>();
  const report: Report = (problem) => problems.set(problem.message, problem);
  const sheet = stylesheetOf(options, report);
  const catalog = options.themes
    ? checkCatalog(readCatalog(options.themes, report))
    : BUILT_IN_CATALOG;
  const cases = casesFor(
    options,
    catalog,
    readChoice(options.theme, report),
    readChoice(options.defaultTheme, report),
  );
  const styles = cases.map(({ theme: { values, scheme, namespace } }) =>
    styleFor({
      ...options,
      namespace: options.namespace ?? namespace,
      layers: [[sheet]],
      values,
      scheme,
      isGlobal: options.global,
      isConfined: options.global && cases.some(({ root, provider }) => root || provider),
    }),
  );
  for (const style of styles) style.problems.forEach(report);
  problems.forEach((problem) => (options.onError ?? warn)(problem));

  const attributes = attributesFor(options);
  const id = hash(
    JSON.stringify([attributes, sheet.id, styles.map(({ pieces }) => hash(pieces.join('')))]),
  );
  let rules = `@layer{:where([${SERVER_ATTRIBUTE}="${id}"]:not([hidden])){display:block}}`;
  styles[0]!.pieces.forEach((first, index) => {
    const pieces = styles.map((style) => style.pieces[index]!);
    // What no theme changes is written once.
    rules +=
      !first.includes(SUFFIX) && pieces.every((piece) => piece === first)
        ? bindCase(first, id, id)
        : pieces.map((piece, number) => bindCase(piece, id, id + number, cases[number])).join('');
    checkLimit('Output', rules.length, MAX_OUTPUT_LENGTH);
  });
  // The condition is always true. It is how the element finds these rules, to remove them.
  const css = safeInStyle(
    `@supports not (${SERVER_ATTRIBUTE}-${id}:0){${rules.replaceAll(`url("${SITE}/`, 'url("/')}}`,
  );
  return {
    attributes: { ...attributes, [SERVER_ATTRIBUTE]: id },
    css,
    html: rawTextElement('style', css, options.nonce),
  };
}
