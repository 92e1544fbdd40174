export type MenuPlacement = 'ne' | 'se' | 'sw' | 'nw';

const GAP = 4;

/**
 * Where the menu starts on one axis. It runs forwards from `start` or backwards from `end`: the
 * preferred way unless only the other has room. If neither has, it slides into the viewport.
 */
function offset(
  size: number,
  viewport: number,
  start: number,
  end: number,
  prefersBackwards: boolean,
): string {
  const fitsBackwards = size < end;
  const fitsForwards = size < viewport - start;
  const goesBackwards = fitsBackwards === fitsForwards ? prefersBackwards : fitsBackwards;
  return `clamp(${GAP}px,${goesBackwards ? end - size : start}px,100% - ${size + GAP}px)`;
}

/** Puts the menu at a corner of the button, or as near to it as the viewport allows. */
export function placeMenu(
  { style, offsetWidth, offsetHeight }: HTMLElement,
  button: HTMLElement,
  placement?: MenuPlacement,
): void {
  const { innerWidth, innerHeight } = button.ownerDocument.defaultView!;
  const { top, bottom, left, right } = button.getBoundingClientRect();
  const [vertical, horizontal] = placement || (button.matches(':dir(rtl)') ? 'sw' : 'se');
  style.top = offset(offsetHeight, innerHeight, bottom + GAP, top - GAP, vertical === 'n');
  style.left = offset(offsetWidth, innerWidth, left, right, horizontal === 'w');
}
