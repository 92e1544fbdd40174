import type { AxisChoice } from '../choice/axes.js';
import { counterpart, type Outcome } from '../choice/resolve.js';
import { nameShown } from '../choice/system.js';
import type { Scheme } from '../core/scheme.js';
import type { Stylesheet } from '../core/stylesheet.js';
import type { TokenMap } from '../core/tokens/flatten.js';
import { namedTheme, type Catalog } from '../themes/named-themes.js';
import { chosenTheme, type Choice } from '../themes/theme-input.js';
import { EMPTY_THEME, type Theme } from '../themes/theme.js';
import type { StyleInput, Styling } from './config.js';
import type { InheritedOptions } from './options.js';
import { styleFor, type Style } from './style.js';

/* The rules by which a provider's inputs come to a look, for the element and the server alike. */

/** What a provider's inputs come to. Inner providers start from it. */
export interface Look extends Outcome {
  catalog: Catalog;
  /** The provider's own theme, without what it inherits. */
  theme: Theme;
  forcedTheme?: string;
  axes?: Map<string, AxisChoice>;
  input: StyleInput;
  style: Style;
}

/** What is known of the place where a provider is. Features declare more. */
export interface Surroundings {
  /** A simulated DOM, as in unit tests, computes only simple CSS. */
  environment: 'browser' | 'server' | 'simulated';
  /** Whether part of the subtree is not this provider's to style. */
  isConfined?: boolean;
  /** The server's rules read tokens by their twins, which the takeover must leave as they are. */
  isServerRendered?: boolean;
  /** The same goes for the custom property by which they read the scheme. */
  publishesScheme?: boolean;
}

/** A provider's inputs. The functions are called only when the answer matters. */
export interface Inputs {
  /** Its own, with those that it inherits. */
  options: InheritedOptions;
  stylings: Styling[];
  surroundings: Surroundings;
  isGlobal?: boolean;
  sheets: Stylesheet[];
  catalog: Catalog;
  outer?: Look;
  /** It has no theme until the page or the visitor asks for one. */
  waitsToBeAsked?: boolean;
  forcedTheme?: string;
  axes?: Map<string, AxisChoice>;
  systemScheme(): Scheme;
  isPrinting(): boolean;
  optsOutOfDarkening?(): boolean;
}

/** Without a choice it follows the outer provider. Throws for a name that no theme has. */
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

/** Bare tokens have no scheme of their own, but `schemeAttribute` asks for one. */
function schemeShown(theme: Theme, { outer, options, systemScheme }: Inputs): Scheme | undefined {
  if (theme.name) return theme.scheme;
  if (outer?.resolvedTheme || outer?.scheme) return outer.scheme;
  return options.schemeAttribute ? systemScheme() : undefined;
}

export function valuesOver(inherited: TokenMap, { values, defaults }: Theme): TokenMap {
  return new Map([...[...inherited].filter(([name]) => !defaults?.has(name)), ...values]);
}

export function lookOf(chosen: Theme, inputs: Inputs): Look {
  const { options, stylings, surroundings, catalog, outer, sheets, isGlobal } = inputs;
  const name = nameShown(chosen.name, catalog, options.printTheme, inputs.isPrinting);
  const theme = name === chosen.name ? chosen : namedTheme(catalog, name!);
  const scheme = schemeShown(theme, inputs);
  const input: StyleInput = {
    options,
    stylings,
    surroundings,
    namespace: options.namespace ?? outer?.input.namespace ?? theme.namespace,
    levels: [...(outer?.input.levels ?? []), { sheets, isGlobal }],
    values: outer ? valuesOver(outer.input.values, theme) : theme.values,
    defaults: theme.defaults ?? outer?.input.defaults,
    scheme,
    outerNames: outer && [...outer.style.tokens.keys()],
    hasShadow: surroundings.environment === 'browser' && !isGlobal,
    staysLight: scheme === 'light' && inputs.optsOutOfDarkening?.(),
  };
  for (const styling of stylings) styling.beforeStyling?.(input, theme, inputs);
  const resolvedTheme = name ?? outer?.resolvedTheme;
  const { forcedTheme, axes } = inputs;
  return {
    catalog,
    theme,
    resolvedTheme,
    scheme,
    forcedTheme,
    axes,
    input,
    style: styleFor(input),
  };
}
