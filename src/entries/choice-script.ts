import { ThemeChoice } from '../choice/page/theme-choice.js';

// The script's `data-*` attributes are the options. Some hosts add others to every script.
const options = Object.entries(document.currentScript?.dataset ?? {}).filter(
  ([name]) => !/^(cfasync|turbo|astro|cookie(consent|category))/.test(name),
);

Object.assign(window, { themeChoice: new ThemeChoice(Object.fromEntries(options)) });
