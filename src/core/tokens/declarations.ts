import { checkLimit, MAX_OUTPUT_LENGTH } from '../limits.js';
import { escapeName } from '../syntax/characters.js';
import type { TokenMap } from './flatten.js';

/** A custom property's declaration, for a checked value and a name without the leading `--`. */
export const declarationOf = (name: string, value: string): string =>
  `--${escapeName(name)}:${value};`;

export function declarationsOf(tokens: TokenMap): string {
  let text = '';
  tokens.forEach((value, name) => {
    text += declarationOf(name, value);
    checkLimit('Output', text.length, MAX_OUTPUT_LENGTH);
  });
  return text;
}
