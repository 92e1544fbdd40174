import assert from 'node:assert/strict';
import { test } from 'node:test';
import { differenceEuclidean, formatHex, oklch, wcagLuminance } from 'culori';
import { createThemes } from 'theme-provider-element/brand';
import { leastDistance, pairsOf } from './vision.js';

const FILLS = [
  ...'card popover primary secondary muted accent destructive success warning'.split(' '),
  ...['sidebar', 'sidebar-primary', 'sidebar-accent'],
];
const SURFACES = ['background', 'card', 'sidebar', 'popover', 'muted'];
/** The least OKLab distances that the docs promise, with full colour vision and without. */
const APART = {
  destructive: { normal: [0.14, 0.08], high: [0.09, 0.055] },
  charts: [0.11, 0.06],
  link: 0.07,
};
const range = (length) => Array.from({ length }, (_, index) => index);
const hex = (...channels) => `#${Buffer.from(channels).toString('hex')}`;
const cube = (levels) =>
  levels.flatMap((r) => levels.flatMap((g) => levels.map((b) => hex(r, g, b))));
const distance = differenceEuclidean('oklab');

/** Black, white and 14 greys are among them. */
const GRID = cube(range(16).map((step) => step * 17));
const WEB_SAFE = cube(range(6).map((step) => step * 51));
/** Where a hue is hardest to keep. */
const NEAR_GREYS = [...cube([0, 1, 3]), ...cube([252, 254, 255]), ...cube([126, 127, 129])];

const luminances = new Map();
function ratio(...colors) {
  const [one, other] = colors.map((color) => {
    if (!luminances.has(color)) luminances.set(color, wcagLuminance(color) + 0.05);
    return luminances.get(color);
  });
  return Math.max(one / other, other / one);
}

const passesAsPrimary = (color, { background, card }, textRatio) =>
  Math.min(ratio(color, background), ratio(color, card)) >= 3 &&
  Math.max(ratio(color, '#000000'), ratio(color, '#ffffff')) >= textRatio;

function hueChange(one, other) {
  const [from, to] = [oklch(one).h, oklch(other).h];
  if (from === undefined || to === undefined) return from === to ? 0 : Infinity;
  return Math.min(Math.abs(from - to), 360 - Math.abs(from - to));
}

const CHARTS = range(5).map((index) => `chart-${index + 1}`);
const textRatioOf = ({ contrast }) => (contrast === 'high' ? 7 : 4.5);

function contrastShortfalls(tokens, options) {
  const text = textRatioOf(options);
  const branded = options.secondary ? ['primary', 'secondary'] : ['primary'];
  const onSurfaces = (names, least) =>
    names.flatMap((name) =>
      ['background', 'card', 'sidebar'].map((ground) => [name, ground, least]),
    );
  return [
    ...FILLS.map((fill) => [`${fill}-foreground`, fill, text]),
    ...onSurfaces(['foreground', 'muted-foreground', 'link', 'destructive', 'success'], text),
    ...onSurfaces(['ring', 'sidebar-ring', 'input', ...CHARTS], 3),
    ...onSurfaces(options.fill === 'brand' ? [] : [...branded, 'sidebar-primary'], 3),
    ...branded.flatMap((name) => [
      [`${name}-foreground`, `${name}-hover`, text],
      ...onSurfaces([`${name}-border`], 3),
      ...(options.fill === 'text' ? SURFACES : []).map((ground) => [name, ground, text]),
    ]),
  ].filter(([one, other, least]) => !(ratio(tokens[one], tokens[other]) >= least));
}

function mustBeKept(tokens, scheme, options) {
  const { brand, fill } = options;
  const text = textRatioOf(options);
  if (fill === 'brand') return Math.max(ratio(brand, '#000000'), ratio(brand, '#ffffff')) >= text;
  const { l, c } = oklch(brand);
  const looksDisabled = c < 0.045 && (scheme === 'light' ? l > 0.565 : l < 0.78);
  if (fill === 'text' && SURFACES.some((ground) => ratio(brand, tokens[ground]) < text))
    return false;
  return !looksDisabled && passesAsPrimary(brand, tokens, text);
}

function brandShortfalls(tokens, scheme, options) {
  const { brand } = options;
  const scale = range(12).map((index) => tokens[`brand-${index + 1}`]);
  const steps = scale.map((color) => ratio(color, scheme === 'light' ? '#ffffff' : '#000000'));
  const found = [];
  if (!Object.values(tokens).every((color) => /^#[\da-f]{6}$/.test(color))) found.push('not hex');
  if (mustBeKept(tokens, scheme, options) && tokens.primary !== brand) found.push('not kept');
  if (hueChange(brand, tokens.primary) > 4) found.push('another hue');
  if (hueChange(brand, tokens['primary-border']) > 4) found.push('an edge of another hue');
  if (tokens['primary-hover'] === tokens.primary) found.push('no hover');
  if (!scale.includes(brand)) found.push('not in the scale');
  if (steps.some((step, index) => step <= steps[index - 1])) found.push('scale out of order');
  return found;
}

function secondaryShortfalls(tokens, scheme, options) {
  const { secondary } = options;
  if (!secondary) return [];
  const found = [];
  if (
    mustBeKept(tokens, scheme, { ...options, brand: secondary }) &&
    tokens.secondary !== secondary
  )
    found.push('secondary not kept');
  if (hueChange(secondary, tokens.secondary) > 4) found.push('secondary of another hue');
  if (oklch(tokens['chart-2']).c > 0.045 && hueChange(secondary, tokens['chart-2']) > 10)
    found.push('chart-2 of another hue');
  return found;
}

function lookalikes(tokens, { contrast }) {
  return [
    ['primary', 'destructive', APART.destructive[contrast]],
    ...pairsOf(CHARTS).map((pair) => [...pair, APART.charts]),
    ...['foreground', 'muted-foreground'].map((text) => ['link', text, [APART.link, 0]]),
  ].filter(
    ([one, other, [full, colorBlind]]) =>
      distance(tokens[one], tokens[other]) < full ||
      leastDistance(tokens[one], tokens[other]) < colorBlind,
  );
}

const shortfalls = (options) =>
  Object.entries(createThemes(options)).flatMap(([scheme, tokens]) =>
    [
      ...contrastShortfalls(tokens, options),
      ...brandShortfalls(tokens, scheme, options),
      ...secondaryShortfalls(tokens, scheme, options),
      ...lookalikes(tokens, options),
    ].map((problem) => `${JSON.stringify(options)} ${scheme}: ${problem}`),
  );

for (const contrast of ['normal', 'high']) {
  for (const fill of ['auto', 'brand']) {
    const setting = `at ${contrast} contrast with the ${fill} fill`;

    test(`every guarantee holds for ${GRID.length} colours and near greys, ${setting}`, () => {
      assert.deepEqual(
        [...GRID, ...NEAR_GREYS].flatMap((brand) => shortfalls({ brand, contrast, fill })),
        [],
      );
    });

    test(`they hold for any neutral, ${setting}`, () => {
      const brandFor = (index) => GRID[(index * 97) % GRID.length];
      assert.deepEqual(
        WEB_SAFE.flatMap((neutral, index) =>
          shortfalls({ brand: brandFor(index), neutral, contrast, fill }),
        ),
        [],
      );
    });
  }
}

for (const contrast of ['normal', 'high']) {
  test(`they hold with the text fill, at ${contrast} contrast`, () => {
    const brands = [...GRID.filter((_, index) => index % 5 === 0), ...NEAR_GREYS];
    assert.deepEqual(
      brands.flatMap((brand) => shortfalls({ brand, contrast, fill: 'text' })),
      [],
    );
  });

  test(`they hold for a second colour, even the brand itself, at ${contrast} contrast`, () => {
    const cases = WEB_SAFE.flatMap((secondary, index) =>
      [GRID[(index * 97) % GRID.length], secondary].map((brand) => ({
        brand,
        secondary,
        contrast,
        fill: ['auto', 'brand', 'text'][index % 3],
      })),
    );
    assert.deepEqual(cases.flatMap(shortfalls), []);
  });
}

test('the light primary is within 0.08 of a web-safe brand, on average', () => {
  const distances = WEB_SAFE.map((brand) => distance(brand, createThemes({ brand }).light.primary));
  assert.ok(distances.reduce((sum, each) => sum + each) / WEB_SAFE.length <= 0.08);
});

test('no colour of its hue that passes is visibly nearer than the primary', () => {
  const CASES = {
    light: ['#ffcc00', '#39ff14', '#ffb6d0', '#00ffff'],
    dark: ['#0a1f5c', '#6b0000'],
  };
  for (const [scheme, brands] of Object.entries(CASES)) {
    for (const brand of brands) {
      const tokens = createThemes({ brand })[scheme];
      const limit = distance(brand, tokens.primary) - 0.002;
      const { l, h } = oklch(tokens.primary);
      const rivals = range(20).flatMap((lightness) =>
        range(40).flatMap((chroma) =>
          [-3, 0, 3].map((turn) =>
            formatHex({
              mode: 'oklch',
              l: l + (lightness - 10) / 400,
              c: chroma / 140,
              h: h + turn,
            }),
          ),
        ),
      );
      const passing = rivals.filter(
        (color) => passesAsPrimary(color, tokens, 4.5) && hueChange(brand, color) <= 4,
      );
      assert.ok(passing.length > 50);
      assert.deepEqual(
        passing.filter((color) => distance(brand, color) < limit),
        [],
        brand,
      );
    }
  }
});
