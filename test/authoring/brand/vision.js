import {
  differenceEuclidean,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  clampRgb,
  lrgb,
  oklab,
} from 'culori';

const FILTERS = [filterDeficiencyProt(1), filterDeficiencyDeuter(1), filterDeficiencyTrit(1)];
const distance = differenceEuclidean('oklab');
const looks = new Map();

/** Machado's matrices are for linear light, and culori applies them to whatever it is told is RGB. */
function looksOf(color) {
  const through = (filter) =>
    oklab(clampRgb({ ...filter({ ...lrgb(color), mode: 'rgb' }), mode: 'lrgb' }));
  if (!looks.has(color)) looks.set(color, FILTERS.map(through));
  return looks.get(color);
}

/** The least OKLab distance between two colours in protanopia, deuteranopia and tritanopia. */
export const leastDistance = (one, other) =>
  Math.min(...looksOf(one).map((look, eye) => distance(look, looksOf(other)[eye])));

export const pairsOf = (items) =>
  items.flatMap((one, index) => items.slice(index + 1).map((other) => [one, other]));
