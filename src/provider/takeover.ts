import { WRITTEN_AHEAD } from '../choice/attributes.js';
import { setChoiceMeta } from '../choice/meta-tags.js';
import { storageKeyFor } from '../choice/storage.js';
import { SERVER_ATTRIBUTE } from '../core/server-attribute.js';
import { styleRootOf, type StyleRoot } from '../dom/tree.js';
import { stylesOf } from './apply.js';
import type { ElementState, Scope } from './nesting.js';

/* A server-rendered provider takes over from the rules that `renderTheme` wrote, and deletes them. */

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

/** The ids of the server's rules that the queued updates replace. */
const replaced = new Map<StyleRoot, Set<string>>();

/**
 * While the server's rules are still in force, a switch has to go through the `<meta>` that they
 * read.
 */
function steerServerRules(
  scope: Scope,
  { storedName, requested, forcedTheme, axes }: ElementState,
): void {
  const { storageKey, ownerDocument } = scope.provider;
  const name = (scope.provider.global && forcedTheme) || storedName;
  if (!storageKey) return;
  setChoiceMeta(ownerDocument, storageKey, name);
  axes?.forEach(({ requested }, axis) =>
    setChoiceMeta(ownerDocument, storageKeyFor(storageKey, axis), requested),
  );
  if (storedName && requested === storedName) stylesOf(scope).writeAttributes();
}

/** Returns whether a provider may apply its own rules, or has to leave the server's in force. */
export function takeOver(scope: Scope): boolean {
  const state = scope.state!;
  const styles = stylesOf(scope);
  const id = scope.element.getAttribute(SERVER_ATTRIBUTE);
  if (id && !(WRITTEN_AHEAD in scope.element)) Reflect.set(scope.element, WRITTEN_AHEAD, 'server');
  if (id && state.progress.needsServerRules && !styles.isApplied) {
    steerServerRules(scope, state);
    return false;
  }
  const root = styleRootOf(scope.element);
  if (id) replaced.set(root, (replaced.get(root) ?? new Set()).add(id));
  styles.marks.useStates(!!id);
  return true;
}

/**
 * Deletes the server's rules that have been replaced. Each provider's are one `@supports` block
 * that names it. Using the CSSOM leaves the markup as a framework expects to hydrate it.
 */
export function removeServerRules(): void {
  for (const [root, ids] of replaced) {
    for (const sheet of root.styleSheets ?? []) {
      try {
        if (!cleared.has(sheet)) removeBlocks(sheet, ids);
      } catch {
        // A sheet from another origin cannot be read.
      }
    }
  }
  replaced.clear();
}
