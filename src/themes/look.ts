import type { Asset } from '../core/asset.js';
import type { Stylesheet } from '../core/stylesheet.js';
import type { Scheme } from '../core/template/slots.js';
import { BUILT_IN_CATALOG } from './built-in.js';
import { EMPTY_CATALOG, namedTheme, themeFor, type Catalog } from './catalog.js';
import { chosenTheme, SYSTEM, type Choice } from './choice.js';
import { EMPTY_THEME, type Theme } from './definition.js';
import type { Boundary } from './isolation/reset.js';
import type { InheritedOptions } from './options.js';
import { styleFor, type Style, type StyleInput } from './style.js';
import { isIsolated } from './styler-for.js';

/* The rules by which a provider's inputs come to a look, for the element and the server alike. */

/** What a provider's inputs come to. Inner providers start from it. */
export interface Look {
  catalog: Catalog;
  /** The provider's own theme, without what it inherits. */
  theme: Theme;
  resolvedTheme?: string;
  boundary: Boundary;
  input: StyleInput & InheritedOptions;
  style: Style;
}

/** A provider's inputs and surroundings. The functions are called only when the answer matters. */
export interface Inputs extends Pick<
  StyleInput,
  'isConfined' | 'hasShadow' | 'isServerRendered' | 'defaultFontSize' | 'pageProperties'
> {
  /** Its own, with those that it inherits. */
  options: InheritedOptions;
  isGlobal?: boolean;
  sheets: Stylesheet[];
  catalog: Catalog;
  outer?: Look;
  systemScheme(): Scheme;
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

/**
 * The choice when nobody has made one, given the provider's own options. None means following the
 * outer provider or, with `native`, leaving the scheme to the stylesheet.
 */
export function impliedChoice(
  own: InheritedOptions,
  { outer, options, catalog }: Inputs,
): Choice | undefined {
  if (own.darkClass) return SYSTEM;
  if (outer?.resolvedTheme) return;
  if (own.schemeAttribute) return outer?.input.scheme ? undefined : SYSTEM;
  const isUnasked = outer || (options.native && catalog === BUILT_IN_CATALOG);
  return isUnasked ? undefined : SYSTEM;
}

/** For an inner provider with themes of its own but no choice: its version of the outer's theme. */
function counterpart(
  { resolvedTheme, input: { scheme }, catalog: outerCatalog }: Look,
  catalog: Catalog,
): string {
  if (!resolvedTheme || !catalog.themes.has(resolvedTheme)) return SYSTEM;
  const isOfPair = scheme && themeFor(outerCatalog, scheme) === resolvedTheme;
  return (isOfPair && themeFor(catalog, scheme)) || resolvedTheme;
}

/** Throws for a name that no theme has. */
export function themeOf(
  choice: Choice | undefined,
  { catalog, outer, systemScheme }: Inputs,
): Theme {
  if (choice) return chosenTheme(choice, catalog, systemScheme);
  if (!outer || catalog === outer.catalog) return EMPTY_THEME;
  const theme = chosenTheme(counterpart(outer, catalog), catalog, systemScheme);
  if (theme.name !== outer.resolvedTheme || !outer.catalog.themes.has(theme.name!)) return theme;
  // Only what this provider changes in the theme: the rest is inherited, overrides included.
  const inherited = namedTheme(outer.catalog, theme.name!).values;
  return {
    ...theme,
    defaults: undefined,
    values: new Map([...theme.values].filter(([name, value]) => inherited.get(name) !== value)),
  };
}

/** The theme itself, or while printing the light one. */
function themeShown(chosen: Theme, { options, catalog, isPrinting }: Inputs): Theme {
  if (options.printTheme === 'current' || !catalog.themes.has(chosen.name!)) return chosen;
  const light = themeFor(catalog, 'light');
  return light && light !== chosen.name && isPrinting() ? namedTheme(catalog, light) : chosen;
}

/** Bare tokens have no scheme of their own, but `schemeAttribute` asks for one. */
function schemeShown(theme: Theme, { outer, options, systemScheme }: Inputs): Scheme | undefined {
  if (theme.name) return theme.scheme;
  if (outer?.resolvedTheme || outer?.input.scheme) return outer.input.scheme;
  return options.schemeAttribute ? systemScheme() : undefined;
}

export function lookOf(chosen: Theme, inputs: Inputs): Look {
  const { options, catalog, outer, isGlobal } = inputs;
  const theme = themeShown(chosen, inputs);
  const inherited = [...(outer?.input.values ?? [])].filter(([name]) => !theme.defaults?.has(name));
  const scheme = schemeShown(theme, inputs);
  const input = {
    ...options,
    namespace: options.namespace ?? theme.namespace,
    levels: [...(outer?.input.levels ?? []), { sheets: inputs.sheets, isGlobal }],
    values: outer ? new Map([...inherited, ...theme.values]) : theme.values,
    defaults: theme.defaults ?? outer?.input.defaults,
    scheme,
    continuesScheme: outer && options.native && scheme === outer.input.scheme,
    outerNames: outer && [...outer.style.tokens.keys()],
    isConfined: inputs.isConfined,
    hasShadow: inputs.hasShadow && !isGlobal,
    isServerRendered: inputs.isServerRendered,
    defaultFontSize: inputs.defaultFontSize,
    pageProperties: inputs.pageProperties,
    assets: options.isolate ? [...(outer?.input.assets ?? []), ...theme.assets] : undefined,
  };
  return {
    catalog,
    theme,
    resolvedTheme: theme.name ?? outer?.resolvedTheme,
    // Only the outermost isolated provider cuts off what is inherited.
    boundary: outer && isIsolated(outer.input) ? 'inner' : 'provider',
    input,
    style: styleFor(input),
  };
}

/** The fonts and images to load for a look. Under `isolate` its fonts have names of their own. */
export function assetsOf({ theme, input, style }: Look): Asset[] {
  if (!isIsolated(input)) return theme.assets;
  return input.assets!.map(([url, family]) =>
    family ? [url, family + style.suffixes.names] : [url],
  );
}
