import { ThemeError, type Report } from '../../core/errors.js';
import { ThemeProviderElement } from '../whole/provider.js';
import { ThemeSwitcherElement } from '../../switcher/theme-switcher-element.js';

const PROVIDER_TAG = 'theme-provider';
const SWITCHER_TAG = 'theme-switcher';

/** Returns the tag that `as` asks for, or reports why an element of this kind cannot have it. */
function checkedTag(as: string, property: string, report: Report): string | undefined {
  const isName = /^[a-z][a-z\d._]*-[a-z\d._-]*$/.test(as);
  // Another copy of the package may have registered the tag, so `instanceof` would be wrong.
  const taken = isName && globalThis.customElements?.get(as);
  if (isName && (!taken || property in taken.prototype)) return as;
  const cause = isName ? 'is taken by another element' : 'is not in lower case with a hyphen';
  report(new ThemeError('invalid-option', `The tag in as="${as}" ${cause}`));
}

/** Inside a provider with a tag of its own, the components keep to that tag. */
export const providerTag = (
  as: string | undefined,
  outerTag = PROVIDER_TAG,
  report: Report,
): string => (as && checkedTag(as, 'themesSrc', report)) || outerTag;

export const switcherTag = (
  as: string | undefined,
  outerTag = PROVIDER_TAG,
  report: Report,
): string =>
  (as && checkedTag(as, 'menuLabel', report)) ||
  (outerTag === PROVIDER_TAG ? SWITCHER_TAG : `${outerTag}-switcher`);

/*
 * Elements are registered when a component renders, because an import may be only for the types. A
 * widget's own tag leaves the usual two tags free for its host page.
 */

export function registerProvider(tag: string): void {
  if (tag === PROVIDER_TAG) {
    ThemeProviderElement.define();
    ThemeSwitcherElement.define();
  } else if (!globalThis.customElements?.get(tag)) {
    (class extends ThemeProviderElement {
      readonly family = tag;
    }).define(tag);
  }
}

export function registerSwitcher(tag: string): void {
  if (tag === SWITCHER_TAG) registerProvider(PROVIDER_TAG);
  else ThemeSwitcherElement.define(tag);
}

/** React creates a portal's elements in the portal's document, where ours are not registered. */
export function upgrade(element: Element): void {
  if ('requestUpdate' in element) return;
  const { parentNode, nextSibling } = element;
  customElements.upgrade(document.adoptNode(element));
  parentNode?.insertBefore(element, nextSibling);
}
