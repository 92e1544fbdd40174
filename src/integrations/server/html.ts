import { replaceEach } from '../../core/long-text.js';

const escapeAttribute = (text: string): string =>
  text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);

/** `content` must already be unable to close the element. */
export const rawTextElement = (tag: string, content: string, nonce?: string): string =>
  `<${tag}${nonce ? ` nonce="${escapeAttribute(nonce)}"` : ''}>${content}</${tag}>`;

/** The same CSS, with nothing in it that ends a `<style>` element, or one around it. */
export const safeInStyle = (css: string): string => replaceEach(css, /<\//g, () => '<\\/');
