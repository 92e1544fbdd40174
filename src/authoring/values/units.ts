/** What a quantity measures. It is `unknown` where a `var()` or the like has a say. */
export type Kind =
  'number' | 'length' | 'percentage' | 'length-percentage' | 'time' | 'angle' | 'other' | 'unknown';

/** The units of a fixed size, in pixels, milliseconds or degrees. */
const SIZES = new Map(
  Object.entries({
    px: 1,
    in: 96,
    cm: 96 / 2.54,
    mm: 96 / 25.4,
    q: 96 / 101.6,
    pt: 96 / 72,
    pc: 16,
    ms: 1,
    s: 1000,
    deg: 1,
    grad: 0.9,
    rad: 180 / Math.PI,
    turn: 360,
  }),
);

const UNITS: [Kind, RegExp][] = [
  ['number', /^$/],
  ['length', /^(px|in|cm|mm|q|pt|pc|r?(em|ex|ch|cap|ic|lh)|([sld]?v|cq)([whib]|min|max))$/],
  ['percentage', /^%$/],
  ['time', /^m?s$/],
  ['angle', /^(deg|g?rad|turn)$/],
  ['other', /^(fr|dpi|dpcm|dppx|k?hz)$/],
];

/** Nothing for a unit that CSS lacks. */
export const kindOf = (unit: string): Kind | undefined =>
  UNITS.find(([, units]) => units.test(unit))?.[0];

/** An amount in another unit; nothing if the answer depends on the page, as from `rem` to `px`. */
export function convert(amount: number, from: string, to: string): number | undefined {
  if (from === to) return amount;
  if (kindOf(from) === kindOf(to) && SIZES.has(from) && SIZES.has(to)) {
    return (amount * SIZES.get(from)!) / SIZES.get(to)!;
  }
}

export const isSize = (kind: Kind): boolean =>
  kind === 'length' || kind === 'percentage' || kind === 'length-percentage';
