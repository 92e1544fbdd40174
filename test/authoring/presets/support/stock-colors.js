import { converter, differenceEuclidean, parse } from 'culori';

const oklch = converter('oklch');
const distance = differenceEuclidean('rgb');

const COLOR = /#[\da-f]{3,8}\b|\b(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\([^()]*\)/gi;
const HUE_RANGE = 15;
/** Below this chroma, a colour is one of a library's cool or warm greys. */
const GREY_CHROMA = 0.035;

const decoded = (value) =>
  value
    .replace(/;base64,([\w+/=]+)/g, (_, data) => atob(data))
    .replace(/%([\da-f]{2})/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));

/** The visible colours in a computed value, with those inside its `data:` images. */
const colorsIn = (value) =>
  (decoded(value).match(COLOR) ?? []).map(parse).filter((color) => color && color.alpha !== 0);

/** A cool grey can also be a deep blue that is nearly transparent. */
const isGrey = ({ c, alpha = 1 }) => c < GREY_CHROMA || (c < 0.15 && c * alpha < 0.03);

function haveOneHue(...colors) {
  const [a, b] = colors.map(oklch);
  const turn = Math.abs(a.h - b.h);
  return !isGrey(a) && !isGrey(b) && Math.min(turn, 360 - turn) < HUE_RANGE;
}

/** Makes a test of whether a computed value holds one of `stock`, or a tint or shade of one. */
export function stockFinder(stock) {
  const accents = stock.map(parse);
  const isStock = (color) =>
    accents.some((accent) => distance(color, accent) < 0.004 || haveOneHue(color, accent));
  const known = new Map();
  return (value) => {
    if (!known.has(value)) known.set(value, colorsIn(value).some(isStock));
    return known.get(value);
  };
}
