import { components, splitFunction, splitList } from '../../../../core/syntax/scanner.js';
import { isColor } from '../../../colors/read-color.js';
import { evaluate } from '../../../values/arithmetic.js';
import { isSize } from '../../../values/units.js';
import { words } from '../../../values/words.js';
import { functionIn, isVariable } from './terms.js';

// The arguments of the functions that take colours, with a symbol in capitals for each value:
// `linear-gradient(45deg, red 10%, blue)` has `ANGLE,COLOR SHARE,COLOR`. A SHARE is a percentage
// from 0 to 100, and a PERCENT is any other.

/** The words that SPACE stands for. */
const INTERPOLATION =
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

const MIXES = new Map([
  ['color-mix', RegExp(`^(SPACE,)?${INGREDIENT},${INGREDIENT}$`)],
  ['light-dark', /^COLOR,COLOR$/],
  ['contrast-color', /^COLOR$/],
]);
const GRADIENTS = new Map([
  ['linear-gradient', gradientOf(`ZERO|ANGLE|to ${SIDES}`, SIZE)],
  ['radial-gradient', gradientOf(`(${ENDING_SHAPE})( ${PLACE})?|${PLACE}`, SIZE)],
  ['conic-gradient', gradientOf(`from (ZERO|ANGLE)( ${PLACE})?|${PLACE}`, TURN)],
]);

const gradientNamed = (name: string): RegExp | undefined =>
  GRADIENTS.get(name.replace(/^repeating-/, ''));

const COLOR_KEYWORD =
  /^(currentcolor|(accentcolor|canvas|field|highlight|mark|selecteditem)(text)?|(active|gray|link|visited)text|button(border|face|text))$/i;
export const COLOR_FUNCTION = /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)$/;
/** Those of Sass, Less and polished, which token files inherit and no browser knows. */
const PREPROCESSOR_FUNCTION =
  /^(darken|lighten|mix|tint|shade|fade(-?in|-?out)?|transparentize|opacify|desaturate|spin|adjust-?hue|complement|(adjust|scale|change)-color)$/;
/** These are filters in CSS, and take no colour there. */
const FILTER_FUNCTION = /^(saturate|invert|gr[ae]yscale|contrast|opacity)$/;

/** What kind of value a word is, in capitals; or else the word, in lower case. */
function symbolOf(word: string): string {
  if (isVariable(word)) return 'UNKNOWN';
  if (isCssColor(word)) return 'COLOR';
  const quantity = evaluate(word);
  if (!quantity || quantity.isLoose) return word.toLowerCase();
  const { kind, amount = 0 } = quantity;
  if (kind === 'number' && Number(word) === 0) return 'ZERO';
  if (kind === 'percentage') return amount >= 0 && amount <= 100 ? 'SHARE' : 'PERCENT';
  return isSize(kind) ? 'SIZE' : kind.toUpperCase();
}

const outline = (inside: string): string =>
  splitList(inside)
    .map((item) => words(item).map(symbolOf).join(' '))
    .join()
    .replace(INTERPOLATION, 'SPACE');

function fits(inside: string, grammar?: RegExp): boolean {
  if (!grammar) return false;
  const symbols = outline(inside);
  // A `var()` may stand for any number of arguments, but makes no bare number right.
  return symbols.includes('UNKNOWN') ? !/NUMBER|[#(]/.test(symbols) : grammar.test(symbols);
}

/** A literal of the same kind in place of a calculation, so that `isColor` can judge the rest. */
function asLiteral(component: string): string {
  const quantity = component.endsWith(')') && evaluate(component);
  return quantity && !quantity.isLoose ? ` 0${quantity.unit ?? ''} ` : component;
}

function hasChannels(name: string, inside: string): boolean {
  const [first, origin = '', ...channels] = words(inside);
  if (first?.toLowerCase() === 'from') return isCssColor(origin) && channels.length > 0;
  const pieces = components(inside.replace(/display-p3-linear/i, 'srgb'));
  if (/\b(var|env)\(/i.test(inside)) return !pieces.some(isColor);
  return isColor(`${name}(${pieces.map(asLiteral).join('')})`);
}

/** Takes in the colours that only a browser can work out. */
export function isCssColor(text: string): boolean {
  if (isColor(text) || COLOR_KEYWORD.test(text)) return true;
  const [name, inside = ''] = functionIn(text);
  if (COLOR_FUNCTION.test(name)) return hasChannels(name, inside);
  return name === 'var' ? isVariable(text) : fits(inside, MIXES.get(name));
}

function isGradientLayer(layer: string): boolean {
  const [name, inside = ''] = functionIn(layer);
  // The prefixed ones have a grammar of their own.
  if (name === 'var' || /^-webkit-[a-z-]*gradient$/.test(name)) return true;
  return fits(inside, gradientNamed(name));
}

/** One gradient, or the layers of a background: gradients, images, and last perhaps a colour. */
export function isGradient(text: string): boolean {
  const layers = splitList(text).map((layer) => layer.trim());
  const others = layers.filter((layer) => !isGradientLayer(layer));
  const isImage = (layer: string): boolean =>
    /^url\(/i.test(layer) && components(layer).length === 1;
  const images = others.filter(isImage).length;
  const hasGround =
    others.length > images && isCssColor(layers.at(-1)!) && others.includes(layers.at(-1)!);
  return others.length < layers.length && others.length === images + Number(hasGround);
}

function isForPreprocessor(name: string, inside: string): boolean {
  const isFilter = FILTER_FUNCTION.test(name);
  if (!isFilter && !PREPROCESSOR_FUNCTION.test(name)) return false;
  return splitList(inside)
    .map((argument) => argument.trim())
    .some((argument) => isCssColor(argument) && !(isFilter && isVariable(argument)));
}

/** Whether text of any kind holds what can only be meant as a colour or a gradient, and is none. */
export const hasBadColor = (text: string): boolean =>
  components(text).some((component) => {
    if (/^#[\da-f]+$/i.test(component)) return !isColor(component);
    if (!/^[\w-]+\(/.test(component)) return false;
    const [name, inside = ''] = splitFunction(component);
    if (COLOR_FUNCTION.test(name) || MIXES.has(name)) return !isCssColor(component);
    if (isForPreprocessor(name, inside)) return true;
    return gradientNamed(name) ? !isGradient(component) : name !== 'url' && hasBadColor(inside);
  });
