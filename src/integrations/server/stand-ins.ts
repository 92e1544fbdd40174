import { onePer } from '../../core/cache.js';
import { hash } from '../../core/hash.js';
import type { Stylesheet } from '../../core/stylesheet.js';
import { isSlot } from '../../core/template/slots.js';
import { tokenName } from '../../core/tokens/resolve.js';
import { isGlobal } from '../../style/config.js';
import { aliasReference } from '../../style/publish-tokens.js';
import type { ProviderState } from '../../style/state.js';
import type { StandIns, Style } from '../../style/style.js';
import type { Provider } from './provider.js';

/** These values mean something else in a custom property on the host than where they are used. */
const DEPENDS_ON_PLACE =
  /^\s*(initial|inherit|unset|revert(-layer)?)\s*$|\((?<=(var|attr|if|--[\w-]+)\()/i;

/** Up to this many themed rules are repeated for each theme, which is exact even for invalid values. */
const MAX_REPEATED_RULES = 4;

/** Styles of one template have the same rules if they have the same hash. */
export const rulesHashOf = onePer(({ varying }: Style) => hash(varying.join('\n')));

/** In a keyframe, browsers take no `var()` for these two properties. */
const KEYFRAME_SETTING = /animation-(?:timing-function|composition)\s*:\s*var\(/i;
const SETTING_VALUE = /^\s*(?:ease|linear|step|cubic-bezier|add|accumulate|replace)/i;

const hasKeyframeSetting = onePer(({ text }: Stylesheet) => KEYFRAME_SETTING.test(text));

/** Whether `var()` can stand in for a value. */
export function canUseVar(value: string, { config, style }: ProviderState): boolean {
  const { levels } = config;
  const { keyframes } = style.compiled;
  return (
    !DEPENDS_ON_PLACE.test(value) &&
    !(keyframes.size && value.split(/[\s,"']+/).some((word) => keyframes.has(word))) &&
    !(SETTING_VALUE.test(value) && levels.some(({ sheets }) => sheets.some(hasKeyframeSetting)))
  );
}

export const isUsed = (name: string, { template }: Style['compiled']): boolean =>
  template.uses(name) || template.uses(template.varPrefix + name);

/** The element hides an outer token from its shadow root, where that loses to a rule like this. */
export const isSetOnHost = (name: string, { compiled }: Style): boolean =>
  compiled.hostProperties.has(`--${compiled.template.varPrefix + name}`);

/** Has `var()` stand in for these tokens of a state. */
export const standInFor =
  (names: Set<string>, { config, style }: ProviderState): StandIns['standIn'] =>
  (reference) => {
    const name = tokenName(style.tokens, reference, config.options.varPrefix);
    if (names.has(name) && style.tokens.has(name)) return aliasReference(name);
  };

/** A global provider's keyframes keep their names, so one text of them has to serve every theme. */
const hasSharedKeyframes = ({ config, style }: ProviderState): boolean =>
  isGlobal(config) && style.varying.some((piece) => /@(?:-\w+-)?keyframes/i.test(piece));

/**
 * Returns the tokens that differ between states, and that `var()` can stand in for in all of them.
 * Most rules then come out the same for all, and need writing only once.
 */
export function varyingTokens(states: ProviderState[], { options }: Provider): Set<string> {
  const state = states[0]!;
  const { compiled } = state.style;
  const slotCount = compiled.template.parts.filter(isSlot).length;
  const mayRepeat = !options.selector && slotCount <= MAX_REPEATED_RULES;
  if (mayRepeat && !states.some(hasSharedKeyframes)) return new Set();
  const valuesByName = new Map<string, Set<string>>();
  for (const { style } of states)
    for (const [name, value] of style.tokens)
      valuesByName.set(name, (valuesByName.get(name) ?? new Set()).add(value));
  const varying = [...valuesByName].filter(
    ([name, values]) =>
      values.size > 1 &&
      isUsed(name, compiled) &&
      [...values].every((value) => canUseVar(value, state)),
  );
  return new Set(varying.map(([name]) => name));
}
