import { normalize, quote } from '../../../core/syntax/characters.js';
import { components, splitFunction, splitList } from '../../../core/syntax/scanner.js';
import { safeValue } from '../../../core/tokens/safety.js';
import { evaluate } from '../../values/arithmetic.js';
import { words } from '../../values/words.js';
import { isVague } from '../token-types.js';
import { expandFades, isCssColor, isGradient, isVariable } from './color-text.js';
import { formatFontFamily, isFontFamily } from './fonts.js';
import { computeFormulas } from './formulas.js';
import { formatMeasure, formatTerm, measureOf, MEASURES } from './measures.js';
import { joinAll, mapTerms, terms } from './terms.js';

/** Gives valid CSS, or nothing. */
type Format = (text: string) => string | undefined;

const GLOBAL_KEYWORD = /^(inherit|initial|unset|revert(-layer)?)$/i;
const LINE_STYLE = /^(none|hidden|dotted|dashed|solid|double|groove|ridge|inset|outset)$/i;
const EASING = /^(linear|ease(-in)?(-out)?|step-(start|end)|(steps|linear)\(.+\))$/is;
const SYSTEM_FONT = /^(caption|icon|menu|message-box|small-caption|status-bar)$/;

/** No colour, size or shadow is near this, and it keeps the patterns here quick. */
const MAX_TYPED_LENGTH = 10_000;

const keyword =
  (pattern: RegExp): Format =>
  (text) =>
    pattern.test(text) ? text : undefined;

function formatShadowLayer(layer: string): string | undefined {
  const { offset, blur } = MEASURES;
  const lengths = [offset, offset, blur, offset];
  const written = terms(layer);
  const css = written.map((term) => {
    if (term === 'inset' || isCssColor(term)) return term;
    const measure = lengths.shift();
    return measure && formatTerm(term, measure);
  });
  const colors = written.filter((term) => term !== 'inset').length - (4 - lengths.length);
  const isWhole = lengths.length <= 2 && colors <= 1;
  return isWhole || written.some(isVariable) ? joinAll(css, ' ') : undefined;
}

function formatBorder(text: string): string | undefined {
  const written = terms(text);
  const isPlain = (term: string): boolean => LINE_STYLE.test(term) || isCssColor(term);
  if (written.length > 3) return;
  return joinAll(
    written.map((term) => (isPlain(term) ? term : formatTerm(term, MEASURES.width))),
    ' ',
  );
}

export function formatCurve(points: unknown[]): string | undefined {
  const fits = (point: unknown, index: number): boolean =>
    typeof point === 'number' && (index % 2 ? Number.isFinite(point) : point >= 0 && point <= 1);
  return points.length === 4 && points.every(fits)
    ? `cubic-bezier(${points.join(', ')})`
    : undefined;
}

function formatEasing(text: string): string | undefined {
  if (EASING.test(text)) return text;
  const [name, inside] = splitFunction(text);
  const isFunction = name === 'cubic-bezier';
  if (isFunction && /var\(/.test(text)) return text;
  const curve = formatCurve(
    splitList(isFunction ? (inside ?? '') : text).map((point) => evaluate(point)?.amount),
  );
  return curve && isFunction ? text : curve;
}

const formatTransition: Format = (text) =>
  mapTerms(text, (term) =>
    /^(--)?[a-z][\w-]*$/i.test(term)
      ? term
      : (formatEasing(term) ?? formatTerm(term, MEASURES.duration)),
  );

/** The `font` shorthand needs a size, and a family after it. */
function formatFont(text: string): string | undefined {
  const written = words(text);
  if (SYSTEM_FONT.test(text) || written.some(isVariable)) return text;
  const isSize = (word: string): boolean => {
    const size = word.replace(/\/[^)]*$/, '');
    return formatTerm(size, MEASURES['font size']) === size;
  };
  const at = written.findIndex(isSize);
  if (at < 0) return;
  const rest = written.slice(at + 1).join(' ');
  const [lineHeight] = /^(\/\s*\S+)?/.exec(rest)!;
  const family = rest.slice(lineHeight.length).trim();
  if (!family) return;
  if (!isFontFamily('', family)) return text;
  return [...written.slice(0, at + 1), lineHeight, formatFontFamily(family)]
    .filter(Boolean)
    .join(' ');
}

const TEXT_CASES = /^(none|(upper|lower)case|capitalize|(all-)?small-caps|full-width)$/;
const TEXT_LINES = /^(none|underline|overline|line-through)\b/;

/** Figma's words for the keywords of text. */
const KEYWORDS = new Map(
  Object.entries({
    original: 'none',
    upper: 'uppercase',
    lower: 'lowercase',
    title: 'capitalize',
    small_caps: 'small-caps',
    strikethrough: 'line-through',
    'strike-through': 'line-through',
  }),
);

const cssKeyword = (text: string): string => KEYWORDS.get(text.toLowerCase()) ?? text.toLowerCase();

const FORMATS = new Map<string, Format>(
  Object.entries({
    // Tokens Studio files gradients under colours.
    color: (text) => (isCssColor(text) || isGradient(text) ? text : undefined),
    'solid color': (text) => (isCssColor(text) ? text : undefined),
    gradient: (text) => (isGradient(text) || text === 'none' ? text : undefined),
    shadow: (text) =>
      text === 'none' ? text : joinAll(splitList(text).map(formatShadowLayer), ', '),
    border: formatBorder,
    strokeStyle: keyword(LINE_STYLE),
    'line cap': keyword(/^(round|butt|square)$/),
    cubicBezier: formatEasing,
    transition: formatTransition,
    typography: formatFont,
    'font style': keyword(/^(normal|italic|oblique( \S+)?)$/i),
    lineHeight: (text) =>
      /^auto$/i.test(text) ? 'normal' : formatMeasure(text, MEASURES.lineHeight),
    textCase: (text) => keyword(TEXT_CASES)(cssKeyword(text)),
    textDecoration: (text) => keyword(TEXT_LINES)(cssKeyword(text)),
  } satisfies Record<string, Format>),
);

function formatVague(path: string, text: string, type: string): string | undefined {
  if (isFontFamily(path, text)) return formatFontFamily(text);
  if (safeValue(text) === undefined) return type === 'text' ? quote(text) : text;
  return type === 'text' ? expandFades(text) : computeFormulas(expandFades(text));
}

/** Whether a canonical type, or that of a field, takes a value of any kind. */
export const isOpen = (type: string): boolean =>
  isVague(type) && !FORMATS.has(type) && !measureOf(type);

/** Text as valid CSS for its canonical type; nothing if it cannot be. */
export function formatText(path: string, written: string, type: string): string | undefined {
  if (isOpen(type)) return formatVague(path, written, type);
  const text = normalize(written).trim();
  if (!text) return;
  if (type === 'asset')
    return /^(none$|(url|image-set|var)\()/i.test(text) ? text : `url(${quote(text)})`;
  if (text.length > MAX_TYPED_LENGTH || safeValue(text) === undefined) return;
  if (GLOBAL_KEYWORD.test(text) || (isVariable(text) && components(text).length === 1)) return text;
  const format = FORMATS.get(type);
  const measure = measureOf(type);
  return format ? format(expandFades(text)) : measure && formatMeasure(text, measure);
}
