import type { Scheme } from '../core/scheme.js';
import { SYSTEM, themeForScheme, type ThemeSet } from './theme-set.js';

/* What a provider asks for when nobody has chosen for it. */

/** What a choice has come to. */
export interface Outcome {
  themeSet: ThemeSet;
  resolvedTheme?: string;
  scheme?: Scheme;
}

/** The options of its own that ask for a scheme. */
interface SchemeOptions {
  darkClass?: string;
  darkSelector?: string;
  schemeAttribute?: string;
  themeAttribute?: string;
}

/** Gives nothing for following the outer provider, or for having no theme until one is asked for. */
export function impliedChoice(
  own: SchemeOptions,
  outer?: Outcome,
  waitsToBeAsked?: boolean,
): string | undefined {
  if (own.darkClass || own.darkSelector) return SYSTEM;
  if (outer?.resolvedTheme) return;
  if (own.schemeAttribute || own.themeAttribute) return outer?.scheme ? undefined : SYSTEM;
  return outer || waitsToBeAsked ? undefined : SYSTEM;
}

/** For an inner provider with themes of its own: its version of the outer's theme. */
export function counterpart({ resolvedTheme, scheme, themeSet }: Outcome, own: ThemeSet): string {
  if (!resolvedTheme || !own.themes.has(resolvedTheme)) return SYSTEM;
  const isOfPair = scheme && themeForScheme(themeSet, scheme) === resolvedTheme;
  return (isOfPair && themeForScheme(own, scheme)) || resolvedTheme;
}
