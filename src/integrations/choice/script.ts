import { storedChoiceScript } from '../../choice/first-paint/stored.js';
import { choiceScript } from '../../choice/first-paint/script.js';
import { parseOptions, type ThemeChoiceOptions } from '../../choice/options.js';

/** The `browser` field of package.json replaces this file: only a server's page needs the script. */
export const scriptOf = (options: ThemeChoiceOptions): string =>
  storedChoiceScript(options) + choiceScript(options, parseOptions(options));
