import type { ResolvedAxis } from '../choice/resolve.js';
import type { Asset } from '../core/asset.js';
import type { Scheme } from '../core/scheme.js';
import type { Stylesheet } from '../core/stylesheet.js';
import type { RenderInput } from '../core/template/render.js';
import type { TokenMap } from '../core/tokens/flatten.js';
import type { CompileHooks } from '../styler/compile-hooks.js';
import type { CompiledCss } from '../styler/compile.js';
import type { Theme } from '../themes/theme.js';
import type { InheritedOptions } from './options.js';
import { OWN_SCOPE, SELF } from './placeholders.js';
import type { ProviderState } from './state.js';
import type { Style } from './style.js';

/** What is known of the place where a provider is. */
export interface Environment {
  /** A simulated DOM, as in unit tests, computes only simple CSS. */
  platform: 'browser' | 'server' | 'simulated';
  /** Whether the rules have to leave out inner providers. */
  hasInnerScopes?: boolean;
  /** A server's rules read tokens through aliases, which the element has to go on publishing. */
  isServerRendered?: boolean;
  /** A server's rules may also read the scheme from a custom property. */
  publishesScheme?: boolean;
  /** The `native` feature is in use, and finds the tokens that a linked library would outrank. */
  readsPageRules?: boolean;
  /** The visitor's default font size. Only `native` and `isolate` need it. */
  defaultFontSize?: string;
  /** The custom properties that the page has registered. Only `isolate` needs them. */
  pageProperties?: string[];
}

/** Everything that a style is made from, once the theme is known. */
export interface StyleConfig {
  options: InheritedOptions;
  hooks: StyleHooks[];
  environment: Environment;
  namespace?: string;
  /** The CSS of each provider, from the outermost to this one. */
  levels: { sheets: Stylesheet[]; isGlobal?: boolean; isNative?: boolean }[];
  /** The theme's values, laid over those that the provider inherits. */
  values: TokenMap;
  /** The values of a built-in theme, which give way to the stylesheet's and the page's. */
  builtInValues?: TokenMap;
  scheme?: Scheme;
  /** The tokens that the outer provider publishes. Those that this one lacks must not be inherited. */
  outerNames?: string[];
  /** The tokens go in the element's shadow root. Without this, they are among its rules. */
  tokensInShadow?: boolean;
  /** The page has asked browsers not to darken it, which our `color-scheme` must not undo. */
  staysLight?: boolean;

  /** Set by `axes`: the values without any axis, which inner providers start from. */
  withoutAxes?: TokenMap;
  /** Set by `axes`: the tokens in an inner provider's `theme`, which no axis changes. */
  overrides?: TokenMap;
  /** Set by `portals`: selectors for content can match the host too. */
  isPortal?: boolean;
  /** Set by `native`: the outer provider has the same scheme, or neither has one. */
  continuesScheme?: boolean;
  /** Set by `isolate`: nothing of the page's reaches the host. */
  hidesPage?: boolean;
  /** Set by `isolate`: an outer provider has already cut off what is inherited from the page. */
  isInsideIsolation?: boolean;
  /** Set by `isolate`: the fonts and images of the themes in force, outermost first. */
  assets?: Asset[];
}

/** What a feature adds while a style is made, in the order in which the hooks run. */
export interface StyleHooks {
  /** The name is part of a template's cache key. */
  name: string;
  /** Sets the feature's own fields of the config. */
  configure?(
    config: StyleConfig,
    theme: Theme,
    outer?: ProviderState,
    axes?: Map<string, ResolvedAxis>,
  ): void;
  /** Returns, as JSON, whatever `compile` depends on besides the CSS. */
  templateKey?(config: StyleConfig): unknown;
  compile?(config: StyleConfig): CompileHooks | CompileHooks[];
  beforeFill?(input: RenderInput, compiled: CompiledCss): void;
  /** Changes the style in place. If this is a server's copy of a style, `original` is that style. */
  afterFill?(style: Style, config: StyleConfig, original?: Partial<Style>): void;
}

export const isGlobal = ({ levels }: StyleConfig): boolean => !!levels.at(-1)!.isGlobal;

/** A global provider inside another has to override the outer's tokens in its own subtree too. */
export function hostSelector(config: StyleConfig): string {
  if (!isGlobal(config)) return SELF;
  return config.levels.length > 1 ? `:is(:root,${SELF})` : ':root';
}

/** What every selector needs in order to leave out inner providers, if there are any. */
export const ownScopeCondition = ({ environment }: StyleConfig): string =>
  environment.hasInnerScopes ? OWN_SCOPE : '';
