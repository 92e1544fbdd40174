import { mix } from '../colors/adjust.js';
import type { Color } from '../colors/color.js';
import { ratioOf } from '../colors/contrast.js';
import { brightness, legible, reaches, type Test } from './legible.js';
import { fitted, rounded } from './oklch.js';
import type { Settings } from './options.js';
import { toned, type SchemeDesign } from './schemes.js';

/** One scheme with its surfaces painted: what every other colour has to show on. */
export interface Canvas {
  design: SchemeDesign;
  textRatio: number;
  greys: Record<'background' | 'card' | 'popover' | 'muted' | 'border', Color>;
  /** Every background that text lies on. The page is first. */
  surfaces: Color[];
  /** Whether a control or a graphic of that colour can be made out on the page. */
  standsOut: Test;
  /** Whether text of that colour can be read on the page. */
  isReadable: Test;
  /** The same, on muted panels and popovers too. */
  isReadableAnywhere: Test;
  /** The colours that a fill takes under the same text, starting with its own. */
  statesOf: (fill: Color) => Color[];
  foreground: Color;
  mutedForeground: Color;
}

/** How a library uses the colours that it is given, in one scheme. */
export interface Usage {
  /** The library's backgrounds, with the page first. They take the place of ours in every test. */
  surfaces?: Color[];
  /** The share of a colour that it mixes into a surface, behind text of that same colour. */
  wash?: number;
  /** What it makes of a fill that is hovered or pressed, while the text stays as it is. */
  states?: (fill: Color, page: Color) => Color[];
}

/** WCAG's ratio for controls and graphics. */
const SHAPE_RATIO = 3;

export function createCanvas(
  { neutral, textRatio }: Settings,
  design: SchemeDesign,
  usage: Usage = {},
): Canvas {
  const grey = (name: keyof Canvas['greys']): Color => fitted(toned(neutral, design.greys[name]));
  const greys = {
    background: grey('background'),
    card: grey('card'),
    popover: grey('popover'),
    muted: grey('muted'),
    border: grey('border'),
  };
  const page = usage.surfaces ?? [greys.background, greys.card];
  const surfaces = usage.surfaces ?? [...page, greys.popover, greys.muted];
  const { wash, states } = usage;

  function readableOn(grounds: Color[]): Test {
    const isReadable = reaches(textRatio, ...grounds);
    if (!wash) return isReadable;
    // A wash is hardest to read on the ground that is nearest to the text in lightness.
    const [worst] = [...grounds].sort(
      (a, b) => (brightness(a) - brightness(b)) * (design.end ? -1 : 1),
    );
    return (color) =>
      isReadable(color) &&
      ratioOf(brightness(color), brightness(rounded(mix(worst!, color, wash)))) >= textRatio;
  }
  const text = (name: 'text' | 'mutedText'): Color =>
    legible(toned(neutral, design.greys[name]), design.end, reaches(textRatio, ...surfaces));

  return {
    design,
    textRatio,
    greys,
    surfaces,
    standsOut: reaches(SHAPE_RATIO, ...page),
    isReadable: readableOn(page),
    isReadableAnywhere: readableOn(surfaces),
    statesOf: (fill) => (states ? [fill, ...states(fill, page[0]!).map(rounded)] : [fill]),
    foreground: text('text'),
    mutedForeground: text('mutedText'),
  };
}
