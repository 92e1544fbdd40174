import { evaluate } from '../../values/arithmetic.js';
import { known } from '../../values/quantity.js';
import { asText, isRecord, type Source } from '../members.js';
import type { Reading, Warning } from '../reading.js';
import { MAX_MULTIPLE } from './css/measures.js';
import { MAX_READ_LENGTH, terms } from './css/terms.js';
import { isScopedTo } from './figma-scopes.js';
import { roleOf } from './path-roles.js';
import { canonicalType, isVague, type Typed } from './token-types.js';

const BARE_SIZES: Warning = {
  code: 'ambiguous-unit',
  cause: 'Some numbers look like sizes, times or percentages, but have no unit',
  cure: "Write their units in the file, or pass units: 'infer'",
};

const MAX_SIDES = 4;

/** The numbers in a value that has nothing else, as `12` or `8 16`; otherwise none. */
function bareAmounts(value: unknown): number[] {
  const text = asText(value);
  if (text.length > MAX_READ_LENGTH || text.includes('#')) return [];
  const quantities = terms(text).map(evaluate);
  const areBare = quantities.length <= MAX_SIDES && quantities.every((each) => each?.unit === '');
  return areBare ? quantities.map((each) => each!.amount!) : [];
}

function inRem(value: unknown): string | undefined {
  const [amount = 0, other] = bareAmounts(value);
  if (amount > 0 && amount <= MAX_MULTIPLE && other === undefined) return known(amount, 'rem')!.css;
}

/** Nobody animates for 4 milliseconds or for 5 seconds. In CSS even no time needs a unit. */
const asTime = (amount: number): string =>
  known(amount, amount && Math.abs(amount) <= MAX_MULTIPLE ? 's' : 'ms')!.css;

/** What a value probably means, if that is not what it would be read as. */
function probably(path: string, { value, type }: Typed, source: Source): Typed | undefined {
  const kind = canonicalType(type);
  if (kind === 'typography' && isRecord(value)) {
    const key = 'fontSizes' in value ? 'fontSizes' : 'fontSize';
    const size = inRem(value[key]);
    return size ? { value: { ...value, [key]: size }, type } : undefined;
  }
  const isUnitless = kind === 'number' || (isVague(kind) && kind !== 'text');
  if (!isUnitless && !/^(fontSize|dimension|sizing)$/.test(kind)) return;
  const amounts = bareAmounts(value);
  if (!amounts.length) return;

  const isWhole = amounts.every(Number.isInteger);
  const role =
    roleOf(path) ??
    (isWhole && source.$mayBeSize && !isScopedTo(source, /^OPACITY$/) ? 'size' : undefined);
  if (role === 'time' && isUnitless && amounts.length === 1)
    return { value: asTime(amounts[0]!), type: 'duration', bare: value };
  // Figma counts opacity in percent, where CSS takes anything from 1 up for opaque.
  if (role === 'opacity') {
    const isPercentage = amounts.length === 1 && amounts[0]! > 1 && amounts[0]! <= 100;
    return isPercentage ? { value: `${amounts[0]}%`, type: 'opacity', bare: value } : undefined;
  }
  if (role === 'plain number' || role === 'time' || !amounts.some(Boolean)) return;
  const size = (kind === 'fontSize' || role === 'font size') && inRem(value);
  if (size) return { value: size, type, bare: value };
  if (role === 'line height' && amounts[0]! <= MAX_MULTIPLE) {
    return isUnitless ? undefined : { value, type: 'lineHeight' };
  }
  // A radius of 0.5 is half of the box, and no unit would make it that.
  const isShare = /radius/i.test(path) && amounts.every((amount) => amount < 1);
  if (role && isUnitless && !isShare) {
    const sides = amounts.map((amount) => known(amount, amount ? 'px' : '')!.css);
    return { value: sides.join(' '), type: sides.length > 1 ? 'spacing' : type, bare: value };
  }
}

/** A value with the unit that its path implies, or else as it is, with a note taken. */
export function inferSize(path: string, typed: Typed, source: Source, reading: Reading): Typed {
  const inferred = probably(path, typed, source);
  if (inferred && !reading.infersUnits) reading.note(BARE_SIZES, path);
  return (reading.infersUnits && inferred) || typed;
}
