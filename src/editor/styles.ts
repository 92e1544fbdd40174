/** The build strips the white space from text with this tag. */
const css = String.raw;

// Every colour is mixed from the text's, so the form suits a dark page with or without `color-scheme`.
export const EDITOR_STYLES = css`
  :host {
    display: block;
    max-inline-size: 28em;
    margin-block-end: 1em;
  }
  :host([hidden]) {
    display: none;
  }
  * {
    box-sizing: border-box;
  }
  fieldset {
    --_accent: var(--theme-editor-accent, currentColor);
    --_border: var(--theme-editor-border-color, color-mix(in srgb, currentColor 45%, transparent));
    --_error: var(--theme-editor-error-color, color-mix(in oklab, #f03e3e 68%, currentColor));
    --_radius: var(--theme-editor-radius, 0.5em);
    --_tint: color-mix(in srgb, currentColor 6%, transparent);
    --_line: color-mix(in srgb, currentColor 18%, transparent);
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1.125em;
    min-inline-size: 0;
    margin: 0;
    padding: 0;
    border: 0;
    line-height: 1.4;
    overflow-wrap: anywhere;
  }
  fieldset:disabled {
    opacity: 0.55;
  }
  p {
    margin: 0;
    text-wrap: pretty;
  }
  label {
    display: block;
    margin-block-end: 0.4em;
    font-size: 0.875em;
    font-weight: 600;
  }
  [part='hint'] {
    margin-block-start: 0.4em;
    font-size: 0.8125em;
    color: color-mix(in srgb, currentColor 75%, transparent);
  }

  .controls {
    position: relative;
    display: flex;
    align-items: center;
    gap: 0.5em;
  }
  input,
  select,
  button {
    margin: 0;
    font: inherit;
    color: inherit;
  }
  [type='text'],
  [type='color'],
  select {
    block-size: 2.5em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--theme-editor-background, transparent);
  }
  [type='text'],
  select {
    flex: 1;
    inline-size: 0;
    padding: 0 0.75em;
    text-overflow: ellipsis;
  }
  [type='text'] {
    unicode-bidi: plaintext;
  }
  ::placeholder {
    color: inherit;
    opacity: 0.62;
  }
  select {
    appearance: none;
    padding-inline-end: 2.25em;
  }
  option {
    color: CanvasText;
    background: Canvas;
  }
  .controls:has(select)::after {
    content: '';
    position: absolute;
    inset-inline-end: 1em;
    inline-size: 0.4em;
    block-size: 0.4em;
    border: solid;
    border-width: 0 1.5px 1.5px 0;
    transform: translateY(-30%) rotate(45deg);
    pointer-events: none;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }
  :is([type='text'], select):focus-visible {
    outline-offset: -1px;
  }
  [aria-invalid='true'] {
    --_accent: var(--_error);
    border-color: var(--_error);
    box-shadow: inset 0 0 0 1px var(--_error);
  }

  [type='color'] {
    appearance: none;
    flex: none;
    inline-size: 2.5em;
    padding: 3px;
  }
  ::-webkit-color-swatch-wrapper {
    padding: 0;
  }
  ::-webkit-color-swatch {
    border: 0;
    border-radius: calc(var(--_radius) - 3px);
  }
  ::-moz-color-swatch {
    border: 0;
    border-radius: calc(var(--_radius) - 3px);
  }
  [type='color'].unset {
    background: linear-gradient(135deg, #0000 48%, var(--_border) 49% 51%, #0000 52%);
  }
  .unset::-webkit-color-swatch {
    opacity: 0;
  }
  .unset::-moz-color-swatch {
    opacity: 0;
  }

  [type='range'] {
    appearance: none;
    flex: 1;
    inline-size: 0;
    block-size: 2.5em;
    margin-inline-end: 0.25em;
    border-radius: var(--_radius);
    background: linear-gradient(var(--_border) 0 0) center / 100% 2px no-repeat;
  }
  ::-webkit-slider-thumb {
    appearance: none;
    inline-size: 1.125em;
    block-size: 1.125em;
    border: 0.5625em solid var(--_accent);
    border-radius: 50%;
    background: none;
    color: inherit;
    box-shadow: none;
  }
  ::-moz-range-thumb {
    inline-size: 0;
    block-size: 0;
    border: 0.5625em solid var(--_accent);
    border-radius: 50%;
  }
  [type='range'].unset {
    opacity: 0.55;
  }
  [type='range'] + [type='text'] {
    flex: 0 0 6.5em;
  }

  button {
    min-block-size: 2.25em;
    padding: 0.25em 0.75em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: none;
    font-weight: 500;
  }
  :is(button, select, [type='color'], [type='range']):enabled {
    cursor: pointer;
  }
  button:enabled:hover {
    background: var(--_tint);
  }
  button:enabled[aria-disabled='true'] {
    background: none;
    opacity: 0.4;
    cursor: default;
  }
  button:has(svg) {
    display: grid;
    place-items: center;
    inline-size: 2.25em;
    padding: 0;
  }
  svg {
    inline-size: 1.125em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  [part~='clear'] {
    position: absolute;
    inset-inline-end: 0.125em;
    border-color: transparent;
  }
  [type='text']:has(+ button) {
    padding-inline-end: 2.5em;
  }

  .slip,
  [part='note'] {
    display: grid;
    justify-items: start;
    gap: 0.5em;
    margin-block-start: 0.5em;
    font-size: 0.875em;
  }
  [part='error'] {
    color: var(--_error);
  }
  [part='note'] {
    gap: 0.625em;
    padding: 0.75em 0.875em;
    border: 1px solid transparent;
    border-radius: var(--_radius);
    background: var(--_tint);
  }
  .colors {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375em 1em;
  }
  .color {
    display: flex;
    align-items: center;
    gap: 0.5em;
    font-variant-numeric: tabular-nums;
  }
  [part='swatch'] {
    flex: none;
    inline-size: 1.375em;
    block-size: 1.375em;
    border: 1px solid var(--_line);
    border-radius: 50%;
    forced-color-adjust: none;
  }

  [part='toolbar'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
    padding-block-start: 1em;
    border-block-start: 1px solid var(--_line);
    font-size: 0.875em;
  }
  .schemes,
  .history {
    display: flex;
    align-items: center;
    gap: 0.25em;
  }
  .schemes span {
    margin-inline-end: 0.375em;
    font-weight: 600;
  }
  [aria-pressed='true'] {
    border-color: var(--_accent);
    background: var(--_tint);
    box-shadow: inset 0 0 0 0.5px var(--_accent);
  }
  .history {
    margin-inline-start: auto;
  }
  [part~='redo']:dir(ltr) svg,
  [part~='undo']:dir(rtl) svg {
    scale: -1 1;
  }

  @media (forced-colors: active) {
    ::placeholder {
      opacity: 1;
    }
    [type='color'],
    [type='range'] {
      --_accent: Highlight;
      --_border: CanvasText;
      forced-color-adjust: none;
    }
    [aria-pressed='true'],
    [aria-invalid='true'] {
      border: 3px solid Highlight;
    }
    [part~='clear'] {
      border: 0;
    }
  }
`;
