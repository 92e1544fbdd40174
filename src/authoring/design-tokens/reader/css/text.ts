import { normalize, quote } from '../../../../core/syntax/characters.js';
import { components } from '../../../../core/syntax/scanner.js';
import { safeValue } from '../../../../core/tokens/safety.js';
import { isVague, VERBATIM } from '../token-types.js';
import { hasBadColor, isCssColor, isGradient } from './color-syntax.js';
import { expandFades } from './color-text.js';
import { formatFontFamily, isFontFamily, weightByPath } from './fonts.js';
import { computeFormulas } from './formulas.js';
import { formatMeasure, measureOf, MEASURES } from './measures.js';
import {
  formatBorder,
  formatEasings,
  formatFont,
  formatLineStyles,
  formatShadow,
  formatSolidColor,
  formatTextDecoration,
  formatTimes,
  formatTransition,
  keyword,
  type Format,
} from './shorthands.js';
import { isGlobalKeyword, isVariable, MAX_READ_LENGTH } from './terms.js';

const BAD_VARIABLE = /\bvar\((?!\s*--)/i;
const TEXT_CASES = /^(none|(upper|lower)case|capitalize|(all-)?small-caps|full-width)$/;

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

const cssKeyword = (text: string): string =>
  KEYWORDS.get(text.toLowerCase()) ?? (text.includes('(') ? text : text.toLowerCase());

const FORMATS = new Map<string, Format>(
  Object.entries({
    // Tokens Studio files gradients under colours.
    color: (text) => (isCssColor(text) || isGradient(text) ? text : undefined),
    'solid color': formatSolidColor,
    gradient: (text) => (isGradient(text) || /^none$/i.test(text) ? text : undefined),
    shadow: formatShadow,
    border: formatBorder,
    strokeStyle: formatLineStyles,
    duration: formatTimes,
    'line cap': keyword(/^(round|butt|square)$/),
    cubicBezier: formatEasings,
    transition: formatTransition,
    typography: formatFont,
    'font style': keyword(/^(normal|italic|oblique( -?[\d.]+deg)?)$/i),
    lineHeight: (text) =>
      /^auto$/i.test(text) ? 'normal' : formatMeasure(text, MEASURES.lineHeight),
    textCase: (text) => keyword(TEXT_CASES)(cssKeyword(text)),
    textDecoration: (text) => formatTextDecoration(cssKeyword(text)),
  } satisfies Record<string, Format>),
);

function formatVague(path: string, text: string, type: string): string | undefined {
  if (isFontFamily(path, text)) return formatFontFamily(text);
  const weight = weightByPath(path, text);
  if (weight) return weight;
  if (safeValue(text) === undefined) return type === 'text' ? quote(text) : text;
  if (type === 'text') return expandFades(text);
  const css = computeFormulas(expandFades(text));
  return css && (hasBadColor(css) || BAD_VARIABLE.test(css)) ? undefined : css;
}

function formatAsset(text: string): string | undefined {
  if (!/^(none$|(url|image-set|var)\()/i.test(text)) return `url(${quote(text)})`;
  return components(text).length === 1 ? text : undefined;
}

/** Whether a canonical type, or that of a field, takes a value of any kind. */
export const isOpen = (type: string): boolean =>
  isVague(type) && !FORMATS.has(type) && !measureOf(type);

/** Text as valid CSS for its canonical type; nothing if it cannot be. */
export function formatText(path: string, written: string, type: string): string | undefined {
  if (type === VERBATIM) return written;
  if (isOpen(type)) return formatVague(path, written, type);
  // A whole declaration is pasted at times, as `box-shadow: 0 1px red`.
  const text = normalize(written)
    .trim()
    .replace(/^[\w-]+: +/, '');
  if (!text) return;
  if (type === 'asset') return formatAsset(text);
  if (text.length > MAX_READ_LENGTH || safeValue(text) === undefined) return;
  if (BAD_VARIABLE.test(text)) return;
  if (isGlobalKeyword(text) || (isVariable(text) && components(text).length === 1)) return text;
  const format = FORMATS.get(type);
  if (format) return format(expandFades(computeFormulas(text) ?? text));
  const measure = measureOf(type);
  return measure && formatMeasure(text, measure);
}
