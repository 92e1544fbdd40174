import type { Report } from '../core/errors.js';
import type { Scheme } from '../core/scheme.js';
import type { AttributeOptions } from './attributes.js';
import type { Axis } from './axes.js';
import {
  isChoosable,
  SYSTEM,
  systemTheme,
  themeForScheme,
  unknownTheme,
  type ThemeSet,
} from './theme-set.js';

/**
 * Everything that decides which theme is shown. `Tokens` is the type of tokens that are given in
 * place of a name. The functions are called only when their answer matters, because each call makes a
 * browser watch one more thing, and a server write more rules.
 */
export interface ChoiceInputs<Tokens = never> {
  themeSet: ThemeSet;
  /** Whether a theme can be shown. By default it has to be `"system"` or in `themeSet`. */
  isKnown?(theme: unknown, themeSet: ThemeSet): unknown;
  /** The names that `<meta>` elements force the whole page to, in the order of the document. */
  forcedOnPage?: string[];
  forcedTheme?: string;
  theme?: string | Tokens;
  stored(): string | undefined;
  defaultTheme?: string | Tokens;
  /** The result of `inheritFrom`. Without it, the system comes next. */
  inherited?: Inherited;
  systemScheme(): Scheme;
  printTheme?: 'light' | 'current';
  isPrinting?(): boolean;
  axes?: [name: string, inputs: AxisInputs][];
}

export interface Resolved<Tokens = never> {
  /** What the page, the visitor or a default asks for. It is unset while the theme is inherited. */
  requested?: string | Tokens;
  forcedTheme?: string;
  /** The theme to show. It is unset if there is none, or if the outer provider supplies all of it. */
  shown?: string | Tokens;
  axes?: Map<string, ResolvedAxis>;
}

/**
 * The one rule for which theme is shown: `forcedTheme`, then `theme`, the stored name,
 * `defaultTheme`, the outer provider's theme, and the system. A forcing `<meta>` comes before all of
 * them, and printing then swaps the result for the light theme. An unknown name is reported and passed
 * over. One from storage or a `<meta>` is not reported, because it may be meant for other themes.
 */
export function resolve<Tokens extends { name?: string } = never>(
  inputs: ChoiceInputs<Tokens>,
  report?: Report,
): Resolved<Tokens> {
  const { themeSet, inherited, isKnown = isChoosable } = inputs;
  function ifKnown<Value>(value: Value, onUnknown?: Report): Value | undefined {
    if (isKnown(value as string, themeSet)) return value;
    if (value) onUnknown?.(unknownTheme(themeSet, value as string));
  }

  const axes = inputs.axes && new Map(inputs.axes.map(([name, each]) => [name, resolveAxis(each)]));
  const ownForced = ifKnown(inputs.forcedTheme, report);
  const forcedTheme = inputs.forcedOnPage?.findLast((name) => ifKnown(name)) ?? ownForced;
  const requested =
    ifKnown(inputs.theme, report) ??
    ifKnown(inputs.stored()) ??
    ifKnown(inputs.defaultTheme, report) ??
    (inherited ? undefined : SYSTEM);

  let shown = forcedTheme ?? requested ?? inherited!.theme;
  if (shown === SYSTEM) shown = systemTheme(themeSet, inputs.systemScheme);
  const name = typeof shown === 'object' ? shown.name : shown;
  const light = themeSet.themes.has(name!) && themeForScheme(themeSet, 'light');
  if (light && light !== name && inputs.printTheme !== 'current' && inputs.isPrinting?.())
    shown = light;
  return { requested, forcedTheme, shown, axes };
}

/** What a provider shows, as far as those inside it go by it. */
export interface ShownTheme {
  themeSet: ThemeSet;
  resolvedTheme?: string;
  scheme?: Scheme;
}

/** `theme` is set if the provider has themes of its own, and names the match for the outer one. */
interface Inherited {
  theme?: string;
}

/**
 * What a provider inherits while nobody has chosen for it, or nothing if it follows the system.
 * `own` holds its options without those of the outer provider.
 */
export function inheritFrom(
  outer: ShownTheme | undefined,
  own: AttributeOptions & { darkClass?: string; darkSelector?: string },
  themeSet: ThemeSet,
): Inherited | undefined {
  if (!outer || own.darkClass || own.darkSelector) return;
  const { resolvedTheme, scheme } = outer;
  // An attribute needs a value to write, and this outer provider has none to give.
  if (!resolvedTheme && !scheme && (own.schemeAttribute || own.themeAttribute)) return;
  if (themeSet === outer.themeSet) return {};
  if (!themeSet.themes.has(resolvedTheme!)) return { theme: SYSTEM };
  const isSystemTheme = scheme && themeForScheme(outer.themeSet, scheme) === resolvedTheme;
  return { theme: (isSystemTheme && themeForScheme(themeSet, scheme)) || resolvedTheme };
}

/** Everything that decides the value of one axis. */
export interface AxisInputs {
  axis: Axis;
  /** The value in the `axes` option. */
  given?: string;
  stored?(): string | undefined;
  /** The outer provider's value. */
  outer?(): string | undefined;
  matches(media: string): boolean;
}

export interface ResolvedAxis {
  axis: Axis;
  /** A value or `"system"`. It is unset if nobody has asked for one. */
  requested?: string;
  value: string;
}

/** The same rule for an axis: `axes`, the stored value, the outer value, a media query, the default. */
export function resolveAxis({ axis, given, stored, outer, matches }: AxisInputs): ResolvedAxis {
  const { values } = axis;
  const ifKnown = (name?: string): string | undefined =>
    name === SYSTEM || values.has(name!) ? name : undefined;
  const requested = ifKnown(given) ?? ifKnown(stored?.()) ?? ifKnown(outer?.());
  if (values.has(requested!)) return { axis, requested, value: requested! };
  const [matching] = [...values].find(([, { media }]) => media && matches(media)) ?? [];
  const [fallback] = values.has(axis.default!) ? [axis.default] : values.keys();
  return { axis, requested, value: matching ?? fallback! };
}

export const resolvedAxesOf = (axes: Map<string, ResolvedAxis>): Record<string, string> =>
  Object.fromEntries([...axes].map(([name, { value }]) => [name, value]));
