import { checkLimit, MAX_OUTPUT_LENGTH } from '../core/limits.js';
import { escapeName } from '../core/syntax/characters.js';
import type { Template } from '../core/template/compile.js';
import type { TokenMap } from '../core/tokens/flatten.js';
import { declarationOf } from '../core/tokens/publish.js';
import { mayBeBuiltIn } from '../themes/built-in.js';
import { isGlobal, type StyleInput } from './config.js';
import { builtInTwin } from './yielding.js';

/** A second name for a token, which no stylesheet or `style` attribute sets. */
const twinOf = (name: string): string => `tp-token-${name}`;

export const twinReference = (name: string): string => `var(--${escapeName(twinOf(name))})`;

/**
 * The declarations for the host's rule and for its shadow root. From the shadow root a token would
 * lose to the stylesheet's own value, so for those the rule reads a twin. That keeps values out of
 * the rules, which providers can then share. `skipped` are published in another way.
 */
export function publish(
  tokens: TokenMap,
  { declares, uses, varPrefix }: Template,
  input: StyleInput,
  skipped: TokenMap,
): [inRules: string, inShadow: string] {
  const { outerNames = [], hasShadow } = input;
  const { isServerRendered } = input.surroundings;
  const isRoot = isGlobal(input);
  let [contested, others] = ['', ''];
  for (const name of outerNames)
    if (!tokens.has(name)) others += declarationOf(varPrefix + name, 'initial');
  tokens.forEach((value, name) => {
    if (skipped.has(name)) return;
    const property = varPrefix + name;
    const isContested = declares(property);
    if (isServerRendered ? isContested || uses(name) || uses(property) : isContested && hasShadow)
      others += declarationOf(twinOf(name), value);
    // It reaches the providers beside this one, whose built-in tokens give way only to the page's own.
    if (isRoot && mayBeBuiltIn(`--${name}`)) others += declarationOf(builtInTwin(property), value);
    if (isContested && hasShadow) contested += declarationOf(property, twinReference(name));
    else others += declarationOf(property, value);
    checkLimit('Output', others.length, MAX_OUTPUT_LENGTH);
  });
  return hasShadow ? [contested, others] : [others, ''];
}
