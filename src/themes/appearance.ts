import type { Scheme } from '../core/template/slots.js';
import { BUILT_IN_CATALOG } from './built-in.js';
import { EMPTY_CATALOG, namedTheme, themeFor, type Catalog } from './catalog.js';
import { chosenTheme, SYSTEM, type Choice } from './choice.js';
import { EMPTY_THEME, type Theme } from './definition.js';
import { styleFor, type Style, type StyleInput, type StyleOptions } from './style.js';
import type { Stylesheet } from './stylesheet.js';

/* The rules by which a provider's inputs come to a theme, for the element and the server alike. */

const INHERITED_OPTIONS = [
  'keep',
  'varPrefix',
  'plugins',
  'namespace',
  'calculateVariants',
  'darkClass',
  'printTheme',
] as const;

interface InheritedOptions extends StyleOptions {
  darkClass?: string;
  printTheme?: string;
}

/** What a provider's inputs come to. Inner providers start from it. */
export interface Appearance {
  catalog: Catalog;
  /** The provider's own theme, without what it inherits. */
  theme: Theme;
  resolvedTheme?: string;
  input: StyleInput & InheritedOptions;
  style: Style;
}

/** A provider's inputs and surroundings. The functions are called only when the answer matters. */
export interface Situation {
  options: InheritedOptions & { global?: boolean };
  sheets: Stylesheet[];
  catalog: Catalog;
  outer?: Appearance;
  isConfined: boolean;
  systemScheme(darkClass?: string): Scheme;
  isPrinting(): boolean;
}

/** The named themes that a provider's own are laid over. */
export function baseCatalog(
  outer: Catalog | undefined,
  hasThemes: boolean,
  choice?: Choice,
): Catalog {
  return outer ?? (hasThemes || typeof choice === 'object' ? EMPTY_CATALOG : BUILT_IN_CATALOG);
}

/** A stored name counts only while there is such a theme. */
export const storedChoice = (name: string | undefined, { themes }: Catalog): string | undefined =>
  name === SYSTEM || themes.has(name!) ? name : undefined;

/** The choice when nobody has made one. None means following the outer provider. */
export const impliedChoice = ({ outer, options }: Situation): Choice | undefined =>
  outer && !options.darkClass ? undefined : SYSTEM;

/** For an inner provider with themes of its own but no choice: its version of the outer's theme. */
function counterpart(
  { resolvedTheme, input: { scheme }, catalog: outerCatalog }: Appearance,
  catalog: Catalog,
): string {
  if (!resolvedTheme || !catalog.themes.has(resolvedTheme)) return SYSTEM;
  const isOfPair = scheme && themeFor(outerCatalog, scheme) === resolvedTheme;
  return (isOfPair && themeFor(catalog, scheme)) || resolvedTheme;
}

/** Throws for a name that no theme has. */
export function themeOf(
  choice: Choice | undefined,
  { options, catalog, outer, systemScheme }: Situation,
): Theme {
  const darkClass = options.darkClass ?? outer?.input.darkClass;
  const themeNamed = (wanted: Choice): Theme =>
    chosenTheme(wanted, catalog, () => systemScheme(darkClass));
  if (choice) return themeNamed(choice);
  if (!outer || catalog === outer.catalog) return EMPTY_THEME;
  const theme = themeNamed(counterpart(outer, catalog));
  if (theme.name !== outer.resolvedTheme || !outer.catalog.themes.has(theme.name!)) return theme;
  // Only what this provider changes in the theme: the rest is inherited, overrides included.
  const inherited = namedTheme(outer.catalog, theme.name!).values;
  return {
    ...theme,
    values: new Map([...theme.values].filter(([name, value]) => inherited.get(name) !== value)),
  };
}

export function appearanceOf(chosen: Theme, situation: Situation): Appearance {
  const { options, catalog, outer } = situation;
  const inherited: InheritedOptions = Object.fromEntries(
    INHERITED_OPTIONS.map((name) => [name, options[name] ?? outer?.input[name]]),
  );
  const lightName =
    inherited.printTheme !== 'current' &&
    catalog.themes.has(chosen.name!) &&
    themeFor(catalog, 'light');
  const theme =
    lightName && lightName !== chosen.name && situation.isPrinting()
      ? namedTheme(catalog, lightName)
      : chosen;
  const input = {
    ...inherited,
    namespace: inherited.namespace ?? theme.namespace,
    layers: [
      ...(outer?.input.layers ?? []),
      { sheets: situation.sheets, isGlobal: options.global },
    ],
    values: outer ? new Map([...outer.input.values, ...theme.values]) : theme.values,
    scheme: theme.name ? theme.scheme : outer?.input.scheme,
    outerNames: outer && Object.keys(outer.style.tokens),
    isConfined: situation.isConfined,
  };
  return {
    catalog,
    theme,
    resolvedTheme: theme.name ?? outer?.resolvedTheme,
    input,
    style: styleFor(input),
  };
}
