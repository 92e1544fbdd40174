import { styleShadow } from '../styler/adopt/shadow-styles.js';
import { append } from './append.js';

const SVG = 'http://www.w3.org/2000/svg';

// Elements that only draw. None runs script, animates an attribute or navigates.
const SVG_TAG =
  /^(svg|g|path|circle|ellipse|rect|line|poly\w+|text|defs|use|symbol|mask|clipPath|\w+Gradient|stop)$/;
const HTML_TAG = /^(div|span|b|i|img)$/;

const PROLOG_OR_COMMENT = /^\s*<[?!][^]*?(?=<svg)|<!--[^]*?(-->|$)/g;
const TAG_OR_TEXT = /<(\/?)([^\s<>/]*)([\s/][^<>]*)?>|[^<]+/g;
/** Leaves out event handlers. */
const ATTRIBUTE = /\s(?:xlink:)?(?!on)([a-z][\w-]*)=(["'])([^]*?)\2/gi;
const CHARACTER_REFERENCE = /&#(x[\da-f]{1,5}|\d{1,6});/gi;
const STYLE_TEXT = /<style[^<>]*>\s*(?:<!\[CDATA\[)?([^<]*)/;
/** Bounds the depth too: some thousands of nested elements crash a tab. */
const MAX_PIECES = 999;
/** Each `<use>` can multiply the others, so that a hundred stand for billions of shapes. */
const MAX_USES = 16;

const FIT = 'svg,img{display:block;width:1.25em!important;height:1.25em!important}';

function createElement(tag: string, attributes: string): SVGElement | HTMLElement | undefined {
  const element = SVG_TAG.test(tag)
    ? document.createElementNS(SVG, tag)
    : HTML_TAG.test(tag)
      ? document.createElement(tag)
      : undefined;
  if (!element) return;
  const values: Record<string, string> = {};
  for (const [, name, , value] of attributes.matchAll(ATTRIBUTE)) values[name!] = value!;
  // Without a view box, a drawing would be cropped to the icon's size instead of scaled.
  if (tag === 'svg' && values.width && values.height)
    values.viewBox ??= `0 0 ${parseFloat(values.width)} ${parseFloat(values.height)}`;
  for (const [name, value] of Object.entries(values)) {
    // A content security policy can refuse the attribute, but not the property.
    if (name === 'style') element.style.cssText = value;
    else if (name !== 'href' || value[0] === '#') element.setAttribute(name, value);
  }
  return element;
}

/**
 * Builds a customer's SVG or HTML icon from the elements that are known to be harmless. It is read
 * here because Trusted Types close the browser's parsers, and a policy can refuse `data:` images.
 */
export function drawIcon(markup: string, box: Element): void {
  // A root of its own keeps the icon's ids and CSS apart, and `box` out of reach of `:host`.
  const root = append(box, 'span').attachShadow({ mode: 'open' });
  styleShadow(root, FIT + (STYLE_TEXT.exec(markup)?.[1] ?? ''));
  // What is left out is open as `undefined`, and takes its content with it.
  const open: (ParentNode | undefined)[] = [root];
  const pieces = [...markup.replace(PROLOG_OR_COMMENT, '').matchAll(TAG_OR_TEXT)];
  let uses = 0;
  for (const [text, slash, tag, attributes = ''] of pieces.slice(0, MAX_PIECES)) {
    const parent = open.at(-1);
    if (!tag) {
      parent?.append(
        text.replace(CHARACTER_REFERENCE, (_, code) => String.fromCodePoint(+`0${code}`)),
      );
    } else if (slash) {
      open.pop();
    } else if (/^\w/.test(tag)) {
      if (tag === 'use' && ++uses > MAX_USES) return;
      const element = parent && createElement(tag, attributes);
      if (element) parent.append(element);
      if (!attributes.endsWith('/') && tag !== 'img') open.push(element);
    }
  }
}
