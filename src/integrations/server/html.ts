import { checkAttributeName } from '../../choice/attributes.js';
import type { ScriptProps } from '../../choice/first-paint/source.js';
import { replaceEach } from '../../core/long-text.js';

const escapeAttribute = (text: string): string =>
  text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);

function attributeOf([key, value]: [string, ScriptProps[string]]): string {
  const name = checkAttributeName(key);
  if (value === undefined || value === null) return '';
  // As in React, a `data-` attribute spells a boolean out, so that `data-cfasync` can be false.
  if (typeof value === 'boolean' && !name.startsWith('data-')) return value ? ` ${name}` : '';
  return ` ${name}="${escapeAttribute(`${value}`)}"`;
}

/** `content` must already be unable to close the element. */
export function rawTextElement(
  tag: string,
  content: string,
  nonce?: string,
  others?: ScriptProps,
): string {
  const attributes = Object.entries({ ...others, ...(nonce && { nonce }) }).map(attributeOf);
  return `<${tag}${attributes.join('')}>${content}</${tag}>`;
}

/**
 * Escapes whatever in the CSS could end a `<style>` element, or an element around that. The start of
 * a comment ends neither, and without it the comment's text would become CSS.
 */
export const safeInStyle = (css: string): string => replaceEach(css, /<\/(?!\*)/g, () => '<\\/');
