/* Inputs that a server could multiply, shared by the tests and the benchmark. */
import { range } from '../../core/large-inputs.js';

const record = (length, make) => Object.fromEntries(range(length, make));
const rules = (count, declare) => range(count, (n) => `.c${n}{${declare(n)}}`).join('');
const lightAndDark = (tokens) => ({
  light: { ink: 'red', ...tokens },
  dark: { ink: 'blue', ...tokens },
});
const withAxes = (axes, tokens) => ({ themes: lightAndDark(tokens), axes });
const brands = (count, tokensOf) => ({
  brand: { values: record(count, (n) => [`v${n}`, tokensOf(n)]) },
});
const namedThemes = (count) => record(count, (n) => [`n${n}`, { ink: `#${100 + n}` }]);

/** Each axis has a value with `media`, and with a token that only that value sets. */
export const mediaAxes = (count) =>
  withAxes(
    record(count, (n) => [
      `a${n}`,
      { values: { off: {}, on: { media: `(width > ${n}px)`, vars: { [`t${n}`]: '1px' } } } },
    ]),
  );

/** Each takes a scale, up to 10, and gives options for `renderTheme`. */
export const sums = {
  'axes with media, each in its own rule': (scale) => ({
    css: rules(3 * scale, (n) => `top:var(--t${n})`),
    themes: mediaAxes(3 * scale),
  }),
  'axes with media, all in one rule': (scale) => ({
    css: `@layer a{b{${range(3 * scale, (n) => `--p${n}:var(--t${n});top:var(--p${n});`).join('')}}}`,
    themes: mediaAxes(3 * scale),
  }),
  'axes with media, all in one value': (scale) => ({
    css: `b{top:calc(${range(3 * scale, (n) => `var(--t${n},0px)`).join(' + ')})}`,
    themes: mediaAxes(3 * scale),
  }),
  'axes with media, each in a media query': (scale) => ({
    css: `@layer a{${range(3 * scale, (n) => `@media (width > var(--t${n})){b{top:0}}`).join('')}}`,
    themes: mediaAxes(3 * scale),
  }),
  'values that use var(), and tokens': (scale) => ({
    css: 'b{color:var(--ink)}',
    themes: withAxes(
      brands(20 * scale, (n) => ({ ink: `var(--t${n})` })),
      record(200 * scale, (n) => [`t${n}`, '#123']),
    ),
  }),
  'values, and tokens and rules that follow them': (scale) => ({
    css: rules(200 * scale, (n) => `color:var(--t${n})`),
    themes: withAxes(
      brands(20 * scale, (n) => ({ ink: `#${100 + n}` })),
      record(200 * scale, (n) => [`t${n}`, 'var(--ink)']),
    ),
  }),
  'values, and rules for a token that the default lacks': (scale) => ({
    css: rules(50 * scale, () => 'top:0;color:var(--accent)'),
    themes: withAxes(brands(20 * scale, (n) => (n ? { accent: `#${100 + n}` } : {}))),
  }),
  'values and themes': (scale) => ({
    css: 'b{color:var(--ink);top:var(--gap)}',
    themes: {
      themes: namedThemes(20 * scale),
      axes: brands(20 * scale, (n) => ({ gap: `${n}px`, line: 'var(--ink)' })),
    },
  }),
  'themes and rules': (scale) => ({
    css: rules(200 * scale, () => 'color:var(--ink)'),
    themes: namedThemes(20 * scale),
  }),
  'a run of letters in one theme, under isolate': (scale) => ({
    css: 'b{background:var(--logo)}',
    themes: {
      light: { logo: `url(data:image/png;base64,${'a'.repeat(40_000 * scale)})` },
      dark: {},
    },
    isolate: true,
  }),
};

/** Renders providers inside each other, each with its own key. Only the dark theme has a radius. */
export function renderNested(renderTheme, depth, css = 'b{color:var(--ink)}') {
  const themes = { light: { ink: 'red' }, dark: { ink: 'blue', radius: '1px' } };
  const all = [renderTheme({ css, themes, storageKey: 'k0' })];
  while (all.length < depth)
    all.push(renderTheme({ storageKey: `k${all.length}`, outer: all.at(-1) }));
  return all;
}
