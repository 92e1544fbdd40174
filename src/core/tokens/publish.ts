import { checkLimit, MAX_OUTPUT_LENGTH } from '../limits.js';
import { escapeName } from '../syntax/characters.js';

/** Custom property declarations for checked values, by name without the leading `--`. */
export function declarationsOf(values: Iterable<readonly [name: string, value: string]>): string {
  let text = '';
  for (const [name, value] of values) {
    text += `--${escapeName(name)}:${value};`;
    checkLimit('Output', text.length, MAX_OUTPUT_LENGTH);
  }
  return text;
}
