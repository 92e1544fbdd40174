/** The build strips the white space from text with this tag. */
const css = String.raw;

// --_background, --_foreground and --_radius are the theme's tokens, whatever their prefix.
// Given one colour, the other is black or white, whichever stands out against it (--_contrast);
// given neither, --_contrast is invalid and the system's colours apply.
// The transparent outline shows in forced colours, where the tint does not.
export const SWITCHER_STYLES = css`
  :host {
    display: inline-block;
    vertical-align: middle;
  }
  :host([hidden]),
  [hidden] {
    display: none;
  }
  :host > * {
    --_text: var(--theme-switcher-color, var(--_foreground));
    --_fill: var(--theme-switcher-background, var(--_background));
    --_corner: var(--theme-switcher-radius, var(--_radius, 0.5em));
    --_contrast: lch(from var(--_text, var(--_fill)) calc((49.5 - l) * 999) 0 0 / 1);
    color: var(--_text, var(--_contrast, CanvasText));
    background: var(--_fill, var(--_contrast, Canvas));
    border: 1px solid
      var(--theme-switcher-border-color, color-mix(in srgb, currentColor 25%, transparent));
    border-radius: var(--_corner);
  }
  button {
    display: flex;
    align-items: center;
    gap: 0.5em;
    width: 100%;
    padding: 0.5em;
    font: inherit;
    line-height: 1.25;
    text-align: start;
    outline-offset: -3px;
    cursor: pointer;
  }
  :disabled {
    opacity: 0.5;
    cursor: not-allowed;
  }
  [popover] {
    inset: auto;
    box-sizing: border-box;
    padding: 0.25em;
    width: max-content;
    min-width: 10em;
    max-width: 96%;
    max-height: 96%;
    border-radius: min(var(--_corner), 1em);
    box-shadow: 0 0.5em 1.5em #0003;
  }
  [aria-checked] {
    border: 0;
    border-radius: inherit;
    color: inherit;
    background: none;
  }
  button:hover {
    box-shadow: inset 0 0 0 9em color-mix(in srgb, currentColor 10%, transparent);
    outline: 1px solid transparent;
  }
  button:focus-visible {
    outline: 2px solid;
  }
  [aria-checked='true']::after {
    content: '';
    flex: none;
    width: 0.3em;
    height: 0.65em;
    margin-inline: auto 0.3em;
    border: solid;
    border-width: 0 2px 2px 0;
    rotate: 45deg;
  }
  [part='label'] {
    overflow-wrap: anywhere;
  }
  [part='icon'] {
    display: grid;
    place-content: center;
    flex: none;
    width: 1.25em;
    height: 1.25em;
    contain: strict;
    fill: currentColor;
  }
`;
