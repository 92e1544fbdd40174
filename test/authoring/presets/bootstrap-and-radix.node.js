// The tests in a browser have five brands. These try the same pairs of colours with many more.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { blend, wcagContrast } from 'culori';
import { bootstrap, radix } from '../../../dist/entries/libraries.js';

const LEVELS = ['00', '44', '88', 'cc', 'ff'];
const BRANDS = LEVELS.flatMap((r) => LEVELS.flatMap((g) => LEVELS.map((b) => `#${r}${g}${b}`)));
const RATIOS = { normal: 4.5, high: 7 };

/** For each preset, the texts of a theme with the grounds that they lie on. */
const PAIRS = {
  bootstrap(theme, isDark) {
    const color = (name) => theme[`bs-${name}`].replace(/^\d.*/, 'rgb($&)');
    const subtle = color('primary-bg-subtle');
    const grounds = [...(isDark ? ['#212529', '#2b3035'] : ['#fff', '#f8f9fa']), subtle];
    const faint = blend([grounds[0], `rgba(${theme['bs-primary-text-rgb']}, 0.1)`]);
    return [
      [color('primary-contrast'), ['primary', 'primary-hover', 'primary-active'].map(color)],
      ['#fff', [color('primary-solid-rgb')]],
      [color('primary-text-emphasis'), [subtle]],
      [color('primary-text-rgb'), [...grounds, faint]],
      [color('primary-text-hover-rgb'), grounds],
      [color('link-color'), grounds],
      [color('link-hover-color'), [...grounds, isDark ? '#343a40' : '#e9ecef']],
    ];
  },
  radix(theme, isDark) {
    const step = (name) => theme[`indigo-${name}`];
    const surfaces = isDark ? ['#111113', '#18191b'] : ['#fff', '#f9f9fb'];
    const washes = surfaces.flatMap((surface) =>
      ['a2', 'a3', 'a4', 'a5', 'surface'].map((name) => blend([surface, step(name)])),
    );
    return [
      [step('contrast'), [9, 10, 'a9', 'indicator'].map(step)],
      ...[11, 12, 'a11', 'a12'].map((name) => [step(name), [...surfaces, ...washes]]),
    ];
  },
};

function* themesOf(preset, options) {
  for (const brand of BRANDS) {
    for (const [scheme, theme] of Object.entries(preset({ brand, ...options }).themes))
      yield [theme, scheme === 'dark', `${brand}, ${scheme}`];
  }
}

for (const [name, preset] of Object.entries({ bootstrap, radix })) {
  describe(`the preset ${name}, with ${BRANDS.length} brands`, () => {
    for (const [contrast, ratio] of Object.entries(RATIOS)) {
      for (const fill of [undefined, 'auto', 'brand', 'text']) {
        it(`has ${ratio}:1 with the ${fill ?? 'default'} fill`, () => {
          for (const [theme, isDark, label] of themesOf(preset, { contrast, fill })) {
            for (const [text, grounds] of PAIRS[name](theme, isDark)) {
              const worst = Math.min(...grounds.map((ground) => wcagContrast(text, ground)));
              assert.ok(worst >= ratio, `${label}: ${text} has ${worst}`);
            }
          }
        });
      }
    }
  });
}

it("keeps Radix's alpha steps translucent, and alike to its solid steps on the page", () => {
  for (const [theme, isDark, label] of themesOf(radix)) {
    for (let step = 1; step <= 8; step++) {
      const alphaStep = theme[`indigo-a${step}`];
      const shown = blend([isDark ? '#111113' : '#fff', alphaStep]);
      assert.ok(wcagContrast(shown, theme[`indigo-${step}`]) < 1.02, `${label}: step ${step}`);
      if (step <= 5) assert.match(alphaStep, /^rgba/, `${label}: step ${step}`);
    }
  }
});
