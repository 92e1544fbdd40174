import { isSlot } from '../../core/template/slots.js';
import { tokenName } from '../../core/tokens/resolve.js';
import type { Look } from '../../themes/look.js';
import { twinReference } from '../../themes/published.js';
import { createStyle, type Style } from '../../themes/style.js';
import { stylerFor } from '../../themes/styler-for.js';

/** Values that mean something else in a custom property on the host than written in place. */
const DEPENDS_ON_PLACE =
  /^\s*(initial|inherit|unset|revert(-layer)?)\s*$|(var|attr|if|--[\w-]+)\(|[\d.](%|em)\s*$/i;

/** So few themed rules are written out for each look, which is exact even for invalid values. */
const MAX_REPEATED_RULES = 4;

/** The tokens that differ between styles, and that `var()` can stand in for in all of them. */
function varyingTokens(styles: Style[]): Set<string> {
  const valuesByName = new Map<string, Set<string>>();
  for (const { tokens } of styles)
    for (const [name, value] of tokens)
      valuesByName.set(name, (valuesByName.get(name) ?? new Set()).add(value));
  const { keyframes, template } = styles[0]!.assembly;
  const canMove = (value: string): boolean =>
    !DEPENDS_ON_PLACE.test(value) && !value.split(/[\s,"']+/).some((word) => keyframes.has(word));
  const isUsed = (name: string): boolean =>
    template.uses(name) || template.uses(template.varPrefix + name);
  const varying = [...valuesByName].filter(
    ([name, values]) => values.size > 1 && isUsed(name) && [...values].every(canMove),
  );
  return new Set(varying.map(([name]) => name));
}

/**
 * The pieces of each look, with `var()` in place of the tokens that differ between them. Most
 * rules then come out the same for all, and need writing only once.
 */
export function piecesWithStandIns(looks: Look[]): string[][] {
  const styles = looks.map(({ style }) => style);
  const slotCount = styles[0]!.assembly.template.parts.filter(isSlot).length;
  const varying = slotCount > MAX_REPEATED_RULES ? varyingTokens(styles) : new Set<string>();
  const piecesByStyle = new Map<string, string[]>();
  return looks.map(({ input, style }) => {
    const { key, tokens, pieces } = style;
    if (!varying.size) return pieces;
    const standIn = (reference: string): string | undefined => {
      const name = tokenName(tokens, reference, input.varPrefix);
      if (varying.has(name) && tokens.has(name)) return twinReference(name);
    };
    if (!piecesByStyle.has(key))
      piecesByStyle.set(key, createStyle(key, stylerFor(input), input, { style, standIn }).pieces);
    return piecesByStyle.get(key)!;
  });
}
