import type { ResolvedAxis } from '../choice/resolve.js';
import type { Scheme } from '../core/scheme.js';
import type { Stylesheet } from '../core/stylesheet.js';
import type { RenderInput } from '../core/template/render.js';
import type { TokenMap } from '../core/tokens/flatten.js';
import type { CompileHooks } from '../styler/compile-hooks.js';
import type { CompiledCss } from '../styler/compile.js';
import type { Theme } from '../themes/theme.js';
import type { InheritedOptions } from './options.js';
import { OWN_SCOPE, SELF } from './placeholders.js';
import type { Environment, ProviderState } from './state.js';
import type { Style } from './style.js';

/** All that a style is made from. Features declare more. */
export interface StyleConfig {
  options: InheritedOptions;
  /** Those of the features that the options turn on, in the order of their hooks. */
  hooks: StyleHooks[];
  environment: Environment;
  namespace?: string;
  /** The CSS of each provider from the outermost to this one. */
  levels: { sheets: Stylesheet[]; isGlobal?: boolean }[];
  values: TokenMap;
  /** The built-in themes' values, which give way to the stylesheet's and the page's. */
  defaults?: TokenMap;
  /** Nothing of the page's reaches the host, so those values need not give way to it. */
  hidesPage?: boolean;
  scheme?: Scheme;
  /** Its rules are the same for every theme, so one without a scheme must not make them differ. */
  sharesRules?: boolean;
  /** The tokens that the outer provider publishes. Any that this one lacks must not be inherited. */
  outerNames?: string[];
  /** The element has a shadow root of ours, so its tokens need not be among its rules. */
  hasShadow?: boolean;
  /** The page has asked browsers not to darken it, which our `color-scheme` must not undo. */
  staysLight?: boolean;
}

export const isGlobal = ({ levels }: StyleConfig): boolean => !!levels.at(-1)!.isGlobal;

/** A global provider inside another has to override the outer's tokens in its own subtree too. */
export function hostSelector(config: StyleConfig): string {
  if (!isGlobal(config)) return SELF;
  return config.levels.length > 1 ? `:is(:root,${SELF})` : ':root';
}

export const scopeCondition = ({ environment }: StyleConfig): string =>
  environment.isConfined ? OWN_SCOPE : '';

/** What a feature adds on the way from a provider's inputs to its style, in the order of use. */
export interface StyleHooks {
  /** Sets its templates apart from those of other features. */
  name: string;
  /** Adds what it needs to the style's input. */
  configure?(
    config: StyleConfig,
    theme: Theme,
    outer?: ProviderState,
    axes?: Map<string, ResolvedAxis>,
  ): void;
  /** Whatever else its `compileSteps` depend on, as JSON. */
  templateKey?(config: StyleConfig): unknown;
  compile?(config: StyleConfig): CompileHooks | CompileHooks[];
  /** Whatever else the next two depend on, as JSON. */
  styleKey?(config: StyleConfig): unknown;
  beforeFill?(filling: RenderInput, compiled: CompiledCss): void;
  /** Changes the style in place. `original` is set if this is a server's copy of that style. */
  afterFill?(style: Style, config: StyleConfig, original?: Style): void;
}
