import { BLACK, WHITE, type Color } from '../colors/color.js';
import { legible, reaches, textOn, type Test } from './legible.js';
import { nearest } from './nearest.js';
import { fitted, toOklch, type Oklch } from './oklch.js';
import type { SchemeDesign, Tone } from './schemes.js';

type Fill = 'card' | 'popover' | 'primary' | 'secondary' | 'muted' | 'accent' | Status;
type Status = 'destructive' | 'success' | 'warning';

export type BrandTokenName =
  | Fill
  | `${Fill}-foreground`
  | ('background' | 'foreground' | 'border' | 'input' | 'ring' | 'link' | 'primary-hover')
  | `chart-${1 | 2 | 3 | 4 | 5}`
  | `brand-${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12}`;

type Tint = Omit<Oklch, 'l'>;

export interface Ingredients {
  brand: Color;
  /** The hue to keep, if not that of `brand`. */
  hue?: number;
  /** What the greys are made from. */
  neutral: Tint;
  textRatio: number;
}

/** WCAG's ratio for controls and graphics. */
const SHAPE_RATIO = 3;
const HOVER_CHANGE = 0.05;
/** How much more vivid than the brand a step of its scale may be. */
const MAX_SCALE_GAIN = 1.25;
/** Past this, the washes of a neon brand would outshine its buttons. */
const MAX_TINT_CHROMA = 0.17;
/** Below this a brand reads as grey, and its hue says nothing. */
const MIN_HUE_CHROMA = 0.03;
const HUE_FOR_GREYS = 255;

/** Each hue at a lightness that suits it: turning the brand's own hue gives olives and browns. */
const CHART_SERIES: Oklch[] = [
  { l: 0.6, c: 0.19, h: 8 },
  { l: 0.68, c: 0.16, h: 58 },
  { l: 0.58, c: 0.15, h: 148 },
  { l: 0.66, c: 0.11, h: 205 },
  { l: 0.53, c: 0.17, h: 260 },
  { l: 0.62, c: 0.18, h: 305 },
];

const STATUS_TINTS: Record<Status, Tint> = {
  destructive: { c: 0.2, h: 26 },
  success: { c: 0.14, h: 152 },
  warning: { c: 0.16, h: 78 },
};

const toned = ({ c, h }: Tint, [l, share]: Tone): Oklch => ({ l, c: c * share, h });

/** Away from the background where there is room, and where the text on it can still be read. */
function hoverOf(primary: Color, end: number, isReadable: Test): Color {
  const { l, c, h } = toOklch(primary);
  const away = end ? HOVER_CHANGE : -HOVER_CHANGE;
  // The eye tells no change among near blacks.
  const options = [l + away, l - away, 0.32].filter(
    (lightness) => lightness > 0.25 && lightness < 0.98,
  );
  return options.map((l) => fitted({ l, c, h })).find(isReadable) ?? primary;
}

/** The brand colour itself takes the place of the step nearest to it in lightness. */
function scaleOf(brand: Color, tones: readonly Tone[]): Color[] {
  const own = toOklch(brand);
  const gaps = tones.map(([l]) => Math.abs(l - own.l));
  const place = gaps.indexOf(Math.min(...gaps));
  return tones.map(([l, share], index) => {
    const c = own.c * Math.min(share / tones[place]![1], MAX_SCALE_GAIN);
    return index === place ? brand : fitted({ l, c, h: own.h });
  });
}

/** The four series that are least like the brand, starting with the one after it in hue. */
function chartTones({ c, h }: Tint, lift: number): Oklch[] {
  const hue = c < MIN_HUE_CHROMA ? HUE_FOR_GREYS : h;
  const turn = (series: Oklch): number => (series.h - hue + 360) % 360;
  const vividness = Math.min(0.75 + 2 * c, 1);
  return CHART_SERIES.toSorted((one, other) => turn(one) - turn(other))
    .slice(1, -1)
    .map((series) => ({ l: series.l + lift, c: series.c * vividness, h: series.h }));
}

const numbered = (prefix: string, colors: Color[]): Record<string, Color> =>
  Object.fromEntries(colors.map((color, index) => [`${prefix}-${index + 1}`, color]));

/** The colour of each role in one scheme. */
export function colorRoles(
  { brand, hue, neutral, textRatio }: Ingredients,
  design: SchemeDesign,
): Record<string, Color> {
  const { end, greys, tints } = design;
  const [darkestLink, lightestLink] = design.linkLightness;
  const own = toOklch(brand);
  const tint = { h: own.h, c: Math.min(own.c, MAX_TINT_CHROMA) };
  const grey = (tone: Tone): Color => fitted(toned(neutral, tone));
  const text = (color: Oklch, ...grounds: Color[]): Color =>
    legible(color, end, reaches(textRatio, ...grounds));

  const background = grey(greys.background);
  const card = grey(greys.card);
  const popover = grey(greys.popover);
  const muted = grey(greys.muted);
  const secondary = fitted(toned(tint, tints.secondary));
  const accent = fitted(toned(tint, tints.accent));
  const surfaces = [background, card, popover, muted];
  const foreground = text(toned(neutral, greys.text), ...surfaces);

  const standsOut = reaches(SHAPE_RATIO, background, card);
  const [takesWhite, takesBlack] = [reaches(textRatio, WHITE), reaches(textRatio, BLACK)];
  const takesText: Test = (color) => takesWhite(color) || takesBlack(color);
  const primary = nearest(brand, end, (color) => standsOut(color) && takesText(color), hue);
  const primaryText = textOn(primary, own, textRatio);

  function status(name: Status): Record<string, Color> {
    const tone = { ...STATUS_TINTS[name], l: design.statusLightness[name] };
    // Red and green are also used as text. An amber dark enough for that would be brown.
    const fill = name === 'warning' ? fitted(tone) : text(tone, background, card);
    return { [name]: fill, [`${name}-foreground`]: textOn(fill, tone, textRatio) };
  }

  const charts = chartTones(own, design.chartLift).map((tone) => legible(tone, end, standsOut));
  return {
    background,
    foreground,
    card,
    'card-foreground': foreground,
    popover,
    'popover-foreground': foreground,
    primary,
    'primary-foreground': primaryText,
    'primary-hover': hoverOf(primary, end, reaches(textRatio, primaryText)),
    secondary,
    'secondary-foreground': text(toned(tint, tints.text), secondary),
    muted,
    'muted-foreground': text(toned(neutral, greys.mutedText), ...surfaces),
    accent,
    'accent-foreground': text(toned(tint, tints.text), accent),
    ...status('destructive'),
    ...status('success'),
    ...status('warning'),
    border: grey(greys.border),
    input: legible(toned(neutral, greys.input), end, standsOut),
    ring: primary,
    link: text({ ...own, l: Math.min(Math.max(own.l, darkestLink), lightestLink) }, ...surfaces),
    ...numbered('chart', [primary, ...charts]),
    ...numbered('brand', scaleOf(brand, design.scale)),
  };
}
