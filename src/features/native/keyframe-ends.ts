import { replaceEach } from '../../core/long-text.js';

/* Keyframes keep their names unless the page has them too, which only the last moment shows. */

/** Stands for the end of a name, by its place among the stylesheet's keyframes. */
export const keyframeEnd = (index: number): string => `\0k${index}_`;

export const withKeyframeEnds = (css: string, endAt: (index: number) => string): string =>
  replaceEach(css, /\0k(\d+)_/g, ([, index]) => endAt(Number(index)));
