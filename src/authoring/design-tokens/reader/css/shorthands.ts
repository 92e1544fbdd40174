import { isString } from '../../../../core/syntax/characters.js';
import { splitList } from '../../../../core/syntax/scanner.js';
import { evaluate } from '../../../values/arithmetic.js';
import { fontNames } from '../../../values/font-family.js';
import { words } from '../../../values/words.js';
import { isCssColor } from './color-syntax.js';
import { formatFontFamily } from './fonts.js';
import { formatMeasure, formatTerm, MEASURES } from './measures.js';
import { functionIn, isVariable, joinAll, splitAtSlashes, terms } from './terms.js';

/** Gives valid CSS, or nothing. */
export type Format = (text: string) => string | undefined;

export const keyword =
  (pattern: RegExp): Format =>
  (text) =>
    pattern.test(text) ? text : undefined;

export const formatLineStyle = keyword(
  /^(none|hidden|dotted|dashed|solid|double|groove|ridge|inset|outset)$/i,
);

export const formatSolidColor: Format = (text) => (isCssColor(text) ? text : undefined);

const EASING =
  /^(linear|ease(-in)?(-out)?|step-(start|end)|steps\(\s*(?!1\s*,\s*jump-none)[1-9]\d*\s*(,\s*((jump-)?(start|end)|jump-(none|both))\s*)?\)|linear\(\s*-?[\d.][\d\s.%-]*(,\s*-?[\d.][\d\s.%-]*)+\))$/i;
const SYSTEM_FONT = /^(caption|icon|menu|message-box|small-caption|status-bar)$/;
const BEFORE_FONT_SIZE =
  /^(normal|italic|oblique|-?[\d.]+deg|small-caps|bold(er)?|lighter|[1-9]\d{0,2}|1000|(\w+-)?(condensed|expanded))$/i;
const UNQUOTED_FONT = /^-?\p{L}[\p{L}\d -]*$/u;

/** Gives each term to the first of `slots` that is free and takes it. A `var()` may be any of them. */
function fillSlots(written: string[], slots: Format[]): string | undefined {
  const free = [...slots];
  const filled = written.map((term) => {
    if (isVariable(term)) return term;
    const place = free.findIndex((format) => format(term) !== undefined);
    return place < 0 ? undefined : free.splice(place, 1)[0]!(term);
  });
  return joinAll(filled, ' ');
}

const formatInset = keyword(/^inset$/i);

function formatShadowLayer(layer: string): string | undefined {
  const written = terms(layer);
  // A `var()` may stand for several values, so the others can only be judged one by one.
  if (written.some(isVariable)) {
    const formatAny: Format = (term) =>
      formatInset(term) ?? formatSolidColor(term) ?? formatTerm(term, MEASURES['shadow offset']);
    return joinAll(written.map(formatAny), ' ');
  }
  const lengths = written.filter((term) => evaluate(term));
  if (lengths.length < 2) return;
  const { 'shadow offset': offset, 'blur radius': blur } = MEASURES;
  const slots = [offset, offset, blur, offset];
  const css = lengths.map((term, index) => slots[index] && formatTerm(term, slots[index]));
  const start = written.indexOf(lengths[0]!);
  const [before, after] = [written.slice(0, start), written.slice(start + lengths.length)];
  const others = [...before, ...after];
  if (others.length && !fillSlots(others, [formatInset, formatSolidColor])) return;
  return joinAll([...before, ...css, ...after], ' ');
}

const eachItem =
  (format: Format): Format =>
  (text) =>
    joinAll(splitList(text).map(format), ', ');

export const formatShadow: Format = (text) =>
  /^none$/i.test(text) ? 'none' : eachItem(formatShadowLayer)(text);

export const formatBorder: Format = (text) =>
  fillSlots(terms(text), [
    formatLineStyle,
    formatSolidColor,
    (term) => formatTerm(term, MEASURES['line width']),
  ]);

/** A style for each side, as `border-style` takes them. */
export const formatLineStyles: Format = (text) =>
  words(text).length > 4 ? undefined : joinAll(words(text).map(formatLineStyle), ' ');

const formatTextLine = keyword(/^(none|underline|overline|line-through)$/i);

export const formatTextDecoration: Format = (text) =>
  fillSlots(terms(text), [
    formatTextLine,
    ...Array<Format>(2).fill(keyword(/^(underline|overline|line-through)$/i)),
    keyword(/^(solid|double|dotted|dashed|wavy)$/i),
    formatSolidColor,
    (term) => (term === 'from-font' ? term : formatTerm(term, MEASURES.spacing)),
  ]);

export function formatCurve(points: unknown[]): string | undefined {
  const fits = (point: unknown, index: number): boolean =>
    typeof point === 'number' && (index % 2 ? Number.isFinite(point) : point >= 0 && point <= 1);
  if (points.length === 4 && points.every(fits)) return `cubic-bezier(${points.join(', ')})`;
}

function formatEasing(text: string): string | undefined {
  if (EASING.test(text)) return text;
  const [name, inside = ''] = functionIn(text);
  const isFunction = name === 'cubic-bezier';
  if (/^(cubic-bezier|steps|linear)$/.test(name) && /var\(/.test(text)) return text;
  const points = splitList(isFunction ? inside : text).map(evaluate);
  const curve = formatCurve(points.map((point) => !point?.unit && point?.amount));
  const isCss = isFunction && !points.some((point) => point?.isLoose);
  return curve && isCss ? text : curve;
}

const formatTime: Format = (term) => formatTerm(term, MEASURES.duration);

/** One for each of several transitions. */
export const formatTimes: Format = eachItem((item) => formatMeasure(item, MEASURES.duration));

const formatTransitions = eachItem((item) =>
  fillSlots(terms(item), [
    formatEasing,
    formatTime,
    formatTime,
    keyword(/^allow-discrete$/),
    keyword(/^(?!none$)-{0,2}[a-z][\w-]*$/i),
  ]),
);

/** Four numbers, or an easing for each of several transitions. */
export const formatEasings: Format = (text) =>
  formatEasing(text) ?? eachItem((item) => formatEasing(item.trim()))(text);

export const formatTransition: Format = (text) =>
  /^none$/i.test(text) ? 'none' : formatTransitions(text);

/** The `font` shorthand: keywords, a size, perhaps a line height, and a family. */
export function formatFont(text: string): string | undefined {
  const written = words(text.replace(/ ?\/ ?/, '/'));
  if (SYSTEM_FONT.test(text) || written.some(isVariable)) return text;
  const at = written.findIndex((word) => !BEFORE_FONT_SIZE.test(word));
  const [size = '', lineHeight = 'normal'] = splitAtSlashes(written[at] ?? '');
  const weights = written.slice(0, at).filter((word) => /^(\d+$|bold|lighter)/i.test(word));
  const isSize = formatTerm(size, MEASURES.fontSize) === size;
  const isLineHeight =
    formatTerm(lineHeight, MEASURES.lineHeight) && !evaluate(lineHeight)?.isLoose;
  if (weights.length > 1 || !isSize || !isLineHeight) return;

  const family = written.slice(at + 1).join(' ');
  const isName = (name: string): boolean =>
    UNQUOTED_FONT.test(name) || (isString(name) && words(name).length === 1);
  const names = fontNames(family);
  if (!names.length || !names.every(isName)) return;
  return [...written.slice(0, at + 1), formatFontFamily(family)].join(' ');
}
