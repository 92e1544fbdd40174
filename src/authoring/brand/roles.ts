import type { Color } from '../colors/color.js';
import type { Canvas } from './canvas.js';
import { chartColors } from './charts.js';
import { destructiveColor } from './destructive.js';
import { legible, reaches, textOn } from './legible.js';
import { linkColor } from './link.js';
import { fitted, toOklch } from './oklch.js';
import type { Settings } from './options.js';
import { primaryColors } from './primary.js';
import { toned, type Tint, type Tone } from './schemes.js';

/** How much more vivid than the brand a step of its scale may be. */
const MAX_SCALE_GAIN = 1.25;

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

type Status = 'destructive' | 'success' | 'warning';
type SidebarFill = 'sidebar' | 'sidebar-primary' | 'sidebar-accent';
type Fill =
  'card' | 'popover' | 'primary' | 'secondary' | 'muted' | 'accent' | Status | SidebarFill;

type RoleName =
  | Fill
  | `${Fill}-foreground`
  | ('background' | 'foreground' | 'border' | 'input' | 'ring' | 'link')
  | ('primary-hover' | 'primary-border' | 'sidebar-border' | 'sidebar-ring')
  | `chart-${1 | 2 | 3 | 4 | 5}`
  | `brand-${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12}`;

/** A second brand colour has a hover and a border, as the first has. */
export type Roles<Value> = Record<RoleName, Value> &
  Partial<Record<'secondary-hover' | 'secondary-border', Value>>;

/** Past this, the washes of a neon brand would outshine its buttons. */
const MAX_TINT_CHROMA = 0.17;
const GREEN: Tint = { c: 0.14, h: 152 };
const AMBER: Tint = { c: 0.16, h: 78 };

const numbered = (prefix: string, colors: Color[]): Record<string, Color> =>
  Object.fromEntries(colors.map((color, index) => [`${prefix}-${index + 1}`, color]));

/** The colour of each role in one scheme. */
export function colorRoles(
  settings: Settings,
  canvas: Canvas,
  primary = primaryColors(settings.brand, settings.fill, canvas),
): Roles<Color> {
  const { brand, neutral, textRatio } = settings;
  const second = settings.secondary && primaryColors(settings.secondary, settings.fill, canvas);
  const { design, standsOut, isReadable, foreground, mutedForeground } = canvas;
  const { background, card, popover, muted, border } = canvas.greys;
  const { end, greys, tints, statusLightness } = design;
  const own = toOklch(brand.color);
  const tint = { h: own.h, c: Math.min(own.c, MAX_TINT_CHROMA) };
  const tintedTextOn = (ground: Color): Color =>
    legible(toned(tint, tints.text), end, reaches(textRatio, ground));
  const status = (name: Status, fill: Color): Record<string, Color> => ({
    [name]: fill,
    [`${name}-foreground`]: textOn(canvas.statesOf(fill), toOklch(fill), textRatio),
  });

  const secondary = fitted(toned(tint, tints.secondary));
  const accent = fitted(toned(tint, tints.accent));
  const accentForeground = tintedTextOn(accent);

  return {
    background,
    foreground,
    card,
    'card-foreground': foreground,
    popover,
    'popover-foreground': foreground,
    primary: primary.fill,
    'primary-foreground': primary.text,
    'primary-hover': primary.hover,
    'primary-border': primary.edge,
    secondary,
    'secondary-foreground': tintedTextOn(secondary),
    ...(second && {
      secondary: second.fill,
      'secondary-foreground': second.text,
      'secondary-hover': second.hover,
      'secondary-border': second.edge,
    }),
    muted,
    'muted-foreground': mutedForeground,
    accent,
    'accent-foreground': accentForeground,
    // Red and green are also used as text. An amber dark enough for that would be brown.
    ...status('destructive', destructiveColor(primary.fill, canvas)),
    ...status('success', legible({ ...GREEN, l: statusLightness.success }, end, isReadable)),
    ...status('warning', fitted({ ...AMBER, l: statusLightness.warning })),
    border,
    input: legible(toned(neutral, greys.input), end, standsOut),
    ring: primary.edge,
    link: linkColor(own, canvas),
    // With the surface of a card, whatever can be seen on one can be seen in the sidebar.
    sidebar: card,
    'sidebar-foreground': foreground,
    'sidebar-primary': primary.fill,
    'sidebar-primary-foreground': primary.text,
    'sidebar-accent': accent,
    'sidebar-accent-foreground': accentForeground,
    'sidebar-border': border,
    'sidebar-ring': primary.edge,
    ...numbered('chart', chartColors(primary.edge, second?.edge, canvas)),
    ...numbered('brand', scaleOf(brand.color, design.scale)),
  } as Roles<Color>;
}
