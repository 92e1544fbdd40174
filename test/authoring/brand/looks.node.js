import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { differenceEuclidean, oklch, wcagContrast } from 'culori';
import { createThemes } from 'theme-provider-element/brand';
import { leastDistance, pairsOf } from './vision.js';

const distance = differenceEuclidean('oklab');
const bothOf = (options) => Object.values(createThemes(options));
const atLeast = (value, least) => assert.ok(value >= least, `${value} is below ${least}`);

function hasHueIn(color, from, to) {
  const { c, h } = oklch(color);
  return c > 0.05 && (h - from + 360) % 360 <= (to - from + 360) % 360;
}
const isRed = (color) => hasHueIn(color, 355, 45);
const isGreen = (color) => hasHueIn(color, 115, 175);

const DARK_GREYS = ['#000000', '#111111', '#333333', '#666666', '#0f172a', '#36454f', '#292524'];
const MIDDLE_GREYS = ['#808080', '#999999', '#8b7d6b'];
const LIGHT_GREYS = ['#c0c0c0', '#eeeeee', '#ffffff', '#f5f0dc'];

describe('a grey brand', () => {
  for (const brand of [...DARK_GREYS, ...MIDDLE_GREYS]) {
    it(`${brand} has a near white button in the dark`, () => {
      const { dark } = createThemes({ brand });
      atLeast(wcagContrast(dark.primary, dark.background), 15);
    });
  }

  for (const brand of [...MIDDLE_GREYS, ...LIGHT_GREYS]) {
    it(`${brand} has a charcoal button in the light`, () => {
      const { light } = createThemes({ brand });
      atLeast(wcagContrast(light.primary, light.background), 8);
    });
  }

  it('is kept where it looks like a button', () => {
    for (const brand of DARK_GREYS) assert.equal(createThemes({ brand }).light.primary, brand);
    for (const brand of LIGHT_GREYS) assert.equal(createThemes({ brand }).dark.primary, brand);
  });

  for (const brand of [...DARK_GREYS, ...MIDDLE_GREYS, ...LIGHT_GREYS]) {
    it(`${brand} has blue links`, () => {
      for (const tokens of bothOf({ brand })) {
        assert.ok(hasHueIn(tokens.link, 245, 270), tokens.link);
        atLeast(distance(tokens.link, tokens['muted-foreground']), 0.11);
      }
    });
  }
});

describe('a faint brand', () => {
  for (const brand of ['#0a2540', '#6f4e37', '#ffd1dc', '#b8f2d8']) {
    it(`${brand} has links of its own hue, but more vivid`, () => {
      const { c, h } = oklch(brand);
      for (const { link } of bothOf({ brand })) {
        assert.ok(hasHueIn(link, h - 5, h + 5), link);
        atLeast(oklch(link).c, c + 0.025);
      }
    });
  }

  it('does not turn dusty when it has to change', () => {
    atLeast(oklch(createThemes({ brand: '#b8f2d8' }).light.primary).c, 0.1);
    atLeast(oklch(createThemes({ brand: '#0a2540' }).dark.primary).c, 0.095);
  });
});

describe("fill: 'brand'", () => {
  for (const brand of ['#ffcc00', '#ffb6d0', '#39ff14', '#ffffff', '#000000', '#0a1f5c']) {
    it(`keeps ${brand} in both schemes, inside an edge that stands out`, () => {
      for (const contrast of ['normal', 'high']) {
        for (const tokens of bothOf({ brand, contrast, fill: 'brand' })) {
          assert.deepEqual([tokens.primary, tokens['sidebar-primary']], [brand, brand]);
          atLeast(wcagContrast(tokens['primary-border'], tokens.background), 3);
        }
      }
    });
  }

  it('shows no edge where none is needed', () => {
    assert.equal(createThemes({ brand: '#fc0', fill: 'brand' }).dark['primary-border'], '#ffcc00');
    for (const tokens of bothOf({ brand: '#fc0' }))
      assert.equal(tokens['primary-border'], tokens.primary);
  });

  it('gives way at high contrast, where no text reaches 7:1 on the brand', () => {
    for (const tokens of bothOf({ brand: '#e50914', fill: 'brand', contrast: 'high' })) {
      atLeast(wcagContrast(tokens['primary-foreground'], tokens.primary), 7);
      assert.ok(distance(tokens.primary, '#e50914') < 0.12);
    }
  });
});

describe('a red, orange or green brand', () => {
  const BRANDS = '#e50914 #ff0000 #dc2626 #800020 #ff5a5f #ff6a00 #1db954 #16a34a #006400';
  for (const brand of BRANDS.split(' ')) {
    const themes = ['auto', 'brand'].flatMap((fill) => bothOf({ brand, fill }));

    it(`${brand} has a Delete that is red, and unlike Save to everyone`, () => {
      for (const { primary, destructive } of themes) {
        assert.ok(isRed(destructive), destructive);
        atLeast(distance(primary, destructive), 0.17);
        atLeast(leastDistance(primary, destructive), 0.085);
      }
    });

    it(`${brand} has series that everyone tells apart, and not red and green first`, () => {
      for (const tokens of themes) {
        const series = [1, 2, 3, 4, 5].map((number) => tokens[`chart-${number}`]);
        const firstTwo = series.slice(0, 2);
        assert.ok(!(firstTwo.some(isRed) && firstTwo.some(isGreen)), `${firstTwo}`);
        atLeast(leastDistance(...firstTwo), 0.1);
        for (const pair of pairsOf(series)) atLeast(leastDistance(...pair), 0.075);
      }
    });
  }
});

for (const brand of ['#e50914', '#ff0000', '#ff6a00', '#1db954', '#00704a', '#f5f0dc']) {
  it(`${brand} has a Delete that is neither plum nor magenta`, () => {
    for (const { destructive } of bothOf({ brand })) {
      assert.ok(hasHueIn(destructive, 20, 35), destructive);
    }
  });
}

it('a blue, purple or black brand has the usual red', () => {
  for (const brand of ['#2563eb', '#6d28d9', '#000000']) {
    const reds = bothOf({ brand }).map(({ destructive }) => destructive);
    assert.deepEqual(reds, ['#d02c2e', '#ff645c']);
  }
});
