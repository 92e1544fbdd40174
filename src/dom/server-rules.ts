import { SERVER_ATTRIBUTE } from '../core/server-attribute.js';
import type { StyleRoot } from './adopt.js';

const BLOCK_CONDITION = new RegExp(`${SERVER_ATTRIBUTE}-([\\w-]+):`);

/** The sheets that have none of the server's blocks, or none left. */
const cleared = new WeakSet<CSSStyleSheet>();

function removeBlocks(sheet: CSSStyleSheet, ids: Set<string>): void {
  const rules = sheet.cssRules as unknown as Partial<CSSConditionRule>[];
  let hasOthers = false;
  for (let index = rules.length; index--;) {
    const id = BLOCK_CONDITION.exec(rules[index]!.conditionText ?? '')?.[1];
    if (id && ids.has(id)) sheet.deleteRule(index);
    else if (id) hasOthers = true;
  }
  if (!hasOthers) cleared.add(sheet);
}

/**
 * Deletes the rules that `renderTheme` made under these ids. Each has one `@supports` block that
 * names it. Going through the CSSOM leaves the markup as a framework expects to hydrate it.
 */
export function removeServerRules(root: StyleRoot, ids: Set<string>): void {
  for (const sheet of root.styleSheets ?? []) {
    try {
      if (!cleared.has(sheet)) removeBlocks(sheet, ids);
    } catch {
      // A sheet from another origin cannot be read.
    }
  }
}
