import type { Oklch } from './oklch.js';

export type Tint = Omit<Oklch, 'l'>;

/** A role's OKLCH lightness, and its chroma as a multiple of the tint that it is made from. */
export type Tone = readonly [lightness: number, share: number];

export const toned = ({ c, h }: Tint, [l, share]: Tone): Oklch => ({ l, c: c * share, h });

/** A hue for charts, at the lightnesses that suit it: a dark amber, say, would be brown. */
interface ChartFamily {
  h: number;
  c: number;
  lightnesses: readonly number[];
}

/** The design of one scheme. Where a tone falls short of its contrast, its lightness gives way. */
export interface SchemeDesign {
  /** The lightness at which contrast with the background is greatest. */
  end: number;
  /** Made from the neutral tint. */
  greys: Record<
    'background' | 'card' | 'popover' | 'muted' | 'border' | 'input' | 'mutedText' | 'text',
    Tone
  >;
  /** Made from the brand's chroma. */
  tints: Record<'secondary' | 'accent' | 'text', Tone>;
  /**
   * A button of a middling grey looks disabled. A grey brand is kept from one lightness on, towards
   * `end`, and is otherwise moved to the other.
   */
  greyButton: { keptFrom: number; movedTo: number };
  /** Outside this range a link is lost among the text, or on the background. */
  linkLightness: readonly [min: number, max: number];
  chartFamilies: readonly ChartFamily[];
  /** Outside this range a red is black, or a pale pink. */
  redLightness: readonly [min: number, max: number];
  statusLightness: Record<'destructive' | 'success' | 'warning', number>;
  /** From the step nearest to the background to the furthest. */
  scale: readonly Tone[];
}

export const LIGHT: SchemeDesign = {
  end: 0,
  greys: {
    background: [0.99, 0.25],
    card: [1, 0],
    popover: [1, 0],
    muted: [0.962, 0.5],
    border: [0.915, 0.75],
    input: [0.68, 1.2],
    mutedText: [0.52, 1.5],
    text: [0.21, 1.3],
  },
  tints: { secondary: [0.935, 0.22], accent: [0.958, 0.14], text: [0.33, 0.5] },
  greyButton: { keptFrom: 0.565, movedTo: 0.41 },
  linkLightness: [0.45, 0.6],
  chartFamilies: [
    { h: 258, c: 0.17, lightnesses: [0.42, 0.53, 0.65] },
    { h: 60, c: 0.16, lightnesses: [0.6, 0.67] },
    { h: 190, c: 0.11, lightnesses: [0.44, 0.54, 0.64] },
    { h: 302, c: 0.17, lightnesses: [0.4, 0.52, 0.66] },
    { h: 5, c: 0.18, lightnesses: [0.43, 0.54, 0.66] },
    { h: 148, c: 0.14, lightnesses: [0.42, 0.53, 0.63] },
  ],
  redLightness: [0.28, 0.59],
  statusLightness: { destructive: 0.56, success: 0.53, warning: 0.8 },
  scale: [
    [0.988, 0.04],
    [0.972, 0.1],
    [0.945, 0.22],
    [0.91, 0.36],
    [0.865, 0.52],
    [0.81, 0.68],
    [0.745, 0.84],
    [0.67, 0.96],
    [0.59, 1],
    [0.51, 0.96],
    [0.42, 0.82],
    [0.29, 0.56],
  ],
};

export const DARK: SchemeDesign = {
  end: 1,
  greys: {
    background: [0.165, 0.8],
    card: [0.21, 1],
    popover: [0.24, 1.1],
    muted: [0.265, 1.1],
    border: [0.31, 1.2],
    input: [0.5, 1.4],
    mutedText: [0.73, 1.3],
    text: [0.96, 0.4],
  },
  tints: { secondary: [0.31, 0.24], accent: [0.295, 0.16], text: [0.93, 0.22] },
  greyButton: { keptFrom: 0.78, movedTo: 0.93 },
  linkLightness: [0.74, 0.85],
  chartFamilies: [
    { h: 255, c: 0.15, lightnesses: [0.56, 0.68, 0.8] },
    { h: 72, c: 0.15, lightnesses: [0.72, 0.83] },
    { h: 190, c: 0.11, lightnesses: [0.58, 0.7, 0.83] },
    { h: 302, c: 0.16, lightnesses: [0.56, 0.68, 0.8] },
    { h: 5, c: 0.17, lightnesses: [0.57, 0.68, 0.79] },
    { h: 148, c: 0.14, lightnesses: [0.57, 0.7, 0.83] },
  ],
  redLightness: [0.62, 0.89],
  statusLightness: { destructive: 0.7, success: 0.74, warning: 0.82 },
  scale: [
    [0.18, 0.1],
    [0.215, 0.17],
    [0.26, 0.3],
    [0.31, 0.44],
    [0.365, 0.58],
    [0.425, 0.72],
    [0.495, 0.86],
    [0.57, 0.96],
    [0.65, 1],
    [0.735, 0.9],
    [0.825, 0.66],
    [0.93, 0.3],
  ],
};
