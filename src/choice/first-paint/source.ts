/* The first-paint script is kept as text, so that no compiler or minifier of the app's changes it. */

/** Attributes by name. `null` and `undefined` give none. */
export type ScriptProps = Readonly<Record<string, string | number | boolean | null | undefined>>;

/** Writes a value as JavaScript that cannot end a `<script>` element. */
export const literalOf = (value: unknown): string =>
  JSON.stringify(value).replaceAll('<', '\\u003c');

/** Removes the white space beside the punctuation of some code. */
export const compact = (code: string): string =>
  code
    .replace(/\s+/g, ' ')
    .replace(/ ?([^\w "]) ?/g, '$1')
    .trim();
