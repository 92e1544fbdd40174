import { clamp } from '../../../colors/read-color.js';
import { round } from '../../../values/quantity.js';
import { asText, isRecord, type Source } from '../../members.js';
import { fail } from '../../problems.js';
import { canonicalType, FIGMA_FONT_STYLE } from '../token-types.js';
import { formatColor, fromRgbFields, isNumber } from './color-object.js';
import { withAlpha } from './color-text.js';
import { formatFontFamily, readFontWeight } from './fonts.js';
import { readFraction } from './measures.js';
import { formatCurve } from './shorthands.js';
import { isGlobalKeyword, joinAll, withoutEnding } from './terms.js';
import { formatText, isOpen } from './text.js';

/** The CSS of a composite's fields, which a shorthand cannot always hold. */
export type Parts = Map<string, string>;

/** The types of the fields that typography and Tokens Studio's compositions may have. */
const FIELD_TYPES: [RegExp, string][] = [
  [/^(fill|color|\w+Color)$/, 'color'],
  [/^fontStyle$/, 'font style'],
  [/^(width|height|(min|max)(Width|Height))$/, 'sizing'],
  [/^borderRadius/, 'borderRadius'],
  [/^borderWidth/, 'borderWidth'],
  [/^(padding\w*|\w+(?<!letter)(Padding|Spacing))$/, 'spacing'],
];

export const fieldType = (key: string): string =>
  FIELD_TYPES.find(([keys]) => keys.test(key))?.[1] ?? key;

/** The fields that these composites are made from. The others make a part of every field. */
const SHORTHAND_FIELDS = new Map([
  ['shadow', /^([xy]|offset[XY]|blur|spread|color|alpha|inset|type|blendMode)$/],
  ['border', /^(width|style|color)$/],
  ['transition', /^(duration|timingFunction|delay)$/],
  ['gradient', /^(color|position)$/],
]);

export function unreadFields(value: unknown, type?: string): string[] {
  const known = SHORTHAND_FIELDS.get(canonicalType(type));
  const keys = known ? [value].flat().filter(isRecord).flatMap(Object.keys) : [];
  return keys.filter((key) => !known!.test(key));
}

const MAX_QUOTED_LENGTH = 80;

/** The CSS of a composite that has no shorthand. */
const PARTS_ONLY = '';

const spaced = (...words: string[]): string => words.join(' ').trim();

/** The fields of one composite value. Each that is read becomes a part. */
class Fields {
  readonly values: Source;

  constructor(
    readonly path: string,
    value: unknown,
    readonly parts: Parts,
  ) {
    // Tokens Studio writes the fields that were left blank.
    const entries = Object.entries(Object(value) as Source).filter(([, field]) => field !== '');
    // Penpot names the fields of typography after its types, as in `fontSizes`.
    const nameOf = (key: string): string =>
      /^(font|line)[A-Z]/.test(key) ? canonicalType(key) : key;
    this.values = Object.fromEntries(entries.map(([key, field]) => [nameOf(key), field]));
  }

  /** A field for the shorthand. */
  read(key: string, type: string, fallback?: string): string {
    if (this.values[key] === undefined && fallback !== undefined) return fallback;
    const css = this.#addPart(key, type);
    if (isGlobalKeyword(css)) fail(`${this.path}.${key}`, `is ${css}, which no shorthand can hold`);
    return css;
  }

  readAll(): void {
    for (const key of Object.keys(this.values)) this.#addPart(key, fieldType(key));
  }

  #addPart(key: string, type: string): string {
    const css = toCss(`${this.path}.${key}`, this.values[key], type);
    this.parts.set(key, css);
    return css;
  }
}

function shadowLayer(fields: Fields): string {
  const { inset, type, alpha = 1, x, y } = fields.values;
  const color = fields.read('color', 'solid color');
  const opacity = readFraction(alpha) ?? fail(fields.path, 'has an alpha that is not from 0 to 1');
  // Figma's effects, which exporters list with its shadows.
  if (/blur/i.test(asText(type))) fail(fields.path, 'has a blur, which is not a shadow');
  return spaced(
    asText(inset) === 'true' || /^(inner|inset)/i.test(asText(type)) ? 'inset' : '',
    fields.read(x === undefined ? 'offsetX' : 'x', 'shadow offset'),
    fields.read(y === undefined ? 'offsetY' : 'y', 'shadow offset'),
    fields.read('blur', 'blur radius', '0'),
    fields.read('spread', 'shadow offset', '0'),
    opacity < 1 ? withAlpha(color, opacity) : color,
  );
}

function typography(fields: Fields): string {
  const { fontFamily, fontSize, fontWeight, lineHeight } = fields.values;
  const { style } = readFontWeight(fontWeight);
  if (style) fields.values.fontStyle ??= style;
  fields.readAll();
  // Design tools let any field be left out. The standard, which has sizes as objects, does not.
  const isStandard = isRecord(fontSize);
  const hasFontFields = [...fields.parts.keys()].some((key) =>
    /^(font|line|letter|text)/.test(key),
  );
  if (!(fontFamily && fontSize) && !isStandard && hasFontFields) return PARTS_ONLY;
  const lineType = isStandard && isNumber(lineHeight) ? 'number' : 'lineHeight';
  return spaced(
    fields.read('fontStyle', 'font style', ''),
    fields.read('fontWeight', 'fontWeight', '400'),
    `${fields.read('fontSize', 'fontSize')}/${fields.read('lineHeight', lineType, 'normal')}`,
    fields.read('fontFamily', 'fontFamily'),
  );
}

const list = (value: unknown, format: (item: unknown) => string | undefined): string | undefined =>
  joinAll([value].flat().map(format), ', ');

function formatComposite(
  path: string,
  value: object,
  type: string,
  parts: Parts,
): string | undefined {
  const fields = new Fields(path, value, parts);
  const fieldsOf = (item: unknown): Fields => new Fields(path, item, new Map());
  switch (type) {
    case 'cubicBezier':
      return formatCurve([value].flat());
    case 'strokeStyle':
      parts.set(
        'dashArray',
        list(fields.values.dashArray, (dash) => toCss(path, dash, 'sizing')) ??
          fail(path, 'has no dashes'),
      );
      fields.read('lineCap', 'line cap');
      // A border cannot draw a given pattern; SVG can, from the parts.
      return 'dashed';
    case 'border':
      return spaced(
        fields.read('width', 'line width'),
        fields.read('style', 'strokeStyle', 'solid'),
        fields.read('color', 'solid color'),
      );
    case 'transition':
      return spaced(
        fields.read('duration', 'time span'),
        fields.read('timingFunction', 'cubicBezier'),
        fields.read('delay', 'duration', '0s'),
      );
    case 'shadow': {
      // A list may name a token that has no shadow, and CSS has no `none` among layers.
      const layers = [value].flat().filter((layer: unknown) => layer !== 'none');
      if (!layers.length && [value].flat().length) return 'none';
      return list(layers, (layer) =>
        typeof layer === 'string' ? formatText(path, layer, type) : shadowLayer(fieldsOf(layer)),
      );
    }
    case 'gradient': {
      const stops = list(value, (stop) => gradientStop(fieldsOf(stop)));
      if (stops) parts.set('stops', stops);
      return stops && `linear-gradient(90deg, ${stops})`;
    }
    case 'typography':
      return typography(fields);
    case 'composition':
      fields.readAll();
      return parts.size ? PARTS_ONLY : undefined;
  }
}

function gradientStop(fields: Fields): string | undefined {
  const { position } = fields.values;
  if (isNumber(position))
    return spaced(fields.read('color', 'solid color'), `${round(clamp(position) * 100, 6)}%`);
}

function format(path: string, written: unknown, type: string, parts: Parts): string | undefined {
  const value = typeof written === 'string' && type !== 'text' ? withoutEnding(written) : written;
  if (type === 'fontFamily' || type === 'fontWeight' || type === FIGMA_FONT_STYLE) {
    if (isGlobalKeyword(asText(value))) return asText(value);
    if (type === 'fontFamily') return formatFontFamily(value);
    const { weight, style } = readFontWeight(value);
    if (style) parts.set('style', style);
    const isOnlySlant = style === asText(value).trim().toLowerCase();
    return isOnlySlant && type === FIGMA_FONT_STYLE ? style : weight;
  }
  // Keywords, formulas, and the CSS text that earlier drafts used for every type.
  if (typeof value === 'string' || isNumber(value)) return formatText(path, `${value}`, type);
  if (typeof value === 'boolean') return isOpen(type) ? `${value}` : undefined;
  if (typeof value !== 'object' || !value) return;

  const { colorSpace, value: amount, unit } = value as Source;
  const color = colorSpace ? value : fromRgbFields(value as Source);
  if (color && (isOpen(type) || type.endsWith('color'))) return formatColor(color as Source);
  if (isNumber(amount) && typeof unit === 'string' && /^[a-z%]*$/i.test(unit)) {
    return formatText(path, amount + unit, isOpen(type) ? 'number' : type);
  }
  return formatComposite(path, value, type, parts);
}

/** A resolved value as valid CSS. The parts of a composite are added to `parts`. */
export function toCss(
  path: string,
  value: unknown,
  type?: string,
  parts: Parts = new Map(),
): string {
  const css = format(path, value, canonicalType(type), parts);
  if (css !== undefined) return css;
  if (typeof value === 'object' && !type) fail(path, 'needs a $type');
  if (value === undefined) fail(path, 'is missing');
  const written =
    typeof value === 'object' ? '' : `: ${JSON.stringify(value)?.slice(0, MAX_QUOTED_LENGTH)}`;
  fail(path, `is not a valid ${type ?? 'value'}${written}`);
}
