import { checkOptionName } from '../choice/options.js';
import { ThemeChoice } from '../choice/theme-choice.js';
import { attempt, warn } from '../core/errors.js';

/** Hosts add `data-*` attributes of their own to a script. These are known not to be misspellings. */
const OF_HOSTS = /^(cfasync|turbo|astro|cookie(consent|category))/;

const options: Record<string, string | undefined> = {};
for (const [name, value] of Object.entries(document.currentScript?.dataset ?? {})) {
  if (OF_HOSTS.test(name)) continue;
  attempt(() => {
    checkOptionName(name);
    options[name] = value;
  }, warn);
}

Object.assign(window, { themeChoice: new ThemeChoice(options) });
