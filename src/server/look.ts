import { ThemeError } from '../core/errors.js';
import type { Scheme } from '../core/template/slots.js';
import { namedTheme, themeFor, type Catalog } from '../themes/catalog.js';
import { chosenTheme, SYSTEM, type Choice } from '../themes/choice.js';
import { EMPTY_THEME, type Theme } from '../themes/definition.js';
import { styleFor, type Style, type StyleInput } from '../themes/style.js';
import type { RenderThemeOptions } from './options.js';
import type { Provider } from './provider.js';
import type { Ask } from './visits.js';

/** What a provider comes to in one visit, by the rules that the element follows. */
export interface Look {
  outer?: Look;
  catalog: Catalog;
  theme: Theme;
  resolvedTheme?: string;
  input: StyleInput & Inherited;
  style: Style;
}

const INHERITED_OPTIONS = [
  'keep',
  'varPrefix',
  'plugins',
  'namespace',
  'calculateVariants',
  'darkClass',
  'printTheme',
] as const;

type Inherited = Pick<RenderThemeOptions, (typeof INHERITED_OPTIONS)[number]>;

const SCHEMES: Scheme[] = ['light', 'dark'];

/** For an inner provider with themes of its own but no choice: its version of the outer's theme. */
function counterpart(
  { resolvedTheme, input, catalog: outerCatalog }: Look,
  catalog: Catalog,
): string {
  if (!resolvedTheme || !catalog.themes.has(resolvedTheme)) return SYSTEM;
  const { scheme } = input;
  const isOfPair = scheme && themeFor(outerCatalog, scheme) === resolvedTheme;
  return (isOfPair && themeFor(catalog, scheme)) || resolvedTheme;
}

/** The first of the provider's choices that names a theme. None means following the outer. */
function choiceOf(provider: Provider, readStored: () => string): Choice | undefined {
  const { catalog, options, problems } = provider;
  const stored = provider.choice ? '' : readStored();
  const usableStored = stored === SYSTEM || catalog.themes.has(stored) ? stored : undefined;
  for (const choice of [provider.choice ?? usableStored, provider.defaultChoice]) {
    try {
      if (choice && chosenTheme(choice, catalog, () => 'light')) return choice;
    } catch (error) {
      // The name may come from a cookie, which is no reason to fail the request.
      if (!(error instanceof ThemeError)) throw error;
      problems.set(error.message, error);
    }
  }
  return provider.outer && !options.darkClass ? undefined : SYSTEM;
}

/** `storable` holds every name that this provider or one inside it would accept from storage. */
export function lookFor(provider: Provider, storable: string[], ask: Ask): Look {
  const { catalog, options } = provider;
  const { storageKey } = options;
  const outer = provider.outer && lookFor(provider.outer, storable, ask);
  const inherited: Inherited = Object.fromEntries(
    INHERITED_OPTIONS.map((name) => [name, options[name] ?? outer?.input[name]]),
  );
  const { darkClass, printTheme } = inherited;

  const choice =
    choiceOf(provider, () =>
      storageKey ? ask({ about: 'stored', storageKey }, ['', ...storable]) : '',
    ) ??
    (outer && catalog !== outer.catalog && counterpart(outer, catalog));
  const systemScheme = (): Scheme =>
    ask(darkClass ? { about: 'class', darkClass, provider } : { about: 'scheme' }, SCHEMES);
  const chosen = choice ? chosenTheme(choice, catalog, systemScheme) : EMPTY_THEME;
  const lightName = themeFor(catalog, 'light');
  const printsLight =
    printTheme !== 'current' &&
    lightName &&
    lightName !== chosen.name &&
    catalog.themes.has(chosen.name ?? '') &&
    ask({ about: 'medium' }, ['screen', 'print']) === 'print';
  const theme = printsLight ? namedTheme(catalog, lightName) : chosen;

  const input: Look['input'] = {
    ...inherited,
    namespace: inherited.namespace ?? theme.namespace,
    layers: [...(outer?.input.layers ?? []), [provider.sheet]],
    values: new Map([...(outer?.input.values ?? []), ...theme.values]),
    scheme: theme.name ? theme.scheme : outer?.input.scheme,
    isGlobal: options.global,
    // It is not known yet whether a provider will be rendered inside this one.
    isConfined: true,
  };
  const resolvedTheme = theme.name ?? outer?.resolvedTheme;
  return { outer, catalog, theme, resolvedTheme, input, style: styleFor(input) };
}
