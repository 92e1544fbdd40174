import { rounded } from '../authoring/brand/oklch.js';
import { formatColor, fromRgb } from '../authoring/colors/color.js';
import { readColor } from '../authoring/colors/read-color.js';
import { inPixels, withoutNoise } from '../authoring/schema/bounds.js';
import { checkValue, shortened } from '../authoring/schema/check-theme.js';
import { NUMERIC_TYPES } from '../authoring/schema/data-types.js';
import type { Rule } from '../authoring/schema/rule.js';
import { evaluate } from '../authoring/values/arithmetic.js';
import { isKnown, known } from '../authoring/values/quantity.js';
import { convert } from '../authoring/values/units.js';
import { urlIn } from '../core/syntax/urls.js';
import { format, type Messages } from './messages.js';
import { passes } from './settings.js';

/** Finished text that was refused, and why. */
export interface Slip {
  text: string;
  refusal: string;
}

/** Text in a field that is not the setting's value: it is still being typed, or was refused. */
export interface Draft {
  text: string;
  slip?: Slip;
}

export interface Slider {
  min: number;
  max: number;
  step: number;
  unit: string;
  /** Where a value lies on the slider. A keyword lies nowhere. */
  position?: number;
}

/** A slider's step is the largest power of ten that gives it this many positions. */
const MIN_STEPS = 16;

/** Gives `button-text` as "Button text". */
export const asWords = (name: string): string =>
  name.replace(/[-_]+/g, ' ').replace(/^./, (letter) => letter.toUpperCase());

/** The types of which a rule takes one value, and not a list. */
const singleTypes = ({ alternatives }: Rule): string[] =>
  alternatives.flatMap((each) => ('type' in each && !each.multiplier ? each.type : []));

/** All the values that a rule allows, if they can be listed. */
export function choicesOf({ alternatives, oneOf }: Rule): string[] | undefined {
  const keywords = alternatives.flatMap((each) => ('keyword' in each ? each.keyword : []));
  return oneOf ?? (keywords.length === alternatives.length ? keywords : undefined);
}

export const takesColor = (rule: Rule): boolean => singleTypes(rule).includes('color');

/** A colour as a picker needs it: opaque, and in hex. */
export function asHex(value = ''): string | undefined {
  const channels = readColor(value);
  return channels && formatColor(rounded(fromRgb(channels)));
}

function amountIn(unit: string, text: string): number | undefined {
  const quantity = evaluate(text);
  if (!quantity || !isKnown(quantity)) return;
  if (!quantity.amount) return 0;
  const [value, one] = [inPixels(quantity), inPixels(known(1, unit)!)];
  const amount = convert(value.amount, value.unit, one.unit);
  return amount && withoutNoise(amount / one.amount);
}

/** A number with both bounds has a slider, in the unit of its maximum. */
export function sliderOf(rule: Rule, value = ''): Slider | undefined {
  const type = singleTypes(rule).find((each) => NUMERIC_TYPES.has(each));
  if (!type || !rule.min || !rule.max) return;
  const { unit } = rule.max.amount ? rule.max : rule.min;
  const [min, max] = [amountIn(unit, rule.min.css), rule.max.amount];
  if (min === undefined || min >= max) return;
  const fitting = Number(`1e${Math.floor(Math.log10((max - min) / MIN_STEPS))}`);
  const isWhole = type === 'integer' || (unit === 'px' && max - min >= 4);
  const step = isWhole ? Math.max(fitting, 1) : fitting;
  return { min, max, step, unit, position: amountIn(unit, value) };
}

/** Shows an address without its `url()`, where the bare address means the same. */
export function asText(value: string, rule: Rule): string {
  const address = value.startsWith('url(') && urlIn(value);
  return address && passes(address, rule) ? address : value;
}

/** Shows a keyword as words, and a font stack by its first name. */
export function choiceText(name: string, value: string, rule: Rule, messages: Messages): string {
  const isKeyword = rule.alternatives.some((each) => 'keyword' in each && each.keyword === value);
  const isFont = singleTypes(rule).includes('font-family');
  const text = isFont ? value.split(',')[0]!.replaceAll('"', '') : asText(value, rule);
  return messages[`${name}.${value}`] ?? (isKeyword ? asWords(value) : text);
}

/** Says why finished text cannot be taken. An empty field is no slip: it asks for the default. */
export function refusalOf(text: string, rule: Rule): string | undefined {
  const verdict = text ? checkValue(text, rule) : undefined;
  if (!verdict || 'css' in verdict) return;
  // A customer does not know the notation of a syntax.
  const plainly = rule.syntax === '<color>' ? 'is not a colour' : 'cannot be used here';
  return verdict.refusal.replace(`does not fit ${rule.syntax}`, plainly);
}

export const slipMessage = ({ text, refusal }: Slip, messages: Messages): string =>
  format(messages.invalid, { value: shortened(text), problem: refusal });
