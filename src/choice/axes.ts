import { entriesOf } from '../core/entries.js';
import { attempt, checkKnown, ThemeError, type Report } from '../core/errors.js';
import { SYSTEM } from './theme-set.js';

/** A value for each axis: `{ density: 'compact' }`, or as text `"density:compact brand:zen"`. */
export type AxesInput = string | Readonly<Record<string, string | undefined>>;

/** A value of an axis, without its tokens. */
export interface AxisValue {
  /** While this media query matches, the value is the system's choice. */
  media?: string;
  label?: string;
  icon?: string;
}

/** An axis is a choice that is independent of the theme, such as density. */
export interface Axis<Value extends AxisValue = AxisValue> {
  values: Map<string, Value>;
  default?: string;
  attribute?: string;
}

/** Themes may be a customer's, so an axis gets no attribute that does anything by itself. */
const HARMLESS_ATTRIBUTES = /^(\s*(class|data-(?!tp-|theme-server)[\w-]+)(?!\S))*\s*$/;

/** Reads an axis's definition, and throws if it is malformed. */
export function readAxis<Value extends AxisValue>(
  input: unknown,
  name: string,
  readValue: (value: unknown, name: string) => Value,
): Axis<Value> {
  const subject = `axis "${name}"`;
  const { values, default: given, attribute } = Object(input) as Record<string, string | undefined>;
  const entries = entriesOf(values, `The values of ${subject}`);
  const axis = {
    values: new Map(entries.map(([each, value]) => [each, readValue(value, each)])),
    // A name such as `100` is easily written as a number.
    default: given?.toString(),
    attribute: attribute ? `${attribute}` : undefined,
  };
  const problem =
    (!entries.length && 'has no values') ||
    (entries.some(([each]) => !each || each === SYSTEM) && 'has a value named "" or "system"') ||
    (!HARMLESS_ATTRIBUTES.test(attribute ?? '') && 'can only write to class or data-* attributes');
  if (problem) throw new ThemeError('invalid-theme', `The ${subject} ${problem}`);
  if (given !== undefined) checkAxisValue(new Map([[name, axis]]), name, axis.default!);
  return axis;
}

export function readAxesInput(input?: AxesInput | null): Map<string, string | undefined> {
  if (typeof input !== 'string') return new Map(Object.entries(input ?? {}));
  const pairs = input.replace(/:\s+/g, ':').match(/[^\s,]+/g);
  return new Map(pairs?.map((pair) => pair.split(':') as [string, string]));
}

export function checkAxisValue(axes: ReadonlyMap<string, Axis>, name: string, value: string): void {
  checkKnown('unknown-axis', 'axis', name, [...axes.keys()]);
  checkKnown('unknown-axis', name, value, [...axes.get(name)!.values.keys(), SYSTEM]);
}

/** Reads the `axes` option. An unknown axis or value is reported and left out. */
export function readAxisValues(
  input: AxesInput | undefined,
  axes: ReadonlyMap<string, Axis>,
  report: Report,
): Map<string, string> {
  const requested = new Map<string, string>();
  readAxesInput(input).forEach((value, name) => {
    if (value === undefined && typeof input !== 'string') return;
    attempt(() => {
      checkAxisValue(axes, name, value ?? '');
      requested.set(name, value!);
    }, report);
  });
  return requested;
}
