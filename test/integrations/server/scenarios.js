import { BLUE, css, GREEN, markup, RED, themes } from './fixtures.js';

const RICH_CSS = `
  :host { padding: 4px; background: var(--ink); --local: 2px }
  ${css}
  p::before { content: "</style>"; color: var(--ink); outline: var(--local) solid }
  .page p { text-decoration: underline var(--ink); & > b { border: var(--radius) solid } }
  @media (min-width: var(--radius)) { b { font-style: italic } }
  @layer base { b { color: var(--missing, var(--ink)) } }
  @scope (p) { b { caret-color: var(--ink) } }
  * { transition: color 100s, background-color 100s }`;

const CONTENT = '<p id="text">Text <b>bold</b> <i class="invert-safe--light">icon</i></p>';
const base = { css: RICH_CSS, themes };
const storing = { ...base, storageKey: 'theme' };

/**
 * Providers from the outermost in, what the visitor has, and the colour of the innermost text on a
 * light and on a dark system.
 */
export const SCENARIOS = {
  'an object theme': {
    providers: [{ css: RICH_CSS, theme: { ink: 'green' } }],
    colors: [GREEN, GREEN],
  },
  'a Map with a prefix and kept names': {
    providers: [
      { css: RICH_CSS, theme: new Map([['ink', 'green']]), varPrefix: 'app-', keep: ['rad*'] },
    ],
    colors: [GREEN, GREEN],
  },
  'a named theme': { providers: [{ ...base, theme: 'dark' }], colors: [BLUE, BLUE] },
  'the system theme': { providers: [base], colors: [RED, BLUE] },
  'a dark class': { providers: [{ ...base, darkClass: 'page' }], colors: [BLUE, BLUE] },
  'a global provider': { providers: [{ ...base, global: true }], colors: [RED, BLUE] },
  "a global native provider that colours the page's body": {
    providers: [{ css: 'body { color: var(--ink) }', themes, global: true, native: true }],
    colors: [RED, BLUE],
  },
  'a global provider with a stored choice': {
    providers: [{ ...storing, global: true }],
    stored: 'forest',
    colors: [GREEN, GREEN],
  },
  'a stored choice over a default': {
    providers: [{ ...storing, defaultTheme: 'forest' }],
    stored: 'dark',
    colors: [BLUE, BLUE],
  },
  'a stored "system" over a default': {
    providers: [{ ...storing, defaultTheme: 'forest' }],
    stored: 'system',
    colors: [RED, BLUE],
  },
  'a stored name that is gone': {
    providers: [{ ...storing, defaultTheme: 'forest' }],
    stored: 'sepia',
    colors: [GREEN, GREEN],
  },
  "the page's theme over a stored one": {
    providers: [{ ...storing, theme: 'light' }],
    stored: 'dark',
    colors: [RED, RED],
  },
  'a light provider in a dark one': {
    providers: [{ ...base, theme: 'dark' }, { theme: 'light' }],
    colors: [RED, RED],
  },
  'an inner provider that adds CSS and tokens': {
    providers: [storing, { css: 'b { background: var(--ink) }', theme: { radius: '9999px' } }],
    stored: 'dark',
    colors: [BLUE, BLUE],
  },
  'an inner provider with its own pair': {
    providers: [base, { themes: { dark: { ink: 'green' } } }],
    colors: [RED, GREEN],
  },
  'a stored name that only the inner provider has': {
    providers: [storing, { storageKey: 'theme', themes: { moss: { ink: 'green' } } }],
    stored: 'moss',
    colors: [GREEN, GREEN],
  },
  'two storage keys': {
    providers: [{ ...storing, storageKey: 'page' }, { storageKey: 'theme' }],
    stored: 'forest',
    colors: [GREEN, GREEN],
  },
  'a stored "system" that follows a class': {
    providers: [
      { ...storing, darkClass: 'page', defaultTheme: 'forest' },
      { theme: { radius: '1px' } },
    ],
    stored: 'system',
    colors: [BLUE, BLUE],
  },
  'an inner provider with a dark class': {
    providers: [base, { darkClass: 'page' }],
    colors: [BLUE, BLUE],
  },
  'an inner provider that cancels the prefix and the variants': {
    providers: [
      { css: RICH_CSS, theme: { ink: '#ff0000' }, varPrefix: 'app-' },
      { varPrefix: '', theme: { ink: 'green' } },
    ],
    colors: [GREEN, GREEN],
  },
  'three levels under a global provider': {
    providers: [
      { ...base, global: true },
      { theme: 'forest', css: 'b { top: 1px }' },
      { css: 'b { left: var(--radius) }' },
    ],
    colors: [GREEN, GREEN],
  },
};

/** The body of a scenario's page. Each level has content of its own. */
export function bodyOf({ providers }, renderTheme) {
  function nest([options, ...inner], outer) {
    const rendered = renderTheme({ ...options, outer });
    const content = inner.length
      ? CONTENT.replace(' id="text"', '') + nest(inner, rendered)
      : CONTENT;
    return markup(rendered, content);
  }
  return `<div class="page">${nest(providers)}<p>Outside</p></div>`;
}
