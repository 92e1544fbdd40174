/** None but `var()` takes a string, so quotes around their arguments only group text. */
const UNQUOTING = /^(rgba?|hsla?|oklch|var|calc|min|max|clamp)$/i;

/** A list, so that a misspelt or unregistered function is still reported. */
const OTHERS = new Set(
  `abs acos asin atan atan2 calc-mix calc-size cos exp hypot log mod pow progress random
  random-item rem round sibling-count sibling-index sign sin sqrt tan

  alpha color color-contrast color-layers color-mix contrast-color device-cmyk
  dynamic-range-limit-mix hwb lab lch light-dark oklab

  conic-gradient cross-fade element filter image image-set linear-gradient paint radial-gradient
  repeating-conic-gradient repeating-linear-gradient repeating-radial-gradient src stripes

  blur brightness contrast drop-shadow grayscale hue-rotate opacity saturate sepia

  matrix matrix3d perspective rotate rotate3d rotatex rotatey rotatez scale scale3d scalex scaley
  scalez skew skewx skewy translate translate3d translatex translatey translatez

  circle ellipse inset path polygon ray rect shape superellipse xywh

  anchor anchor-size fade fit-content minmax repeat cubic-bezier linear scroll steps view

  annotation character-variant format ornaments palette-mix styleset stylistic swash tech

  content counter counters leader reversed string symbols target-counter target-counters target-text

  attr env first-valid ident if inherit media style supports toggle type`.split(/\s+/),
);

export const unquotesArguments = (name: string): boolean => UNQUOTING.test(name);

/** A leading hyphen marks a vendor's function, or one that `@function` defines. */
export const isCssFunction = (name: string): boolean =>
  unquotesArguments(name) || name.startsWith('-') || OTHERS.has(name.toLowerCase());
