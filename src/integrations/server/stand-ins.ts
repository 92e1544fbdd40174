import { isSlot } from '../../core/template/slots.js';
import { tokenName } from '../../core/tokens/resolve.js';
import type { Look } from '../../style/state.js';
import { twinReference } from '../../style/tokens.js';
import type { StyleInput } from '../../style/config.js';
import { createStyle, type Style } from '../../style/style.js';
import { shortKeyOf } from './limits.js';

/** Values that mean something else in a custom property on the host than written in place. */
const DEPENDS_ON_PLACE =
  /^\s*(initial|inherit|unset|revert(-layer)?)\s*$|\((?<=(var|attr|if|--[\w-]+)\()/i;
/** Under `native` and `isolate`, the root's font size is worked out ahead. */
const RELATIVE_SIZE = /[\d.](%|em)\s*$/i;

/** So few themed rules are written out for each look, which is exact even for invalid values. */
const MAX_REPEATED_RULES = 4;

/** Whether `var()` can stand in for a value. */
export const canMove = (value: string, { input: { options }, style }: Look): boolean =>
  !DEPENDS_ON_PLACE.test(value) &&
  !((options.native || options.isolate) && RELATIVE_SIZE.test(value)) &&
  !value.split(/[\s,"']+/).some((word) => style.assembly.keyframes.has(word));

export const isUsed = (name: string, { template }: Style['assembly']): boolean =>
  template.uses(name) || template.uses(template.varPrefix + name);

/** The style's pieces, with `var()` in place of these tokens. */
export function piecesWithout(names: Set<string>, input: StyleInput, style: Style): string[] {
  const standIn = (reference: string): string | undefined => {
    const name = tokenName(style.tokens, reference, input.options.varPrefix);
    if (names.has(name) && style.tokens.has(name)) return twinReference(name);
  };
  return createStyle(shortKeyOf(style), input, { style, standIn }).pieces;
}

/** The tokens that differ between styles, and that `var()` can stand in for in all of them. */
function varyingTokens(styles: Style[], look: Look): Set<string> {
  const valuesByName = new Map<string, Set<string>>();
  for (const { tokens } of styles)
    for (const [name, value] of tokens)
      valuesByName.set(name, (valuesByName.get(name) ?? new Set()).add(value));
  const { assembly } = look.style;
  const varying = [...valuesByName].filter(
    ([name, values]) =>
      values.size > 1 &&
      isUsed(name, assembly) &&
      [...values].every((value) => canMove(value, look)),
  );
  return new Set(varying.map(([name]) => name));
}

/**
 * The pieces of each look, with `var()` in place of the tokens that differ between them. Most
 * rules then come out the same for all, and need writing only once.
 */
export function piecesWithStandIns(looks: Look[], setByAxes: Set<string>): string[][] {
  const styles = [...new Set(looks.map(({ style }) => style))];
  const slotCount = styles[0]!.assembly.template.parts.filter(isSlot).length;
  const names = new Set([
    ...setByAxes,
    ...(slotCount > MAX_REPEATED_RULES ? varyingTokens(styles, looks[0]!) : []),
  ]);
  const piecesByStyle = new Map<string, string[]>();
  return looks.map(({ input, style }) => {
    const key = shortKeyOf(style);
    if (!piecesByStyle.has(key))
      piecesByStyle.set(key, names.size ? piecesWithout(names, input, style) : style.pieces);
    return piecesByStyle.get(key)!;
  });
}
