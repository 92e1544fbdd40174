import type { ThemeError } from '../../core/errors.js';
import type { Known } from '../values/quantity.js';

export interface TokenRule {
  /** As `@property` spells it: `'<color>'`, `'<length> | none'`. */
  syntax: string;
  /** For a token that is absent, or does not fit. */
  default?: string | number;
  /**
   * A bare number is in `px`, `%`, `ms` or `deg`, by the first type of the syntax that has bounds.
   * A `rem` counts as 16px.
   */
  min?: string | number;
  max?: string | number;
  /** Where a `<url>` may point, such as `'https://cdn.example.com'`. */
  origins?: readonly string[];
  /** The address against which a relative `<url>` is resolved. Its origin is allowed too. */
  base?: string;
  /** The only values allowed, such as the fonts that the site has. */
  oneOf?: readonly (string | number)[];
  /** The least opacity of a `<color>`, from 0 to 1. */
  minAlpha?: number;
  /** The name of the field in `<theme-editor>`. */
  label?: string;
  /** A line of help under that field. */
  hint?: string;
}

/** The tokens that a site allows, by flat name. */
export type ThemeSchema = Readonly<Record<string, string | TokenRule>>;

type Flat<Name> = Name extends `--${infer Rest}` ? Rest : Name;

type WithDefault<Schema> = {
  [Name in keyof Schema]: Schema[Name] extends { default: string | number } ? Name : never;
}[keyof Schema];

export interface CheckedTheme<Schema extends ThemeSchema> {
  /** A token with a default is always there. */
  tokens: { -readonly [Name in WithDefault<Schema> as Flat<Name>]: string } & {
    -readonly [Name in Exclude<keyof Schema, WithDefault<Schema>> as Flat<Name>]?: string;
  };
  problems: ThemeError[];
}

/** The CSS to let through, or why a value of the right type is not allowed. */
export type Verdict = { css: string } | { refusal: string };

export interface Restrictions {
  min?: Known;
  max?: Known;
  origins: string[];
  base?: string;
  minAlpha?: number;
}
