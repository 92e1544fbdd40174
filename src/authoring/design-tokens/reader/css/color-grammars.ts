// The arguments of the functions that take colours, with a symbol in capitals for each value:
// `linear-gradient(45deg, red 10%, blue)` has `ANGLE,COLOR SHARE,COLOR`. A SHARE is a percentage
// from 0 to 100, and a PERCENT is any other.

/** The words that SPACE stands for. */
export const INTERPOLATION =
  /\bin ((srgb|display-p3)(-linear)?|(a98|prophoto)-rgb|rec2020|(ok)?lab|xyz(-d50|-d65)?|(hsl|hwb|(ok)?lch)( (shorter|longer|increasing|decreasing) hue)?)/;
const SIZE = '(ZERO|SIZE|SHARE|PERCENT)';
const TURN = '(ZERO|ANGLE|SHARE|PERCENT)';
const SIDES = '((left|right)( top| bottom)?|(top|bottom)( left| right)?)';
const COORDINATE = `(left|right|top|bottom|center|${SIZE})`;
const PLACE = `at ${COORDINATE}( ${COORDINATE}(( ${COORDINATE}){2})?)?`;
const REACH = '(closest|farthest)-(side|corner)';
const shaped = (shape: string, size: string): string =>
  `${shape}( (${size}))?|(${size})( ${shape})?`;
const ENDING_SHAPE = `${shaped('circle', `${REACH}|ZERO|SIZE`)}|${shaped('ellipse', `${REACH}|${SIZE} ${SIZE}`)}`;
const INGREDIENT = '(COLOR( SHARE)?|SHARE COLOR)';

function gradientOf(geometry: string, position: string): RegExp {
  const stop = `COLOR( ${position}){0,2}`;
  return RegExp(
    `^(((SPACE )?(${geometry})|((${geometry}) )?SPACE),)?${stop}(,(${position},)?${stop})*$`,
  );
}

export const MIXES = new Map([
  ['color-mix', RegExp(`^(SPACE,)?${INGREDIENT},${INGREDIENT}$`)],
  ['light-dark', /^COLOR,COLOR$/],
  ['contrast-color', /^COLOR$/],
]);
const GRADIENTS = new Map([
  ['linear-gradient', gradientOf(`ZERO|ANGLE|to ${SIDES}`, SIZE)],
  ['radial-gradient', gradientOf(`(${ENDING_SHAPE})( ${PLACE})?|${PLACE}`, SIZE)],
  ['conic-gradient', gradientOf(`from (ZERO|ANGLE)( ${PLACE})?|${PLACE}`, TURN)],
]);

export const gradientNamed = (name: string): RegExp | undefined =>
  GRADIENTS.get(name.replace(/^repeating-/, ''));
