/** The inherited properties that make a look, by shorthand where there is one. */
export const INHERITED_PROPERTIES = `accent-color border-collapse border-spacing caption-side
  caret-animation caret-color caret-shape clip-rule color color-interpolation
  color-interpolation-filters color-rendering color-scheme cursor dominant-baseline
  dynamic-range-limit empty-cells fill fill-opacity fill-rule font font-palette font-synthesis
  forced-color-adjust hanging-punctuation hyphenate-character hyphenate-limit-chars hyphens
  image-orientation image-rendering interpolate-size letter-spacing line-break line-height
  list-style marker math-depth math-shift math-style orphans overflow-wrap paint-order
  print-color-adjust quotes ruby-align ruby-overhang ruby-position scrollbar-color shape-rendering
  speak stroke stroke-dasharray stroke-dashoffset stroke-linecap stroke-linejoin stroke-miterlimit
  stroke-opacity stroke-width tab-size text-align text-align-last text-anchor text-autospace
  text-box-edge text-combine-upright text-decoration-skip-ink text-emphasis text-indent
  text-justify text-orientation text-rendering text-shadow text-spacing-trim text-transform
  text-underline-offset text-underline-position text-wrap user-select white-space widows
  word-break word-spacing word-wrap writing-mode -moz-osx-font-smoothing -moz-tab-size
  -moz-text-size-adjust -webkit-box-direction -webkit-font-smoothing -webkit-rtl-ordering
  -webkit-tap-highlight-color -webkit-text-fill-color -webkit-text-security
  -webkit-text-size-adjust -webkit-text-stroke -webkit-user-select`.split(/\s+/);

/** Includes `box-sizing`, which resets make inherited. */
const INHERITED = new RegExp(
  `^(--|(${INHERITED_PROPERTIES.join('|')}|text-size-adjust|direction|visibility|box-sizing)(-|$))`,
);

export const isInherited = (property: string): boolean => INHERITED.test(property);
