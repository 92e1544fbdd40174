import { createSheet } from './adopt.js';

/**
 * Gives a function that styles a shadow root with `css`. Call it on each connection: a root loses
 * its adopted sheets when it moves to another document, and Lit's own styles serve only one.
 */
export function shadowStyles(css: string): (root: ShadowRoot) => void {
  const sheets = new WeakMap<Document, CSSStyleSheet>();
  return (root) => {
    const page = root.ownerDocument;
    if (!page.defaultView) return;
    if (!sheets.has(page)) sheets.set(page, createSheet(root, css));
    root.adoptedStyleSheets = [sheets.get(page)!];
  };
}
