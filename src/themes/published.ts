import { escapeName } from '../core/syntax/characters.js';
import type { Template } from '../core/template/compile.js';
import type { TokenMap } from '../core/tokens/flatten.js';
import { declarationsOf } from '../core/tokens/publish.js';

type Declaration = [name: string, value: string];

/** Where a style's tokens are to go. */
export interface Publishing {
  /** The tokens that the outer provider publishes. Any that this one lacks must not be inherited. */
  outerNames?: string[];
  /** The element has a shadow root of ours, so its tokens need not be among its rules. */
  hasShadow?: boolean;
  /** The server's rules read tokens by their twins, which the takeover must leave as they are. */
  isServerRendered?: boolean;
}

/** A second name for a token, which no stylesheet or `style` attribute sets. */
export const twinOf = (name: string): string => `tp-token-${name}`;

/**
 * The declarations for the host's rule and for its shadow root. From the shadow root a token would
 * lose to the stylesheet's own value, so for those the rule reads a twin. That keeps values out of
 * the rules, which providers can then share.
 */
export function publish(
  tokens: TokenMap,
  { declares, uses, varPrefix }: Template,
  { outerNames = [], hasShadow, isServerRendered }: Publishing,
): [inRules: string, inShadow: string] {
  const inRules: Declaration[] = [];
  const inShadow: Declaration[] = [];
  const home = hasShadow ? inShadow : inRules;
  for (const name of outerNames) if (!tokens.has(name)) home.push([varPrefix + name, 'initial']);
  for (const [name, value] of tokens) {
    const property = varPrefix + name;
    const isContested = declares(property);
    if (isServerRendered ? isContested || uses(name) || uses(property) : isContested && hasShadow)
      home.push([twinOf(name), value]);
    if (isContested && hasShadow) inRules.push([property, `var(--${escapeName(twinOf(name))})`]);
    else home.push([property, value]);
  }
  return [declarationsOf(inRules), declarationsOf(inShadow)];
}
