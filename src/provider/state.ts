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

/** What the parts of a provider know of its element. */
export interface ProviderHost extends ReactiveElement, ProviderOptions {
  readonly resolvedTheme: string | undefined;
  /** Set for a widget's own tag: it nests only with providers that have the same. */
  readonly family?: string;
  readonly ready: Promise<void>;
  setTheme(name: string): void;
  setAxis(axis: string, value: string): void;
}

/** How far a provider is from having all its inputs, here and further out. */
export interface Progress {
  isLoading?: boolean;
  /** More themes are on their way, so an unknown name may yet come right. */
  awaitsThemes?: boolean;
  /** Some themes have yet to come, or have failed to. */
  lacksThemes?: boolean;
  /** The content is not painted meanwhile. */
  isHidden?: boolean;
  /** The server's rules for this provider know more than it does, and so have to stay. */
  needsServerRules?: boolean;
}

/** A look on a page. */
export interface ElementState extends ProviderState {
  detail: ThemeState;
  sources: Sources;
  /** The name in storage, known or not. */
  storedName?: string;
  /** Those whose hooks run for it. */
  features: FeatureHooks[];
  progress: Progress;
  problems: ThemeError[];
}

const recordOf = onePer((tokens: TokenMap): Tokens =>
  Object.freeze(Object.fromEntries([...tokens].map(([name, value]) => [name, value.trim()]))),
);

/** The page's values that built-in tokens have given way to. Nothing, until the look is painted. */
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

/** A look as the page is told of it. Most pages never read `tokens`, so it is made when they do. */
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

/** Whether two looks are the same to everything that starts from them. */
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

/** Whether two looks show the same theme, however it was asked for. */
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
