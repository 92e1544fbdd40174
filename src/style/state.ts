import type { ResolvedAxis } from '../choice/axes.js';
import { counterpart, type Outcome } from '../choice/resolve.js';
import { nameShown } from '../choice/system.js';
import type { ThemeSet } from '../choice/theme-set.js';
import type { Scheme } from '../core/scheme.js';
import type { Stylesheet } from '../core/stylesheet.js';
import type { TokenMap } from '../core/tokens/flatten.js';
import { namedTheme } from '../themes/named-themes.js';
import { chosenTheme, type RequestedTheme } from '../themes/theme-input.js';
import { EMPTY_THEME, type Theme } from '../themes/theme.js';
import type { StyleConfig, StyleHooks } from './config.js';
import type { InheritedOptions } from './options.js';
import { styleFor, type Style } from './style.js';

/* The rules by which a provider's inputs come to a look, for the element and the server alike. */

/** What a provider's inputs come to. Inner providers start from it. */
export interface ProviderState extends Outcome {
  themeSet: ThemeSet<Theme>;
  /** The provider's own theme, without what it inherits. */
  theme: Theme;
  forcedTheme?: string;
  axes?: Map<string, ResolvedAxis>;
  config: StyleConfig;
  style: Style;
}

/** What is known of the place where a provider is. Features declare more. */
export interface Environment {
  /** A simulated DOM, as in unit tests, computes only simple CSS. */
  platform: 'browser' | 'server' | 'simulated';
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
  hooks: StyleHooks[];
  environment: Environment;
  isGlobal?: boolean;
  sheets: Stylesheet[];
  themeSet: ThemeSet<Theme>;
  outer?: ProviderState;
  /** It has no theme until the page or the visitor asks for one. */
  waitsToBeAsked?: boolean;
  forcedTheme?: string;
  axes?: Map<string, ResolvedAxis>;
  systemScheme(): Scheme;
  isPrinting(): boolean;
  optsOutOfDarkening?(): boolean;
}

/** Without a choice it follows the outer provider. Throws for a name that no theme has. */
export function themeOf(
  choice: RequestedTheme | undefined,
  { themeSet, outer, systemScheme }: Inputs,
): Theme {
  if (choice) return chosenTheme(choice, themeSet, systemScheme);
  if (!outer || themeSet === outer.themeSet) return EMPTY_THEME;
  const theme = chosenTheme(counterpart(outer, themeSet), themeSet, systemScheme);
  if (theme.name !== outer.resolvedTheme || !outer.themeSet.themes.has(theme.name!)) return theme;
  // Only what this provider changes in the theme: the rest is inherited, overrides included.
  const inherited = namedTheme(outer.themeSet, theme.name!).values;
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

export function stateOf(chosen: Theme, inputs: Inputs): ProviderState {
  const { options, hooks, environment, themeSet, outer, sheets, isGlobal } = inputs;
  const name = nameShown(chosen.name, themeSet, options.printTheme, inputs.isPrinting);
  const theme = name === chosen.name ? chosen : namedTheme(themeSet, name!);
  const scheme = schemeShown(theme, inputs);
  const config: StyleConfig = {
    options,
    hooks,
    environment,
    namespace: options.namespace ?? outer?.config.namespace ?? theme.namespace,
    levels: [...(outer?.config.levels ?? []), { sheets, isGlobal }],
    values: outer ? valuesOver(outer.config.values, theme) : theme.values,
    defaults: theme.defaults ?? outer?.config.defaults,
    scheme,
    outerNames: outer && [...outer.style.tokens.keys()],
    hasShadow: environment.platform === 'browser' && !isGlobal,
    staysLight: scheme === 'light' && inputs.optsOutOfDarkening?.(),
  };
  for (const hook of hooks) hook.configure?.(config, theme, inputs);
  const resolvedTheme = name ?? outer?.resolvedTheme;
  const { forcedTheme, axes } = inputs;
  return {
    themeSet,
    theme,
    resolvedTheme,
    scheme,
    forcedTheme,
    axes,
    config,
    style: styleFor(config),
  };
}
