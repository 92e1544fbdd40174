import { Cache, onePer } from '../../core/cache.js';
import { createSheet } from './adopt.js';
import { isSimulated } from '../../dom/simulated.js';

const sheetsOf = onePer(() => new Cache<CSSStyleSheet>(32));

/**
 * Styles one of our own shadow roots. It has to run on each connection, because a root loses its
 * adopted sheets when it moves to another document, and Lit's own styles serve only one. Roots with
 * the same `key` share a sheet.
 */
export function styleShadow(root: ShadowRoot, css: string, key = css): void {
  const page = root.ownerDocument;
  // A simulated DOM gets nothing, because jsdom would apply a `<style>` here to the whole document.
  if (!page.defaultView || isSimulated(page)) return;
  root.adoptedStyleSheets = [sheetsOf(page).obtain(key, () => createSheet(root, css))];
}
