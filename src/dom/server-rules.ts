import { SERVER_ATTRIBUTE } from '../themes/placeholders.js';
import type { StyleRoot } from './adopt.js';

/**
 * Deletes the rules that `renderTheme` made under `id`. They are one `@supports` block that names
 * it. Going through the CSSOM leaves the markup as a framework expects to hydrate it.
 */
export function removeServerRules(root: StyleRoot, id: string): void {
  for (const sheet of root.styleSheets) {
    // A linked sheet may be unreadable.
    const rules = sheet.href ? [] : ([...sheet.cssRules] as CSSConditionRule[]);
    const index = rules.findIndex(({ conditionText }) =>
      conditionText?.includes(`${SERVER_ATTRIBUTE}-${id}`),
    );
    if (index >= 0) sheet.deleteRule(index);
  }
}
