import { displayRules } from '../../core/display.js';
import { styleShadow } from '../../styler/adopt/shadow-styles.js';
import type { ProviderHost } from '../state.js';

/** A rule for `:host` loses to any rule of the page's, however weak. */
const onHost = (condition: string): string => `:host(:where(${condition}))`;

const SLOT_STYLES =
  // Children inherit through the slot, so for `box-sizing: inherit` it passes on all that is
  // harmless on an element without a box.
  'slot{all:inherit;display:contents;animation:none;transition:none;container:none;zoom:1}';

/** Tokens go in a provider's own shadow root, where a change concerns no other provider. */
export function styleHost({ shadowRoot, contents }: ProviderHost, tokens = ''): void {
  const css = `${displayRules(onHost, contents)}${SLOT_STYLES}:host{${tokens}}`;
  styleShadow(shadowRoot!, css, contents ? ` ${tokens}` : tokens);
}
