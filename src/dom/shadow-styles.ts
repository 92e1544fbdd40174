import { Cache } from '../core/cache.js';
import { createSheet } from './adopt.js';
import { isSimulated } from './simulated.js';

const sheetsByDocument = new WeakMap<Document, Cache<CSSStyleSheet>>();

/**
 * Styles one of our own shadow roots. Call it on each connection: a root loses its adopted sheets
 * when it moves to another document, and Lit's own styles serve only one. Roots with the same `key`
 * share a sheet.
 */
export function styleShadow(root: ShadowRoot, css: string, key = css): void {
  const page = root.ownerDocument;
  // jsdom would apply a `<style>` in here to the whole document.
  if (!page.defaultView || isSimulated(page)) return;
  const sheets = sheetsByDocument.get(page) ?? new Cache(32);
  sheetsByDocument.set(page, sheets);
  root.adoptedStyleSheets = [sheets.obtain(key, () => createSheet(root, css))];
}
