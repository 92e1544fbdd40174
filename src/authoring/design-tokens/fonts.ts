import { quote, unquote } from '../../core/syntax/characters.js';

const WEIGHTS: Record<string, number> = {
  thin: 100,
  hairline: 100,
  'extra-light': 200,
  'ultra-light': 200,
  light: 300,
  normal: 400,
  regular: 400,
  book: 400,
  medium: 500,
  'semi-bold': 600,
  'demi-bold': 600,
  bold: 700,
  'extra-bold': 800,
  'ultra-bold': 800,
  black: 900,
  heavy: 900,
  'extra-black': 950,
  'ultra-black': 950,
};

/** Exporters often put a whole CSS font stack where the format has one name. */
const NAME_IN_STACK = /("[^"]*"|'[^']*'|[^,\s])[^,]*/g;
const QUOTED = /^(["']).*\1$/;
/** Generic families work only without quotes, and reserved words only with them. */
const NEEDS_NO_QUOTES = /^(?!inherit|initial|unset|revert|default)-?[a-z][\w-]*$/i;

export function formatFontWeight(value: unknown): string | undefined {
  const weight = typeof value === 'string' ? (WEIGHTS[value] ?? +value) : value;
  if (typeof weight === 'number' && weight >= 1 && weight <= 1000) return `${weight}`;
}

export function formatFontFamily(value: unknown): string | undefined {
  const stacks = [value].flat();
  if (!stacks.every((stack) => typeof stack === 'string')) return;
  const names = stacks.flatMap((stack) => stack.match(NAME_IN_STACK) ?? []);
  if (!names.length) return;
  return names
    .map((name) => name.trim())
    .map((name) =>
      NEEDS_NO_QUOTES.test(name) ? name : quote(QUOTED.test(name) ? unquote(name) : name),
    )
    .join(', ');
}
