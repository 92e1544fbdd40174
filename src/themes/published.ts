import { checkLimit, MAX_OUTPUT_LENGTH } from '../core/limits.js';
import { escapeName } from '../core/syntax/characters.js';
import type { Template } from '../core/template/compile.js';
import type { TokenMap } from '../core/tokens/flatten.js';
import { declarationOf } from '../core/tokens/publish.js';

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
const twinOf = (name: string): string => `tp-token-${name}`;

export const twinReference = (name: string): string => `var(--${escapeName(twinOf(name))})`;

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
  let [contested, others] = ['', ''];
  for (const name of outerNames)
    if (!tokens.has(name)) others += declarationOf(varPrefix + name, 'initial');
  tokens.forEach((value, name) => {
    const property = varPrefix + name;
    const isContested = declares(property);
    if (isServerRendered ? isContested || uses(name) || uses(property) : isContested && hasShadow)
      others += declarationOf(twinOf(name), value);
    if (isContested && hasShadow) contested += declarationOf(property, twinReference(name));
    else others += declarationOf(property, value);
    checkLimit('Output', others.length, MAX_OUTPUT_LENGTH);
  });
  return hasShadow ? [contested, others] : [others, ''];
}
