import type { ScriptProps } from '../../choice/first-paint/source.js';
import type { ResolvedAxes } from '../../choice/names.js';
import { asNamedThemes } from '../../choice/options.js';
import { resolvedAxesOf } from '../../choice/resolve.js';
import { catchThemeError } from '../../core/errors.js';
import { SCHEMES } from '../../core/scheme.js';
import type { ThemeState } from '../../provider/events.js';
import type { ProviderState } from '../../style/state.js';
import { readThemes, type Themes } from '../../themes/named-themes.js';
import { themeInputOf, type RequestedTheme } from '../../themes/theme-input.js';
import { askingOnly, visitorAxes } from '../server/axes/choose.js';
import type { RenderThemeOptions } from '../server/options.js';
import { readProvider, type Provider } from '../server/provider.js';
import { stateFor } from '../server/state.js';
import { everyVisit } from '../server/visits.js';
import type { ComponentOptions, ProviderProperties } from './properties.js';

/** A provider's state, as `useTheme` returns it. What only a browser can know is unset on a server. */
export interface ThemeSnapshot extends ThemeState {
  /** The names of the themes that can be chosen. */
  themeNames: readonly string[];
}

export const NO_AXES: ResolvedAxes = Object.freeze({});

/** Stands in for a file of themes, so that a stored light or dark still decides the scheme. */
const EMPTY_LIGHT_AND_DARK = { light: {}, dark: {} };

function agreedOn<Value>(
  states: ProviderState[],
  read: (state: ProviderState) => Value,
): Value | undefined {
  const values = new Set(states.map(read));
  return values.size === 1 ? [...values][0] : undefined;
}

/** A provider component as a server sees it: without the visitor, and without its files. */
export class ServerView {
  readonly nonce?: string;
  /** The attributes of the first-paint script, with the nonce among them. */
  readonly scriptProps: ScriptProps;
  readonly properties: ProviderProperties;
  readonly outer?: ServerView;
  #snapshot?: ThemeSnapshot;

  constructor(
    properties: ProviderProperties,
    { nonce, scriptProps }: ComponentOptions,
    outer?: ServerView,
  ) {
    this.nonce = nonce;
    this.scriptProps = { ...scriptProps, ...(nonce && { nonce }) };
    this.properties = properties;
    this.outer = outer;
  }

  /** A provider that forces the page uses the script options of the global provider around it. */
  get scriptOptions(): ProviderProperties {
    const { properties, outer } = this;
    const around = properties.global && properties.forcedTheme && outer?.scriptOptions;
    return around && around.global
      ? { ...around, forcedTheme: properties.forcedTheme }
      : properties;
  }

  /** Whether a server writes a script. A browser has to know this too, but cannot make the script. */
  get hasScript(): boolean {
    const { storageKey, schemeAttribute, themeAttribute, themes } = this.scriptOptions;
    const hasAxes = (): boolean => !!themes && !!readThemes(themes, () => {}).axes;
    return (
      !!(storageKey || schemeAttribute || themeAttribute) || catchThemeError(hasAxes, () => false)
    );
  }

  /** The state that is true for every visitor, so that a browser hydrates with the same. */
  get snapshot(): ThemeSnapshot {
    if (this.#snapshot) return this.#snapshot;
    const { forcedTheme } = this.properties;
    const [states, visitorAxisNames] = this.hasThemeFile ? [[], []] : this.#states();
    const [first] = states;
    const knownAxes = [...(first?.axes ?? [])].filter(([name]) => !visitorAxisNames.includes(name));
    const tokens = [...((!visitorAxisNames.length && first?.style.tokens) || [])]
      .filter(([name]) => agreedOn(states, ({ style }) => style.tokens.get(name)))
      .map(([name, value]) => [name, value.trim()]);
    return (this.#snapshot = {
      theme: themeInputOf(this.#requestedTheme(states)),
      resolvedTheme: agreedOn(states, ({ resolvedTheme }) => resolvedTheme),
      scheme: agreedOn(states, ({ scheme }) => scheme),
      tokens: Object.fromEntries(tokens),
      ...((first ? first.forcedTheme : forcedTheme) && { forcedTheme }),
      ...(first?.axes && { resolvedAxes: resolvedAxesOf(new Map(knownAxes)) }),
      themeNames: [...(first?.themeSet.themes.keys() ?? [])],
    });
  }

  get hasThemeFile(): boolean {
    return !!this.properties.themesSrc || (!!this.outer && this.outer.hasThemeFile);
  }

  get options(): RenderThemeOptions {
    const { themes, themesSrc } = this.properties;
    return {
      ...this.properties,
      src: undefined,
      themesSrc: undefined,
      themes: themes ?? (themesSrc ? EMPTY_LIGHT_AND_DARK : undefined),
    };
  }

  /** Resolves without forcing, and as if a file of themes had light, dark and the names that are given. */
  #requestedTheme(states: ProviderState[]): RequestedTheme | undefined {
    const { theme, defaultTheme, forcedTheme } = this.properties;
    const names = [...SCHEMES, theme, defaultTheme].filter((name) => typeof name === 'string');
    const assumed = this.hasThemeFile && { themes: asNamedThemes(names) as Themes };
    if (forcedTheme || assumed) [states] = this.#states({ forcedTheme: undefined, ...assumed });
    return agreedOn(states, ({ requested }) => requested);
  }

  /** The CSS is left out, because it is slow to read and decides no theme. */
  #provider(changes?: RenderThemeOptions): Provider {
    const options = { ...this.options, ...changes, css: undefined, printTheme: 'current' as const };
    return readProvider(options, this.outer && this.outer.#provider());
  }

  /** Returns the state for each kind of visitor, apart from the axes that depend on the visitor. */
  #states(changes?: RenderThemeOptions): [states: ProviderState[], visitorAxes: string[]] {
    return catchThemeError(
      () => {
        const provider = this.#provider(changes);
        const visits = everyVisit((ask) => stateFor(provider, askingOnly(new Set(), ask)));
        return [visits.map(({ result }) => result), visitorAxes(provider)];
      },
      () => [[], []],
    );
  }
}
