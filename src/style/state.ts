import {
  inheritFrom,
  resolve,
  type ChoiceInputs,
  type Resolved,
  type ShownTheme,
} from '../choice/resolve.js';
import { isChoosable, type ThemeSet } from '../choice/theme-set.js';
import { isObject } from '../core/entries.js';
import type { Report } from '../core/errors.js';
import { asScheme, type Scheme } from '../core/scheme.js';
import type { Stylesheet } from '../core/stylesheet.js';
import type { TokenMap } from '../core/tokens/flatten.js';
import { isBuiltIn } from '../themes/built-in.js';
import { namedTheme } from '../themes/named-themes.js';
import type { InlineTheme } from '../themes/theme-input.js';
import { EMPTY_THEME, type Theme } from '../themes/theme.js';
import type { Environment, StyleConfig, StyleHooks } from './config.js';
import type { InheritedOptions, ProviderOptions } from './options.js';
import { styleFor, type Style } from './style.js';

/** What a provider shows, as an element or on a server. Inner providers start from it. */
export interface ProviderState extends Resolved<InlineTheme>, ShownTheme {
  themeSet: ThemeSet<Theme>;
  /** The provider's own theme, without what it inherits. */
  theme: Theme;
  config: StyleConfig;
  style: Style;
}

/** A provider's inputs, read from its element or from the options of `renderTheme`. */
export interface Inputs extends Omit<
  ChoiceInputs<InlineTheme>,
  'forcedTheme' | 'printTheme' | 'inherited'
> {
  own: ProviderOptions;
  /** The options of `own` that inner providers inherit, laid over the outer provider's. */
  options: InheritedOptions;
  hooks: StyleHooks[];
  environment: Environment;
  isGlobal?: boolean;
  sheets: Stylesheet[];
  themeSet: ThemeSet<Theme>;
  outer?: ProviderState;
  optsOutOfDarkening?(): boolean;
}

/** Unlike a `ThemeChoice`, a provider can also show tokens that are given in place of a name. */
export const canShow = (theme: unknown, themeSet: ThemeSet): boolean =>
  isObject(theme) || isChoosable(theme as string, themeSet);

/** Decides which theme is shown, and makes the style for it. */
export function resolveState(inputs: Inputs, report: Report): ProviderState {
  const { own, options, themeSet } = inputs;
  // Under `native` the stylesheet follows the system by itself, so it starts with no theme.
  const startsEmpty = options.native && isBuiltIn(themeSet);
  const outer = inputs.outer ?? (startsEmpty ? { themeSet } : undefined);
  const { forcedTheme } = own;
  const inherited = inheritFrom(outer, own, themeSet);
  const resolved = resolve(
    { isKnown: canShow, ...inputs, forcedTheme, inherited, printTheme: options.printTheme },
    report,
  );
  return stateOf(resolved, inputs);
}

/** A state with no theme and no CSS, for a provider whose first inputs cannot be used. */
export const emptyState = (inputs: Inputs): ProviderState =>
  stateOf({}, { ...inputs, options: {}, hooks: [], sheets: [], outer: undefined });

function stateOf(resolved: Resolved<InlineTheme>, inputs: Inputs): ProviderState {
  const { options, hooks, environment, themeSet, outer, sheets, isGlobal } = inputs;
  const theme = themeOf(resolved, inputs);
  const resolvedTheme = theme.name ?? outer?.resolvedTheme;
  const scheme = schemeShown(theme, inputs);
  const config: StyleConfig = {
    options,
    hooks,
    environment,
    namespace: options.namespace ?? outer?.config.namespace ?? theme.namespace,
    levels: [...(outer?.config.levels ?? []), { sheets, isGlobal, isNative: options.native }],
    values: outer ? valuesOver(outer.config.values, theme) : theme.values,
    builtInValues: theme.builtInValues ?? outer?.config.builtInValues,
    scheme,
    outerNames: outer && [...outer.style.tokens.keys()],
    tokensInShadow: environment.platform === 'browser' && !isGlobal,
    staysLight: scheme === 'light' && inputs.optsOutOfDarkening?.(),
  };
  for (const hook of hooks) hook.configure?.(config, theme, outer, resolved.axes);
  return { ...resolved, themeSet, theme, resolvedTheme, scheme, config, style: styleFor(config) };
}

/** Looks up the values of the theme that `resolve` has named. */
function themeOf(resolved: Resolved<InlineTheme>, { themeSet, outer }: Inputs): Theme {
  const { shown: name = EMPTY_THEME, requested, forcedTheme } = resolved;
  if (typeof name === 'object') return name;
  // The file of themes has not arrived, so only the scheme is known.
  if (!themeSet.themes.has(name)) return { ...EMPTY_THEME, name, scheme: asScheme(name) };
  const theme = namedTheme(themeSet, name);
  const isInherited = !requested && !forcedTheme && name === outer?.resolvedTheme;
  if (!isInherited || !outer.themeSet.themes.has(name)) return theme;
  // The provider adds only its changes to the theme, so that overrides further out still apply.
  const inherited = namedTheme(outer.themeSet, name).values;
  const changes = [...theme.values].filter(([token, value]) => inherited.get(token) !== value);
  return { ...theme, builtInValues: undefined, values: new Map(changes) };
}

/** Plain tokens have no scheme of their own, but `schemeAttribute` needs one to write. */
function schemeShown(theme: Theme, { outer, options, systemScheme }: Inputs): Scheme | undefined {
  if (theme.name || theme.scheme) return theme.scheme;
  if (outer?.resolvedTheme || outer?.scheme) return outer.scheme;
  return options.schemeAttribute ? systemScheme() : undefined;
}

/** Lays a theme over inherited values. A built-in theme resets the tokens that it has defaults for. */
export function valuesOver(inherited: TokenMap, { values, builtInValues }: Theme): TokenMap {
  return new Map([...[...inherited].filter(([name]) => !builtInValues?.has(name)), ...values]);
}
