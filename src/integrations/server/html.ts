import { replaceEach } from '../../core/long-text.js';

const escapeAttribute = (text: string): string =>
  text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);

/** `content` must already be unable to close the element. */
export const rawTextElement = (tag: string, content: string, nonce?: string): string =>
  `<${tag}${nonce ? ` nonce="${escapeAttribute(nonce)}"` : ''}>${content}</${tag}>`;

/** Escapes whatever in the CSS could end a `<style>` element, or an element around that. */
export const safeInStyle = (css: string): string => replaceEach(css, /<\//g, () => '<\\/');
