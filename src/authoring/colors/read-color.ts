import {
  convertA98ToXyz65,
  convertHslToRgb,
  convertHwbToRgb,
  convertLabToRgb,
  convertLchToLab,
  convertLrgbToRgb,
  convertOklabToRgb,
  convertP3ToXyz65,
  convertProphotoToXyz50,
  convertRec2020ToXyz65,
  convertXyz50ToRgb,
  convertXyz65ToRgb,
  parse,
  parseHex,
  parseHsl,
  parseHslLegacy,
  parseHwb,
  parseLab,
  parseLch,
  parseNamed,
  parseOklab,
  parseOklch,
  parseRgb,
  parseRgbLegacy,
  parseTransparent,
  useParser,
} from 'culori/fn';

/** sRGB channels from 0 to 1, or past those ends for a colour of a wider gamut. */
export interface Channels {
  r: number;
  g: number;
  b: number;
  alpha?: number;
}

// Single parsers and converters are a fraction of the size of culori's whole modes.
const PARSERS = [parseRgb, parseHsl, parseHwb, parseLab, parseLch, parseOklab, parseOklch];

/** culori takes an angle for a chroma, and browsers do not. */
const ANGLE_BEFORE_HUE = /^(ok)?lch\(.*(deg|rad|turn)\s*[^\s/)]/s;

/** The spaces of `color()`. */
const SPACES: Record<string, (channels: Channels) => Channels> = {
  srgb: (channels) => channels,
  'srgb-linear': (channels) => convertLrgbToRgb(channels),
  'display-p3': (channels) => convertXyz65ToRgb(convertP3ToXyz65(channels)),
  'a98-rgb': (channels) => convertXyz65ToRgb(convertA98ToXyz65(channels)),
  'prophoto-rgb': (channels) => convertXyz50ToRgb(convertProphotoToXyz50(channels)),
  rec2020: (channels) => convertXyz65ToRgb(convertRec2020ToXyz65(channels)),
  'xyz-d50': ({ r, g, b }) => convertXyz50ToRgb({ x: r, y: g, z: b }),
  'xyz-d65': ({ r, g, b }) => convertXyz65ToRgb({ x: r, y: g, z: b }),
  xyz: ({ r, g, b }) => convertXyz65ToRgb({ x: r, y: g, z: b }),
};

export const clamp = (value: number, max = 1): number => Math.min(Math.max(value, 0), max);

/** Respelling the comma syntax lets every function have it. */
function withoutCommas(text: string): string {
  const [first, second, third, ...alpha] = text.split(',');
  return third ? [`${first} ${second} ${third}`, ...alpha].join('/') : text;
}

function readFunction(text: string): Partial<Channels> | undefined {
  if (ANGLE_BEFORE_HUE.test(text)) return;
  // Registering a parser again does nothing.
  for (const parser of PARSERS) useParser(parser as never);
  const color = parse(text);
  switch (color?.mode) {
    case 'rgb':
      return { ...color, r: clamp(color.r ?? 0), g: clamp(color.g ?? 0), b: clamp(color.b ?? 0) };
    case 'hsl':
      return convertHslToRgb({ ...color, s: clamp(color.s ?? 0), l: clamp(color.l ?? 0) });
    case 'hwb':
      return convertHwbToRgb(color);
    case 'lab':
      return convertLabToRgb(color);
    case 'lch':
      return convertLabToRgb(convertLchToLab(color));
    case 'oklab':
      return convertOklabToRgb(color);
    case 'oklch':
      return convertOklabToRgb(convertLchToLab(color));
  }
}

function readInSpace(space: string, body: string): Channels | undefined {
  const [, channels = '', alpha = '1'] = /^([^/]*)(?:\/(.*))?$/s.exec(body)!;
  const numbers = [...channels.trim().split(/\s+/), alpha.trim()].map((word) => {
    if (word === 'none') return 0;
    if (!/^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?%?$/.test(word)) return NaN;
    return parseFloat(word) / (word.endsWith('%') ? 100 : 1);
  });
  if (numbers.length !== 4 || !Object.hasOwn(SPACES, space)) return;
  const [r, g, b, opacity] = numbers as [number, number, number, number];
  return { ...SPACES[space]!({ r, g, b }), alpha: clamp(opacity) };
}

// The casts are for culori's declarations, which are narrower than its functions.
function readLowerCase(text: string): Partial<Channels> | undefined {
  if (text[0] === '#') return parseHex(text);
  if (!text.endsWith(')')) return parseNamed(text as never) ?? parseTransparent(text);
  if (!text.startsWith('color(')) {
    // To CSS a missing alpha is 0, and to culori 1.
    return readFunction(withoutCommas(text).replace(/\/\s*none/, '/0'));
  }
  const [, space, body] = /^color\(\s*([\w-]+)\s(.*)\)$/s.exec(text) ?? [];
  return space ? readInSpace(space, body!) : undefined;
}

/** Any absolute colour of CSS Color 4, unclipped; nothing for other text. */
export function readColor(text: string): Required<Channels> | undefined {
  try {
    const channels = readLowerCase(String(text).trim().toLowerCase());
    if (!channels) return;
    const { r = 0, g = 0, b = 0, alpha = 1 } = channels;
    if (!Number.isNaN(r + g + b + alpha)) return { r, g, b, alpha };
  } catch {
    // It was not text, or culori threw, as it does at `rgb(1px 2 3)`.
  }
}

/** Whether browsers read it too: they allow commas in fewer places than `readColor` does. */
export function isColor(text: string): boolean {
  if (!/^[\w \t\n#%,.+/()-]+$/.test(text) || !readColor(text)) return false;
  if (!text.includes(',')) return true;
  // culori's patterns try every way to split each run of digits, so those are cut short.
  const outline = text.toLowerCase().replace(/\d+/g, '0');
  return !outline.includes('none') && !!(parseRgbLegacy(outline) ?? parseHslLegacy(outline));
}
