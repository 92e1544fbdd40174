import { readAxisValues } from '../../choice/axes.js';
import { checkKeyword, KEYWORD_OPTIONS } from '../../choice/options.js';
import { SYSTEM, type ThemeSet } from '../../choice/theme-set.js';
import { onePer } from '../../core/cache.js';
import { attempt, catchThemeError, ThemeError, type Report } from '../../core/errors.js';
import { SERVER_ATTRIBUTE } from '../../core/server-attribute.js';
import { readInlineCss, type Stylesheet } from '../../core/stylesheet.js';
import { safeValue } from '../../core/tokens/safety.js';
import { axesOf, type Axes } from '../../features/axes/read.js';
import { importUrlsOf } from '../../features/shared/loading/imports.js';
import type { Inputs } from '../../style/state.js';
import { inheritedThemes } from '../../themes/built-in.js';
import {
  checkThemeSet,
  mergeThemeSets,
  readThemes,
  replacesBuiltIn,
} from '../../themes/named-themes.js';
import { readRequestedTheme, type RequestedTheme } from '../../themes/theme-input.js';
import type { Theme } from '../../themes/theme.js';
import { baseUrlOf } from './addresses.js';
import { cssTextOf, type RenderThemeOptions } from './options.js';
import type { Ask } from './visits.js';

/** A provider's options, read and checked. */
export interface Provider {
  options: RenderThemeOptions;
  outer?: Provider;
  sheet: Stylesheet;
  /** The base for the URLs in its own themes, if they come from a file. */
  themesUrl?: string;
  /** The provider's own named themes, laid over those that it inherits. */
  themeSet: ThemeSet<Theme>;
  theme?: RequestedTheme;
  defaultTheme?: RequestedTheme;
  axes: Axes;
  /** The values that its `axes` option gives. */
  axisValues: Map<string, string>;
  /** The value of `data-theme-server`. It is empty until the provider's styles are known. */
  id: string;
  /** The problems found so far, keyed by their message so that each is reported once. */
  problems: Map<string, ThemeError>;
  /** `renderTheme` sets this for a `selector`, whose code the components then need not carry. */
  adjustInputs?(inputs: Inputs, ask: Ask): void;
}

export const reportTo =
  ({ problems }: Pick<Provider, 'problems'>): Report =>
  (problem) =>
    problems.set(problem.message, problem);

export const hostOf = ({ id, options }: { id: string; options?: RenderThemeOptions }): string =>
  options?.selector ?? `[${SERVER_ATTRIBUTE}=${id}]`;

/** Every name that may be in storage for a provider. The first, `''`, stands for none. */
export const storableNames = onePer(({ themeSet }: Provider): string[] => [
  ...new Set(['', SYSTEM, ...themeSet.themes.keys()]),
]);

/** Whether the page's `ThemeChoice` switches this provider, even away from what its options give. */
export const followsPage = ({ options, outer }: Provider): boolean =>
  !!options.standalone && !!options.global && !outer;

/** The key of the `<meta>` that holds the visitor's choice for this provider, if there is one. */
export const choiceKeyOf = ({ options, outer }: Provider): string | undefined =>
  options.storageKey || (options.standalone && !options.selector && !outer ? '' : undefined);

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
  const sheet = readInlineCss(text ?? '', src && baseUrlOf('src', src, text));
  for (const problem of sheet.problems) report(problem);
  for (const url of importUrlsOf(sheet))
    report(new ThemeError('import-ignored', `Ignored @import ${url}`));
  return sheet;
}

function ownThemesOf(
  { themes, themesSrc }: RenderThemeOptions,
  report: Report,
  url?: string,
): ThemeSet<Theme> | undefined {
  if (themes) return readThemes(themes, report, url);
  if (themesSrc) throw missingContent('themesSrc', 'themes');
}

/** Bad text is only reported, because it may come from a cookie. */
function requestedThemeOf(input: unknown, report: Report): RequestedTheme | undefined {
  const read = (): RequestedTheme | undefined => readRequestedTheme(input, report);
  return typeof input === 'string' ? catchThemeError(read, (error) => void report(error)) : read();
}

function checkChoiceOptions(options: RenderThemeOptions, report: Report): void {
  const { darkSelector } = options;
  for (const name of KEYWORD_OPTIONS) attempt(() => checkKeyword(name, options[name]), report);
  if (
    darkSelector &&
    (safeValue(darkSelector) !== darkSelector ||
      /[&}]/.test(darkSelector.replace(/"[^"]*"|'[^']*'/g, '')))
  )
    throw new ThemeError('invalid-option', `darkSelector is not a selector: ${darkSelector}`);
}

export function readProvider(options: RenderThemeOptions, outer?: Provider): Provider {
  const problems = new Map<string, ThemeError>();
  const report = reportTo({ problems });
  checkChoiceOptions(options, report);
  const sheet = stylesheetOf(options, report);
  const theme = requestedThemeOf(options.theme, report);
  const defaultTheme = requestedThemeOf(options.defaultTheme, report);
  const { themes, themesSrc } = options;
  const themesUrl = themes && themesSrc ? baseUrlOf('themesSrc', themesSrc, themes) : undefined;
  const own = ownThemesOf(options, report, themesUrl);
  const inherited = inheritedThemes(
    outer?.themeSet,
    !!own && replacesBuiltIn(own),
    theme ?? defaultTheme,
  );
  const themeSet = own ? checkThemeSet(mergeThemeSets([inherited, own])) : inherited;
  const [axes, axisProblems] = axesOf(themeSet);
  axisProblems.forEach(report);
  // The options are copied, because an inner provider reads them after the caller may have changed
  // them.
  return {
    options: { ...options },
    outer,
    sheet,
    themesUrl,
    themeSet,
    theme,
    defaultTheme,
    axes,
    axisValues: readAxisValues(options.axes, axes, report),
    id: '',
    problems,
  };
}
