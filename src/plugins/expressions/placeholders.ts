import { checkLimit, MAX_VALUE_LENGTH } from '../../core/limits.js';

/** What a name between two `%` stands for: text, `undefined` for nothing, or `false` if unknown. */
export type ReadPlaceholder = (name: string) => string | undefined | false;

/** Replaces each known `%name%`. Any other `%`, as in `50%` or `a%20b%20c`, stays. */
export function fillPlaceholders(text: string, read: ReadPlaceholder): string | undefined {
  const pieces = text.split('%');
  let filled = pieces[0]!;
  for (let index = 1; index < pieces.length; index++) {
    const name = pieces[index]!;
    // `%1%2` is for `printf`.
    const canBeName = index < pieces.length - 1 && /\D/.test(name);
    const value = canBeName && read(name);
    if (value === undefined) return;
    if (value === false) {
      filled += `%${name}`;
    } else {
      filled += value + pieces[++index]!;
      checkLimit(`Text with %${name}%`, filled.length, MAX_VALUE_LENGTH);
    }
  }
  return filled;
}
