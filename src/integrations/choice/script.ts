import { storedChoiceScript } from '../../choice/first-paint/stored.js';
import { choiceScript } from '../../choice/first-paint/script.js';
import { parseOptions, type ThemeChoiceOptions } from '../../choice/options.js';

/** Only a server's page needs the script, so package.json replaces this file in a browser. */
export const scriptOf = (options: ThemeChoiceOptions): string =>
  storedChoiceScript(options) + choiceScript(options, parseOptions(options));
