import { onePer } from '../../../core/cache.js';
import { USUAL_FONT_SIZE } from './rem.js';

const MAX_SIZE = 200;

/** The visitor's default font size. It is `1em` in a media query, which unlike a probe restyles nothing. */
export const defaultFontSize = onePer((page: Document): string => {
  const isAtMost = (size: number): boolean | undefined =>
    page.defaultView?.matchMedia?.(`(min-width:calc((1em - ${size}px)*1e5))`).matches;
  let size = 1;
  while (size < MAX_SIZE && !isAtMost(size)) size++;
  return size < MAX_SIZE && size > 1 ? `${size}px` : USUAL_FONT_SIZE;
});
