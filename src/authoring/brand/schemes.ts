/** A role's OKLCH lightness, and its chroma as a multiple of the tint that it is made from. */
export type Tone = readonly [lightness: number, share: number];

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
  /** Outside this range a link is lost among the text, or on the background. */
  linkLightness: readonly [min: number, max: number];
  /** Added to the lightness of the chart series. */
  chartLift: number;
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
  linkLightness: [0.45, 0.6],
  chartLift: 0,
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
  linkLightness: [0.74, 0.85],
  chartLift: 0.1,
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
