import { html, render } from 'lit';

const MAX_LISTED = 8;

export const byId = (id) => document.getElementById(id);
export const on = (id, type, listener) => byId(id).addEventListener(type, listener);
export const show = (id, content) => render(content, byId(id));

/** Unlike a disabled button, one that has nothing more to do keeps the focus. */
export const enable = (id, canAct) => byId(id).setAttribute('aria-disabled', !canAct);

export const link = (label, act) => html`<button class="link" @click=${act}>${label}</button>`;
export const tokenCode = (name) => html`<code>--${name}</code>`;
export const count = (number, noun) => `${number} ${noun}${number === 1 ? '' : 's'}`;
export const sentence = (message) => (/[.?]$/.test(message) ? `${message} ` : `${message}. `);

export const listOf = (items, format = tokenCode) => [
  items.slice(0, MAX_LISTED).map((item, index) => [index ? ', ' : '', format(item)]),
  items.length > MAX_LISTED ? ` and ${items.length - MAX_LISTED} more` : '',
];
