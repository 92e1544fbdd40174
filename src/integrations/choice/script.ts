import { notesScript } from '../../choice/first-paint/stored.js';
import { choiceScript } from '../../choice/first-paint/script.js';
import { readOptions, type ThemeChoiceOptions } from '../../choice/options.js';

/** The `browser` field of package.json replaces this file: only a server's page needs the script. */
export const scriptOf = (options: ThemeChoiceOptions): string =>
  notesScript(options) + choiceScript(options, readOptions(options));
