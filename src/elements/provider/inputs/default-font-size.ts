const USUAL_SIZE = 16;
const MAX_SIZE = 200;

const sizes = new WeakMap<Document, string>();

/** The visitor's default font size. It is `1em` in a media query, which unlike a probe restyles nothing. */
export function defaultFontSize(page: Document): string {
  if (!sizes.has(page)) {
    const isAtMost = (size: number): boolean | undefined =>
      page.defaultView?.matchMedia?.(`(min-width:calc((1em - ${size}px)*1e5))`).matches;
    let size = 1;
    while (size < MAX_SIZE && !isAtMost(size)) size++;
    sizes.set(page, `${size < MAX_SIZE && size > 1 ? size : USUAL_SIZE}px`);
  }
  return sizes.get(page)!;
}
