export type MenuPlacement = 'ne' | 'se' | 'sw' | 'nw';

const GAP = 4;

/** Puts the menu at a corner of the button, or as near to it as the viewport allows. */
export function placeMenu(menu: HTMLElement, button: HTMLElement, placement?: MenuPlacement): void {
  const { style, ownerDocument } = menu;
  const view = ownerDocument.defaultView!;
  const viewportWidth = ownerDocument.documentElement.clientWidth;
  const { top, bottom, left, right } = button.getBoundingClientRect();
  const [vertical, horizontal] = placement || (button.matches(':dir(rtl)') ? 'sw' : 'se');
  style.maxHeight = '';
  const { offsetWidth: width, offsetHeight: height } = menu;
  const above = top - 2 * GAP;
  const below = view.innerHeight - bottom - 2 * GAP;
  const opensUp = height > (vertical === 'n' ? above : below) ? above > below : vertical === 'n';
  style.maxHeight = `${opensUp ? above : below}px`;
  style.top = `${opensUp ? top - GAP - Math.min(height, above) : bottom + GAP}px`;
  style.left = `${Math.max(GAP, Math.min(horizontal === 'w' ? right - width : left, viewportWidth - width - GAP))}px`;
}
