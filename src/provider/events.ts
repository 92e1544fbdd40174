import type { ResolvedAxes, Tokens } from '../choice/names.js';
import { resolvedAxesOf } from '../choice/resolve.js';
import { onePer } from '../core/cache.js';
import type { ThemeError } from '../core/errors.js';
import type { Scheme } from '../core/scheme.js';
import type { TokenMap } from '../core/tokens/flatten.js';
import { builtInAlias } from '../style/publish-tokens.js';
import type { ProviderState } from '../style/state.js';
import { themeInputOf, type RequestedTheme, type ThemeInput } from '../themes/theme-input.js';
import type { ElementState } from './nesting.js';

/** The theme in force in a provider. */
export interface ThemeState {
  /** What the page, the visitor or a default asks for. It is unset while the theme is inherited. */
  theme: ThemeInput | undefined;
  resolvedTheme: string | undefined;
  scheme: Scheme | undefined;
  tokens: Tokens;
  /** The forced theme. The field is present only while there is one. */
  forcedTheme?: string;
  /** The value of each axis. The field is present only if there are axes. */
  resolvedAxes?: ResolvedAxes;
}

export type ThemeChangeEvent = CustomEvent<ThemeState>;
export type ThemeErrorEvent = CustomEvent<ThemeError>;

declare global {
  // The events bubble, so documents and windows hear them too.
  interface GlobalEventHandlersEventMap {
    'theme-change': ThemeChangeEvent;
    'theme-error': ThemeErrorEvent;
  }
}

export const BUBBLING = { bubbles: true, composed: true };

function dispatchChange(target: Element, detail: ThemeState): void {
  target.dispatchEvent(new CustomEvent('theme-change', { ...BUBBLING, detail }));
}

export function dispatchError(target: Element, detail: ThemeError): void {
  const event = new CustomEvent('theme-error', { ...BUBBLING, cancelable: true, detail });
  if (target.dispatchEvent(event)) console.warn(detail);
}

/** Dispatches `theme-change` and `theme-error` for what is new in a provider's state. */
export class Announcer {
  readonly #host: Element;
  #detail?: ThemeState;
  #problems: ThemeError[] = [];

  constructor(host: Element) {
    this.#host = host;
  }

  announceChange(detail: ThemeState): void {
    if (detail !== this.#detail) dispatchChange(this.#host, (this.#detail = detail));
  }

  /** Forgets the files that have failed, so that one which fails once more is reported once more. */
  forgetFailures(): void {
    this.#problems = this.#problems.filter(({ code }) => !code.endsWith('-failed'));
  }

  /** Reports each problem once when it appears, and not if the outer provider has it too. */
  announceProblems({ problems }: ElementState, outer?: ElementState): void {
    const earlier = this.#problems;
    this.#problems = problems;
    if (!problems.length) return;
    const known = new Set([...earlier, ...(outer?.problems ?? [])].map(({ message }) => message));
    for (const problem of problems) {
      if (!known.has(problem.message)) dispatchError(this.#host, problem);
      known.add(problem.message);
    }
  }
}

const recordOf = onePer((tokens: TokenMap): Tokens =>
  Object.freeze(Object.fromEntries([...tokens].map(([name, value]) => [name, value.trim()]))),
);

/** Returns the built-in tokens that the page overrides, or nothing until the state is applied. */
export function pageOverrides(host: Element, { config, style }: ProviderState): Tokens | undefined {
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
      const values = pageOverrides(host, state);
      if (!values) return own;
      return (applied = Object.keys(values).length ? Object.freeze({ ...own, ...values }) : own);
    },
  };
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
