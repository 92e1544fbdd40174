import { readJson } from '../core/entries.js';
import { placeOf, ThemeError } from '../core/errors.js';

const ESCAPE = /\\["\\/bfnrtu]/g;
/** Matches a string whose escapes have been blanked out. */
const STRING = /"[^"\\\n]*"/g;

/**
 * The first mistake in JSON whose valid strings are blanked out: a character that JSON has no use
 * for, a comma with nothing after it, or two values with no comma between them.
 */
const MISTAKE = /[^\s\d~.+\-,:[\]{}eEtrufalsn]|,(?=\s*[,\]}])|[~[{](?<=[~\d\]}el]\s+.)/;

/** `readJson` with an error that names the place, which not every engine's own does. */
export function parseJson(source: string, url?: string): unknown {
  const text = source.replace(/^\ufeff/, '');
  try {
    return readJson(text);
  } catch (error) {
    const blanked = text.replace(ESCAPE, '__').replace(STRING, ({ length }) => '~'.repeat(length));
    const mistake = MISTAKE.exec(blanked);
    const hints: Record<string, string> = { '/': 'a comment', ',': 'a trailing comma' };
    const cause = mistake
      ? `found ${hints[mistake[0]] ?? `an unexpected ${text[mistake.index]}`}`
      : (error as Error).message;
    const place = mistake ? placeOf({ text, url }, mistake.index) : { url };
    throw new ThemeError('invalid-json', `Invalid JSON: ${cause}`, place);
  }
}
