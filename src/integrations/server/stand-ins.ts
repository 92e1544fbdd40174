import { onePer } from '../../core/cache.js';
import { hash } from '../../core/hash.js';
import { isSlot } from '../../core/template/slots.js';
import { tokenName } from '../../core/tokens/resolve.js';
import type { StyleConfig } from '../../style/config.js';
import { aliasReference } from '../../style/publish-tokens.js';
import type { ProviderState } from '../../style/state.js';
import { createStyle, type Style } from '../../style/style.js';

/** These values mean something else in a custom property on the host than where they are used. */
const DEPENDS_ON_PLACE =
  /^\s*(initial|inherit|unset|revert(-layer)?)\s*$|\((?<=(var|attr|if|--[\w-]+)\()/i;
/** Under `native` and `isolate`, the root's font size is worked out ahead. */
const RELATIVE_SIZE = /[\d.](%|em)\s*$/i;

/** Up to this many themed rules are repeated for each theme, which is exact even for invalid values. */
const MAX_REPEATED_RULES = 4;

/** A style's key holds all its values, and a map is slow with long keys of the same length. */
export const shortKeyOf = onePer(({ key }: Style) => hash(key));

/** Whether `var()` can stand in for a value. */
export const canUseVar = (value: string, { config: { options }, style }: ProviderState): boolean =>
  !DEPENDS_ON_PLACE.test(value) &&
  !((options.native || options.isolate) && RELATIVE_SIZE.test(value)) &&
  !value.split(/[\s,"']+/).some((word) => style.compiled.keyframes.has(word));

export const isUsed = (name: string, { template }: Style['compiled']): boolean =>
  template.uses(name) || template.uses(template.varPrefix + name);

/** Returns the style's pieces with `var()` in place of these tokens. */
export function piecesWithVarsFor(names: Set<string>, config: StyleConfig, style: Style): string[] {
  const standIn = (reference: string): string | undefined => {
    const name = tokenName(style.tokens, reference, config.options.varPrefix);
    if (names.has(name) && style.tokens.has(name)) return aliasReference(name);
  };
  return createStyle(shortKeyOf(style), config, { style, standIn }).pieces;
}

/** The tokens that differ between styles, and that `var()` can stand in for in all of them. */
function varyingTokens(styles: Style[], state: ProviderState): Set<string> {
  const valuesByName = new Map<string, Set<string>>();
  for (const { tokens } of styles)
    for (const [name, value] of tokens)
      valuesByName.set(name, (valuesByName.get(name) ?? new Set()).add(value));
  const { compiled } = state.style;
  const varying = [...valuesByName].filter(
    ([name, values]) =>
      values.size > 1 &&
      isUsed(name, compiled) &&
      [...values].every((value) => canUseVar(value, state)),
  );
  return new Set(varying.map(([name]) => name));
}

/**
 * Returns the pieces for each state, with `var()` in place of the tokens that differ between them.
 * Most rules then come out the same for all, and need writing only once.
 */
export function piecesWithStandIns(states: ProviderState[], setByAxes: Set<string>): string[][] {
  const styles = [...new Set(states.map(({ style }) => style))];
  const slotCount = styles[0]!.compiled.template.parts.filter(isSlot).length;
  const names = new Set([
    ...setByAxes,
    ...(slotCount > MAX_REPEATED_RULES ? varyingTokens(styles, states[0]!) : []),
  ]);
  const piecesByStyle = new Map<string, string[]>();
  return states.map(({ config, style }) => {
    const key = shortKeyOf(style);
    if (!piecesByStyle.has(key))
      piecesByStyle.set(key, names.size ? piecesWithVarsFor(names, config, style) : style.pieces);
    return piecesByStyle.get(key)!;
  });
}
