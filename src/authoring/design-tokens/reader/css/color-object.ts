import { formatColor as formatRgb, fromRgb } from '../../../colors/color.js';

const OWN_FUNCTION = /^(hsl|hwb|(ok)?l(ab|ch))$/;
const PREDEFINED = /^(srgb(-linear)?|display-p3|(a98|prophoto)-rgb|rec2020|xyz-d(50|65))$/;

export const isNumber = Number.isFinite as (value: unknown) => value is number;

const isFraction = (value: unknown): value is number => isNumber(value) && value >= 0 && value <= 1;

/** Figma's `{ r, g, b, a }` in the standard's form. Its plugins count to 1 or to 255. */
export function fromRgbFields({ r, g, b, a = 1 }: Record<string, unknown>): object | undefined {
  const channels = [r, g, b];
  if (!channels.every(isNumber)) return;
  const most = channels.every(isFraction) ? 1 : 255;
  return { colorSpace: 'srgb', components: channels.map((channel) => channel / most), alpha: a };
}

/** A colour object as CSS, or nothing if it is not one. */
export function formatColor({
  colorSpace: space,
  components,
  alpha = 1,
}: Record<string, unknown>): string | undefined {
  if (
    typeof space !== 'string' ||
    !isFraction(alpha) ||
    !Array.isArray(components) ||
    components.length !== 3 ||
    !components.every((component) => component === 'none' || isNumber(component))
  ) {
    return;
  }
  // Only hex colours get the default alpha variants.
  if (space === 'srgb' && alpha === 1 && components.every(isFraction)) {
    const [r, g, b] = components;
    return formatRgb(fromRgb({ r, g, b }));
  }
  // Older browsers need the `%` in `hsl()` and `hwb()`.
  const channels = components.map((component, index) =>
    index && space[0] === 'h' && isNumber(component) ? `${component}%` : component,
  );
  const body = channels.join(' ') + (alpha < 1 ? ` / ${alpha}` : '');
  if (OWN_FUNCTION.test(space)) return `${space}(${body})`;
  if (PREDEFINED.test(space)) return `color(${space} ${body})`;
}
