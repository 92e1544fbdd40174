import { BLACK, WHITE, type Color } from '../colors/color.js';
import type { Canvas } from './canvas.js';
import { legible, reaches, textOn, type Test } from './legible.js';
import { nearest } from './nearest.js';
import { fitted, GREY_CHROMA, toOklab, toOklch, type Oklch } from './oklch.js';
import type { Brand, FillMode } from './options.js';

export interface PrimaryColors {
  fill: Color;
  text: Color;
  hover: Color;
  /** Stands out from the page, even where `fill` does not. */
  edge: Color;
}

const HOVER_CHANGE = 0.05;
const LIVELY_CHROMA = 0.105;
const CHROMA_PER_LIGHTNESS = 0.17;

function takesText({ textRatio, statesOf }: Canvas): Test {
  const [takesWhite, takesBlack] = [reaches(textRatio, WHITE), reaches(textRatio, BLACK)];
  return (color) => {
    const states = statesOf(color);
    return states.every(takesWhite) || states.every(takesBlack);
  };
}

/** A pastel that is only darkened turns dusty, so it gains chroma in step with the change. */
function enlivened(moved: Color, brand: Oklch): Color {
  const { l } = toOklch(moved);
  const c = Math.min(brand.c + Math.abs(l - brand.l) * CHROMA_PER_LIGHTNESS, LIVELY_CHROMA);
  return fitted({ l, c, h: brand.h });
}

/** The brand, or the nearest colour that shows on the page, takes text and does not look disabled. */
function outstanding(
  { color: brand, hue }: Brand,
  canvas: Canvas,
  shows = canvas.standsOut,
): Color {
  const { end, greyButton } = canvas.design;
  const own = toOklch(brand);
  const h = hue ?? own.h;
  const hasText = takesText(canvas);
  const passes: Test = (color) => shows(color) && hasText(color);
  const isPast = (lightness: number, color: Color): boolean =>
    Math.abs(end - toOklab(color).l) <= Math.abs(end - lightness);

  if (own.c < GREY_CHROMA) {
    const lightness = isPast(greyButton.keptFrom, brand) ? greyButton.keptFrom : greyButton.movedTo;
    return nearest(brand, end, (color) => passes(color) && isPast(lightness, color), h);
  }
  // With states, a middling colour takes no text, and a search for both at once may jump past it.
  function moveToPass(color: Color): Color {
    const mayJump =
      canvas.statesOf(color).length > 1 && hasText(legible(toOklch(color), end, shows));
    const shown = mayJump && nearest(color, end, shows, h);
    return shown && hasText(shown) ? shown : nearest(color, end, passes, h);
  }
  const moved = moveToPass(brand);
  if (moved === brand || Math.max(own.c, toOklch(moved).c) >= LIVELY_CHROMA) return moved;
  return moveToPass(enlivened(moved, { ...own, h }));
}

/** The brand itself. Only at high contrast are there colours on which no text can be read. */
function ownFill({ color, hue }: Brand, canvas: Canvas): Color {
  const end = textOn([color], toOklch(color), 4.5) === WHITE ? 0 : 1;
  return nearest(color, end, takesText(canvas), hue);
}

/** Away from the background where there is room, and where the text on it can still be read. */
function hoverOf(fill: Color, end: number, isReadable: Test): Color {
  const { l, c, h } = toOklch(fill);
  const away = end ? HOVER_CHANGE : -HOVER_CHANGE;
  // The eye tells no change among near blacks.
  const options = [l + away, l - away, 0.32].filter(
    (lightness) => lightness > 0.25 && lightness < 0.98,
  );
  return options.map((l) => fitted({ l, c, h })).find(isReadable) ?? fill;
}

/** The colours of a button in a brand colour. */
export function primaryColors(brand: Brand, mode: FillMode, canvas: Canvas): PrimaryColors {
  const { textRatio, design } = canvas;
  const shows = mode === 'text' ? canvas.isReadableAnywhere : canvas.standsOut;
  const fill = mode === 'brand' ? ownFill(brand, canvas) : outstanding(brand, canvas, shows);
  const text = textOn(canvas.statesOf(fill), toOklch(brand.color), textRatio);
  return {
    fill,
    text,
    hover: hoverOf(fill, design.end, reaches(textRatio, text)),
    edge: canvas.standsOut(fill) ? fill : outstanding(brand, canvas),
  };
}
