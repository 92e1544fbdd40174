import { ThemeError, type Report } from '../../core/errors.js';
import { baseCatalog } from '../../themes/look.js';
import { checkCatalog, mergeCatalogs, readCatalog, type Catalog } from '../../themes/catalog.js';
import { readChoice, type Choice } from '../../themes/choice.js';
import { SERVER_ATTRIBUTE } from '../../core/server-attribute.js';
import { readInlineCss, type Stylesheet } from '../../core/stylesheet.js';
import { baseUrlOf } from './addresses.js';
import { cssTextOf, type RenderThemeOptions } from './options.js';

/** A provider's options, read and checked. */
export interface Provider {
  options: RenderThemeOptions;
  outer?: Provider;
  sheet: Stylesheet;
  /** Its own named themes, laid over those that it inherits. */
  catalog: Catalog;
  choice?: Choice;
  defaultChoice?: Choice;
  /** The value of its server attribute. Empty until its styles are known. */
  id: string;
  /** By message. */
  problems: Map<string, ThemeError>;
}

export const hostOf = ({ id }: Provider): string => `[${SERVER_ATTRIBUTE}=${id}]`;

/** The providers from the outermost to this one. */
export const chainOf = (provider?: Provider): Provider[] =>
  provider ? [...chainOf(provider.outer), provider] : [];

const missingContent = (address: string, content: string): ThemeError =>
  new ThemeError(
    'invalid-option',
    `The server loads no files: with ${address}, give the file's content as ${content}`,
  );

function stylesheetOf(options: RenderThemeOptions, report: Report): Stylesheet {
  const { src } = options;
  const text = cssTextOf(options);
  if (text === undefined && src) throw missingContent('src', 'css');
  if (text === undefined && options.css)
    throw new ThemeError('invalid-option', 'css must be text or the result of a css tag');
  const sheet = readInlineCss(text ?? '', src && baseUrlOf('src', src));
  for (const problem of sheet.problems) report(problem);
  for (const url of sheet.importUrls)
    report(new ThemeError('import-ignored', `Ignored @import ${url}`));
  return sheet;
}

function ownCatalogOf(
  { themes, themesSrc }: RenderThemeOptions,
  report: Report,
): Catalog | undefined {
  if (themes) return readCatalog(themes, report, themesSrc && baseUrlOf('themesSrc', themesSrc));
  if (themesSrc) throw missingContent('themesSrc', 'themes');
}

export function readProvider(options: RenderThemeOptions, outer?: Provider): Provider {
  const problems = new Map<string, ThemeError>();
  const report: Report = (problem) => problems.set(problem.message, problem);
  const sheet = stylesheetOf(options, report);
  const choice = readChoice(options.theme, report);
  const defaultChoice = readChoice(options.defaultTheme, report);
  const own = ownCatalogOf(options, report);
  const inherited = baseCatalog(outer?.catalog, !!own, choice ?? defaultChoice);
  const catalog = own ? checkCatalog(mergeCatalogs([inherited, own])) : inherited;
  // A copy, since an inner provider reads the options after the caller may have changed them.
  return {
    options: { ...options },
    outer,
    sheet,
    catalog,
    choice,
    defaultChoice,
    id: '',
    problems,
  };
}
