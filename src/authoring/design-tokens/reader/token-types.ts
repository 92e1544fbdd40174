/** A value with no references left in it. */
export interface Typed {
  value: unknown;
  type?: string;
  /** The number as it was written, where its unit was inferred. */
  bare?: unknown;
}

/** What Tokens Studio, Penpot and Style Dictionary call the types. */
const SYNONYMS = new Map(
  Object.entries({
    boxShadow: 'shadow',
    strokeWidth: 'borderWidth',
    fontSizes: 'fontSize',
    dimensions: 'dimension',
    paragraphSpacing: 'spacing',
    paragraphIndent: 'spacing',
    fontFamilies: 'fontFamily',
    fontWeights: 'fontWeight',
    lineHeights: 'lineHeight',
    textTransform: 'textCase',
    float: 'number',
    string: 'text',
    content: 'text',
  }),
);

const STANDARD_TYPES = new Set([
  ...['color', 'dimension', 'number', 'duration', 'fontFamily', 'fontWeight', 'cubicBezier'],
  ...['strokeStyle', 'border', 'transition', 'shadow', 'gradient', 'typography'],
]);

/** Figma has one name for a weight, a slant, or both: `Bold`, `Italic` or `Bold Italic`. */
export const FIGMA_FONT_STYLE = 'weight or slant';

const TOOL_TYPES = new Set([
  ...['sizing', 'spacing', 'borderRadius', 'borderWidth', 'fontSize'],
  ...['letterSpacing', 'lineHeight', 'opacity', 'rotation', 'time'],
  ...['textCase', 'textDecoration', 'asset', 'composition', FIGMA_FONT_STYLE],
]);

/** The type of a value from a stylesheet, which is CSS already. No file's type has a space. */
export const VERBATIM = 'css text';

const plain = (type: string): string => type.toLowerCase().replace(/[\s_-]/g, '');

const CANONICAL_TYPES = new Map(
  [...STANDARD_TYPES, ...TOOL_TYPES, ...SYNONYMS.keys(), 'text'].map((type) => [
    plain(type),
    SYNONYMS.get(type) ?? type,
  ]),
);

/** One name for each type, whatever the file calls it: `fontSizes`, `font-size` or `FONT_SIZE`. */
export const canonicalType = (type = ''): string => CANONICAL_TYPES.get(plain(type)) ?? type;

/** Whether a type, such as `string`, `other` or none, leaves open what kind of CSS a value is. */
export const isVague = (type?: string): boolean =>
  !STANDARD_TYPES.has(canonicalType(type)) && !TOOL_TYPES.has(canonicalType(type));

/** Tools let numbers stand for sizes and weights. Other pairs are judged by their values. */
export function mayAlias(type: string, targetType: string): boolean {
  const [own, target] = [canonicalType(type), canonicalType(targetType)];
  if (own === target || !STANDARD_TYPES.has(own) || !STANDARD_TYPES.has(target)) return true;
  return [own, target].every((each) => /^(number|dimension|fontWeight)$/.test(each));
}
