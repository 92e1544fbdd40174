import { escapeName } from '../core/syntax/characters.js';
import type { Scheme } from '../core/template/slots.js';
import type { Catalog } from '../themes/catalog.js';
import { chosenTheme, SYSTEM, type Choice } from '../themes/choice.js';
import type { Theme } from '../themes/definition.js';
import type { RenderThemeOptions } from './options.js';
import { storedSelector } from './theme-script.js';

/** A theme that a visitor may get, and when. Exactly one case holds at a time. */
export interface Case {
  theme: Theme;
  /** A condition on the root element. */
  root: string;
  /** A condition on the provider. */
  provider: string;
  media?: string;
}

const SCHEMES: Scheme[] = ['light', 'dark'];

function casesOfChoice(choice: Choice, root: string, catalog: Catalog, darkClass?: string): Case[] {
  const themeIn = (scheme: Scheme): Theme => chosenTheme(choice, catalog, () => scheme);
  if (choice !== SYSTEM) return [{ theme: themeIn('light'), root, provider: '' }];
  return SCHEMES.map((scheme) => {
    const isDark = scheme === 'dark';
    const theme = themeIn(scheme);
    if (!darkClass)
      return {
        theme,
        root,
        provider: '',
        media: `${isDark ? '' : 'not all and '}(prefers-color-scheme:dark)`,
      };
    const dark = `.${escapeName(darkClass).replace(/^\d/, '\\3$& ')}`;
    return { theme, root, provider: `:${isDark ? 'is' : 'not'}(${dark},${dark} *)` };
  });
}

/** The server knows neither the visitor's system nor what they stored, so it covers every case. */
export function casesFor(
  { storageKey, darkClass }: RenderThemeOptions,
  catalog: Catalog,
  choice: Choice | undefined,
  defaultChoice: Choice = SYSTEM,
): Case[] {
  if (choice || !storageKey) return casesOfChoice(choice ?? defaultChoice, '', catalog, darkClass);
  const others = [SYSTEM, ...catalog.themes.keys()].filter((name) => name !== defaultChoice);
  return [
    ...others.flatMap((name) =>
      casesOfChoice(name, storedSelector(storageKey, [name]), catalog, darkClass),
    ),
    ...casesOfChoice(
      defaultChoice,
      `:not(${storedSelector(storageKey, others)})`,
      catalog,
      darkClass,
    ),
  ];
}
