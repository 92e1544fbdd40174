export type { ThemeChoiceOptions } from '../choice/page/options.js';
export { ThemeChoice, type ChoiceState } from '../choice/page/theme-choice.js';
export type { ThemeStorage } from '../choice/storage.js';
export type { AxisNames, ThemeName, ThemeNames, TokenNames } from '../choice/names.js';
