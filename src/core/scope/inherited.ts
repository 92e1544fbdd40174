/** The inherited properties, by shorthand where there is one. */
export const INHERITED_PROPERTIES = (
  'accent-color border-collapse border-spacing caption-side caret-color color color-scheme cursor ' +
  'empty-cells fill font font-palette font-smoothing font-synthesis hyphens hyphenate-character ' +
  'image-rendering interpolate-size letter-spacing line-break line-height list-style orphans ' +
  'osx-font-smoothing overflow-wrap paint-order print-color-adjust quotes scrollbar-color stroke ' +
  'stroke-width tab-size tap-highlight-color text-align text-align-last text-decoration-skip-ink ' +
  'text-emphasis text-fill-color text-indent text-justify text-rendering text-shadow ' +
  'text-size-adjust text-stroke text-transform text-underline-offset text-underline-position ' +
  'text-wrap white-space widows word-break word-spacing word-wrap writing-mode'
).split(' ');

/** Includes `box-sizing`, which resets make inherited. */
const INHERITED = new RegExp(
  `^(--|(-\\w+-)?(${INHERITED_PROPERTIES.join('|')}|direction|visibility|box-sizing)(-|$))`,
);

export const isInherited = (property: string): boolean => INHERITED.test(property);
