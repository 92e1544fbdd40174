/* The first-paint script is kept as text, so that no compiler or minifier of the app's changes it. */

/** JavaScript for a value, with nothing in it that ends a `<script>` element. */
export const literalOf = (value: unknown): string =>
  JSON.stringify(value).replaceAll('<', '\\u003c');

/** The same code without the white space beside its punctuation. */
export const compact = (code: string): string => code.replace(/\s*([^\w\s"])\s*/g, '$1').trim();
