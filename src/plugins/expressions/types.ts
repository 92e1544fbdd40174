import type { TokenValue } from '../../core/tokens/flatten.js';

/** A theme's values. Groups nest freely: `{ colors: { primary } }` is `app.colors.primary`. */
export interface ThemeData {
  [name: string]: TokenValue;
}

/** What a custom function is told about the theme. */
export interface ThemeInfo {
  /** Empty, unless a `CSSProcessor` is calling. */
  name: string;
  namespace: string;
  /** A `CSSProcessor` passes the theme's own data. The plugin passes the flat tokens. */
  data: ThemeData;
}

/** A custom function. If it returns `null`, `undefined` or `''`, it yields nothing. */
export type APIFunction = (
  /** The call, as written. */
  expression: string,
  theme: ThemeInfo,
  /** The text of the stylesheet. */
  src: string,
  /** Where in `src` the expression's comment starts. */
  parserPos: number,
  /** The arguments, evaluated. */
  args: string[],
) => string | number | null | undefined | void;

/** A declaration that a theme overrides. */
export interface CSSOverride {
  /** The selector of its rule, before scoping. */
  name: string;
  prop: string;
  /** Without `!important`. */
  value: string;
  /** `name` and `prop`, joined by `|`. */
  key: string;
  important: boolean;
}
