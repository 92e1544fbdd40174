import { ThemeError, type ErrorPlace } from './errors.js';

const MEGABYTE = 2 ** 20;

export const MAX_DEPTH = 128;
export const MAX_TOKENS = 20_000;
/** A group's name is repeated in each of its tokens, and maps are slow with very long keys. */
export const MAX_NAME_LENGTH = 2000;
export const MAX_AXES = 32;
export const MAX_AXIS_VALUES = 1000;
export const MAX_RULES = 1_000_000;
/** These take several times the memory of other rules. */
export const MAX_ROOT_RULES = 200_000;
const MAX_ADDITIONS = 50_000;
export const MAX_CSS_LENGTH = 8 * MEGABYTE;
export const MAX_VALUE_LENGTH = MEGABYTE;
export const MAX_OUTPUT_LENGTH = 64 * MEGABYTE;

/** Problems reported for one stylesheet. A file that is not CSS at all would have no end of them. */
export const MAX_REPORTS = 100;

export function limitError(subject: string, limit: number, place?: ErrorPlace): ThemeError {
  const amount = limit % MEGABYTE ? limit.toLocaleString('en') : `${limit / MEGABYTE} MB`;
  return new ThemeError('limit', `${subject} is over the limit of ${amount}`, place);
}

export function checkLimit(
  subject: string,
  amount: number,
  limit: number,
  place?: ErrorPlace,
): void {
  if (amount > limit) throw limitError(subject, limit, place);
}

/** For the rules or declarations that one step of scoping adds, in the room that `others` leave. */
export const checkAdditions = (count: number, others = 0): void =>
  checkLimit(
    'The number of added rules',
    count,
    Math.floor(MAX_ADDITIONS * Math.max(0.02, 1 - others / MAX_RULES)),
  );
