export type Scheme = 'light' | 'dark';

export const SCHEMES: Scheme[] = ['light', 'dark'];

export const asScheme = (value: unknown): Scheme | undefined =>
  SCHEMES.find((scheme) => scheme === value);
