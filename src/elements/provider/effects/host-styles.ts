import { styleShadow } from '../../../dom/shadow-styles.js';

const HOST_STYLES =
  // A rule for `:host` loses to any rule of the page's, however weak.
  ':host{display:block}:host([hidden]){display:none}' +
  // Children inherit through the slot, so for `box-sizing: inherit` it passes on all that is
  // harmless on an element without a box.
  'slot{all:inherit;display:contents;animation:none;transition:none;container:none;zoom:1}';

/** Tokens go in a provider's own shadow root, where a change concerns no other provider. */
export const styleHost = (host: Element, tokens = ''): void =>
  styleShadow(host.shadowRoot!, `${HOST_STYLES}:host{${tokens}}`, tokens);
