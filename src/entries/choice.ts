export type { ThemeChoiceOptions } from '../choice/options.js';
export { ThemeChoice, type ChoiceState } from '../choice/theme-choice.js';
export type { ThemeStorage } from '../choice/storage.js';
export type { AxisNames, ThemeName, ThemeNames, TokenNames } from '../choice/names.js';
