import type { Scheme } from '../core/scheme.js';
import type { Stylesheet } from '../core/stylesheet.js';
import type { TokenMap } from '../core/tokens/flatten.js';
import type { Surroundings } from './state.js';
import type { InheritedOptions } from './options.js';
import { OWN_REGION, SELF } from './placeholders.js';
import type { Styling } from './styling.js';

/** All that a style is made from. Features declare more. */
export interface StyleInput {
  options: InheritedOptions;
  /** Those of the features that the options turn on, in the order of their hooks. */
  stylings: Styling[];
  surroundings: Surroundings;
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

export const isGlobal = ({ levels }: StyleInput): boolean => !!levels.at(-1)!.isGlobal;

/** A global provider inside another has to override the outer's tokens in its own subtree too. */
export function hostSelector(input: StyleInput): string {
  if (!isGlobal(input)) return SELF;
  return input.levels.length > 1 ? `:is(:root,${SELF})` : ':root';
}

export const regionCondition = ({ surroundings }: StyleInput): string =>
  surroundings.isConfined ? OWN_REGION : '';
