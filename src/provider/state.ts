import type { ReactiveElement } from '@lit/reactive-element';
import type { Tokens } from '../choice/names.js';
import { resolvedAxesOf } from '../choice/resolve.js';
import { onePer } from '../core/cache.js';
import type { ThemeError } from '../core/errors.js';
import type { TokenMap } from '../core/tokens/flatten.js';
import type { ProviderOptions } from '../style/options.js';
import type { ProviderState } from '../style/state.js';
import { builtInAlias } from '../style/tokens.js';
import { themeInputOf, type RequestedTheme } from '../themes/theme-input.js';
import type { ThemeState } from './events.js';
import type { FeatureHooks } from './features.js';
import type { Sources } from './sources.js';

/** The element, as the rest of this folder and the features see it. */
export interface ProviderHost extends ReactiveElement, ProviderOptions {
  readonly resolvedTheme: string | undefined;
  /** A widget's own tag sets this, so that it nests only with providers of the same tag. */
  readonly family?: string;
  readonly ready: Promise<void>;
  setTheme(name: string): void;
  setAxis(axis: string, value: string): void;
}

/** How far the files of a provider, and of those around it, have loaded. */
export interface Progress {
  isLoading?: boolean;
  /** More themes are on their way, so an unknown name may yet come right. */
  awaitsThemes?: boolean;
  /** A file of themes has not arrived yet, or has failed to load. */
  lacksThemes?: boolean;
  /** `cloak` is hiding the content until the files arrive. */
  isHidden?: boolean;
  /**
   * The server rendered this provider with files that it has yet to load, so those rules have to
   * stay.
   */
  needsServerRules?: boolean;
}

/** The state of a provider that is an element on a page. */
export interface ElementState extends ProviderState {
  detail: ThemeState;
  sources: Sources;
  /** The name in storage, whether or not a theme has it. */
  storedName?: string;
  /** The features whose hooks run for this provider. */
  features: FeatureHooks[];
  progress: Progress;
  problems: ThemeError[];
}

const recordOf = onePer((tokens: TokenMap): Tokens =>
  Object.freeze(Object.fromEntries([...tokens].map(([name, value]) => [name, value.trim()]))),
);

/**
 * Returns the page's values for built-in tokens that it overrides, or nothing until they are
 * applied.
 */
export function pageValues(host: Element, { config, style }: ProviderState): Tokens | undefined {
  const computed = style.builtIn.size ? getComputedStyle(host) : undefined;
  const values: Record<string, string> = {};
  for (const [name, builtIn] of style.builtIn) {
    const property = (config.options.varPrefix ?? '') + name;
    if (computed!.getPropertyValue(`--${builtInAlias(property)}`) !== builtIn) return;
    const value = computed!.getPropertyValue(`--${property}`).trim();
    if (value && value !== builtIn) values[name] = value;
  }
  return values;
}

/** Makes the detail of `theme-change`. Most pages never read `tokens`, so it is made on demand. */
export function detailOf(host: Element, state: ProviderState): ThemeState {
  let applied: Tokens | undefined;
  return {
    theme: themeInputOf(state.requested),
    resolvedTheme: state.resolvedTheme,
    scheme: state.scheme,
    ...(state.forcedTheme && { forcedTheme: state.forcedTheme }),
    ...(state.axes && { resolvedAxes: Object.freeze(resolvedAxesOf(state.axes)) }),
    get tokens() {
      if (applied) return applied;
      const own = recordOf(state.style.tokens);
      const values = pageValues(host, state);
      if (!values) return own;
      return (applied = Object.keys(values).length ? Object.freeze({ ...own, ...values }) : own);
    },
  };
}

const passedOn = ({
  style,
  themeSet,
  resolvedTheme,
  detail,
  config,
  features,
  progress,
}: ElementState): unknown[] => [
  style.key,
  themeSet,
  resolvedTheme,
  JSON.stringify(detail.resolvedAxes),
  features.length,
  JSON.stringify(progress),
  ...Object.values(config.options).filter((option) => typeof option !== 'object'),
];

/** Whether the inner scopes would inherit the same from two states. */
export function isSameState(a: ElementState | undefined, b: ElementState): boolean {
  if (!a) return false;
  const [before, after] = [passedOn(a), passedOn(b)];
  return before.length === after.length && after.every((value, index) => value === before[index]);
}

function areSameTokens(before: TokenMap, after: TokenMap): boolean {
  if (before === after) return true;
  for (const [name, value] of before) if (after.get(name) !== value) return false;
  return before.size === after.size;
}

const valuesOf = ({ axes }: ProviderState): string | undefined =>
  axes && JSON.stringify(resolvedAxesOf(axes));

/** Whether two states show the same theme, however it was asked for. */
export const isSameTheme = (a: ProviderState, b: ProviderState): boolean =>
  a.resolvedTheme === b.resolvedTheme &&
  a.scheme === b.scheme &&
  valuesOf(a) === valuesOf(b) &&
  areSameTokens(a.style.tokens, b.style.tokens);

const nameOf = (theme?: RequestedTheme): string | false => typeof theme === 'string' && theme;

/** Whether the page would be told the same of two states. */
export const hasSameDetail = (a: ProviderState, b: ProviderState): boolean =>
  nameOf(a.requested) === nameOf(b.requested) &&
  a.forcedTheme === b.forcedTheme &&
  isSameTheme(a, b);
