import type { Scheme } from '../../../core/template/slots.js';
import type { HeldValue } from '../../../dom/held-value.js';
import { schemeAttribute } from '../../../dom/scheme-attribute.js';
import type { Look } from '../../../themes/look.js';
import { isGlobal } from '../../../themes/styler-for.js';

/** Keeps a region's scheme in the attribute that `schemeAttribute` names. */
export class SchemeWriter {
  #attribute?: HeldValue<Scheme>;

  write(element: Element, input: Look['input']): void {
    // A library would style a portal that has the attribute as it does a page, background and all.
    const name = input.isPortal && input.native ? undefined : input.schemeAttribute;
    const target = isGlobal(input) ? element.ownerDocument.documentElement : element;
    const attribute = name ? schemeAttribute(target, name) : undefined;
    if (attribute !== this.#attribute) this.clear();
    (this.#attribute = attribute)?.request(this, input.scheme);
  }

  clear(): void {
    this.#attribute?.request(this);
  }
}
