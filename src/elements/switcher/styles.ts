import { shadowStyles } from '../../dom/shadow-styles.js';

/** The build strips the white space from text with this tag. */
const css = String.raw;

// --_background, --_foreground and --_radius are the theme's tokens, whatever their prefix.
export const styleSwitcher = shadowStyles(css`
  :host {
    display: inline-block;
    vertical-align: middle;
  }
  :host([hidden]),
  [hidden] {
    display: none;
  }
  [part~='button'],
  [popover] {
    color: var(--theme-switcher-color, var(--_foreground, CanvasText));
    background: var(--theme-switcher-background, var(--_background, Canvas));
    border: 1px solid
      var(--theme-switcher-border-color, color-mix(in srgb, currentColor 25%, transparent));
    border-radius: var(--theme-switcher-radius, var(--_radius, 0.5em));
  }
  button {
    display: flex;
    align-items: center;
    gap: 0.5em;
    padding: 0.5em 0.6em;
    font: inherit;
    line-height: 1.25;
    cursor: pointer;
  }
  [popover] {
    inset: auto;
    box-sizing: border-box;
    margin: 0;
    padding: 0.25em;
    width: max-content;
    min-width: 10em;
    max-width: 94vw;
    box-shadow: 0 0.5em 1.5em #0003;
  }
  [popover] button {
    width: 100%;
    border: 0;
    border-radius: inherit;
    color: inherit;
    background: none;
    text-align: start;
    outline-offset: -2px;
  }
  button[part]:hover,
  [popover] button:focus {
    background-image: linear-gradient(color-mix(in srgb, currentColor 10%, transparent) 0 0);
  }
  button:focus-visible {
    outline: 2px solid;
  }
  [aria-checked]::after {
    content: '';
    width: 0.3em;
    height: 0.65em;
    margin-inline: auto 0.3em;
    border: solid;
    border-width: 0 2px 2px 0;
    rotate: 45deg;
  }
  [aria-checked='false']::after {
    visibility: hidden;
  }
  [part='icon'] {
    display: grid;
    place-items: center;
    flex: none;
    width: 1.25em;
    height: 1.25em;
    contain: strict;
    fill: currentColor;
  }
  [part='icon'] > :is(svg, img) {
    width: 1.25em;
    height: 1.25em;
  }
  [part='label']:empty {
    display: none;
  }
  @media (forced-colors: active) {
    button[part]:hover {
      outline: 1px solid Highlight;
    }
  }
`);
