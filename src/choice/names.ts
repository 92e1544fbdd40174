/* eslint-disable @typescript-eslint/no-empty-object-type -- An app fills these in. */

/** An app lists its themes here, as in `{ light: true; dark: true }`, to have names checked. */
export interface ThemeNames {}
/** An app lists its axes here with their values, as in `{ density: 'cosy' | 'compact' }`. */
export interface AxisNames {}
/** An app lists its tokens here, as in `{ accent: true }`. */
export interface TokenNames {}

type Declared<Names, Known, Otherwise = string> = [keyof Names] extends [never] ? Otherwise : Known;

export type ThemeName = Declared<ThemeNames, keyof ThemeNames | 'system'>;
export type AxisName = Declared<AxisNames, keyof AxisNames>;
export type AxisValueName<Axis> = Axis extends keyof AxisNames
  ? AxisNames[Axis] | 'system'
  : string;

type AnyNames = Record<string, string>;

export type ResolvedAxes = Readonly<Declared<AxisNames, Partial<AxisNames>, AnyNames>>;
export type Tokens = Readonly<Declared<TokenNames, Record<keyof TokenNames, string>, AnyNames>>;

/** The functions with which the visitor chooses. */
export interface ThemeSetters {
  /** Switches to a named theme or `"system"`, and stores the choice. */
  setTheme: (name: ThemeName) => void;
  /** Switches an axis to one of its values or `"system"`, and stores the choice. */
  setAxis: <Axis extends AxisName>(axis: Axis, value: AxisValueName<Axis>) => void;
}
