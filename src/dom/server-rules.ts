import { SERVER_ATTRIBUTE } from '../themes/placeholders.js';
import type { StyleRoot } from './adopt.js';

/**
 * Deletes the rules that `renderTheme` made under `id`. They are one `@supports` block that names
 * it. Going through the CSSOM leaves the markup as a framework expects to hydrate it.
 */
export function removeServerRules(root: StyleRoot, id: string): void {
  for (const sheet of root.styleSheets) {
    try {
      const rules = sheet.cssRules as unknown as CSSConditionRule[];
      // The colon ends the id, with which those of inner providers start.
      for (let index = rules.length; index--;)
        if (rules[index]!.conditionText?.includes(`${SERVER_ATTRIBUTE}-${id}:`))
          sheet.deleteRule(index);
    } catch {
      // A sheet from another origin cannot be read.
    }
  }
}
