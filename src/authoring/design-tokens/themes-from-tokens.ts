import { ThemeError, type Report } from '../../core/errors.js';
import { checkLimit, MAX_OUTPUT_LENGTH } from '../../core/limits.js';
import type { Scheme } from '../../core/template/slots.js';
import { loaderFor, type Load, type Loader } from './files/loader.js';
import { isMaterialTheme, planMaterialTheme } from './files/material.js';
import { mergeSources } from './files/merge.js';
import { MAX_THEMES, type ThemePlan } from './files/plan.js';
import { isResolver, planResolver } from './files/resolver.js';
import { isRegistryItem, planRegistryItem } from './files/shadcn.js';
import { exportOf, isStudioExport, isThemeList, planStudioExport } from './files/tokens-studio.js';
import { fromDesignTokens, type DesignTokenOptions } from './from-design-tokens.js';
import { asText, extension, isRecord } from './members.js';
import { fail, failDocument } from './problems.js';
import { readJson } from './read-json.js';

export interface TokenThemesOptions extends DesignTokenOptions {
  /** Gives the text of a file that the document refers to, by its path from the document. */
  load?: Load;
}

/** Named themes, as a provider's `themes` takes them. */
export type TokenThemes = Record<
  string,
  { vars: Record<string, string>; config: { colorScheme?: Scheme } }
>;

/** A provider gives these names another meaning. */
const RESERVED_NAME = /^(themes|\$schema|system(Themes|_themes|_theme_config)?)$/;

/** A small document can name one large set many times over. */
const MAX_WORK = 1_000_000;

function inTheme(error: ThemeError, theme?: string): ThemeError {
  if (theme === undefined) return error;
  return new ThemeError(error.code, `Theme "${theme}": ${error.message}`, { token: error.token });
}

async function planThemes(file: unknown, loader: Loader, onError?: Report): Promise<ThemePlan[]> {
  if (isThemeList(file)) return planStudioExport(await exportOf(file, loader), loader, onError);
  if (!isRecord(file)) fail('', 'is not an object of tokens');
  if (isResolver(file)) return planResolver(file, loader);
  if (isRegistryItem(file)) return planRegistryItem(file);
  if (isMaterialTheme(file)) return planMaterialTheme(file);
  if (isStudioExport(file)) return planStudioExport(file, loader, onError);
  const figmaMode = asText(extension(file, 'com.figma', 'modeName'));
  return [{ choices: [], implied: [figmaMode], sources: [file] }];
}

function nameOf({ choices }: ThemePlan): string {
  const name = choices.join('-') || 'default';
  return RESERVED_NAME.test(name) ? `${name}-theme` : name;
}

/** A choice that is just `dark` outweighs a brand called `Light Blue`. */
function schemeOf({ choices, implied = [] }: ThemePlan): Scheme | undefined {
  const names = [...choices, ...implied];
  const words = names.flatMap((choice) => choice.split(/[^a-zA-Z]+|(?<=[a-z])(?=[A-Z])/));
  return [...names, ...words]
    .map((word) => word.toLowerCase())
    .find((word) => word === 'light' || word === 'dark');
}

/**
 * Reads what a design tool exports, parsed or as JSON text: a DTCG resolver, a Tokens Studio or
 * Penpot export, a shadcn registry item, a Material Theme Builder file, or one file of tokens.
 */
export async function themesFromTokens(
  json: string | object,
  { load, onError }: TokenThemesOptions = {},
): Promise<TokenThemes> {
  const reported = new Set<string>();
  let work = 0;
  let length = 0;

  function spend(amount: number): void {
    checkLimit('The number of tokens in all themes and their sets', (work += amount), MAX_WORK);
  }

  /** Themes share most of their tokens, and so most of their problems: each is told once. */
  const reporter = (theme?: string): Report | undefined =>
    onError &&
    ((error) => {
      spend(1);
      if (!reported.has(error.message)) onError(inTheme(error, theme));
      reported.add(error.message);
    });

  function readVars({ sources }: ThemePlan, theme?: string): Record<string, string> {
    try {
      return fromDesignTokens(mergeSources(sources, spend), { onError: reporter(theme) });
    } catch (error) {
      throw error instanceof ThemeError ? inTheme(error, theme) : error;
    }
  }

  const plans = await planThemes(readJson(json), loaderFor(load), reporter());
  checkLimit('The number of themes', plans.length, MAX_THEMES);
  const themes = new Map<string, TokenThemes[string]>();
  for (const plan of plans) {
    const name = nameOf(plan);
    if (themes.has(name)) failDocument(`Two themes are both named "${name}"`);
    const vars = readVars(plan, plans.length > 1 ? name : undefined);
    const values = Object.values(vars);
    spend(values.length);
    for (const css of values) length += css.length;
    checkLimit('Output', length, MAX_OUTPUT_LENGTH);
    const colorScheme = schemeOf(plan);
    themes.set(name, { vars, config: colorScheme ? { colorScheme } : {} });
  }
  return Object.fromEntries(themes);
}
