import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { interpolate, wcagContrast, wcagLuminance } from 'culori';
import * as presets from 'theme-provider-element/libraries';
import { renderTheme } from 'theme-provider-element/server';

const EVERY_OPTION = {
  brand: '#c2185b',
  secondary: 'gold',
  neutral: 'tan',
  contrast: 'high',
  fill: 'brand',
  radius: 12,
  font: 'Open Sans',
};

for (const [name, preset] of Object.entries(presets)) {
  describe(name, () => {
    it('gives tokens that a provider takes as they are, with no variants', () => {
      const problems = [];
      const onError = ({ message }) => problems.push(message);
      for (const options of [{ brand: 'teal' }, EVERY_OPTION]) {
        const inputs = preset(options);
        const { css, missing } = renderTheme({
          ...inputs,
          standalone: true,
          global: true,
          onError,
        });
        assert.doesNotMatch(css, /-alpha_/);
        assert.deepEqual([...missing], []);
      }
      assert.deepEqual(problems, []);
    });

    it('has the same tokens for every brand, so that a nested tenant replaces them all', () => {
      const [bright, dark] = ['yellow', 'navy'].map((brand) => preset({ brand }).themes.light);
      assert.deepEqual(Object.keys(bright), Object.keys(dark));
    });

    it('has CSS that holds no brand colour', () => {
      assert.equal(preset({ brand: 'red' }).css, preset({ brand: 'navy' }).css);
      assert.equal(preset({ brand: 'yellow' }).css, preset({ brand: 'pink' }).css);
    });

    it('warns of an unknown option under its own name', (test) => {
      const warn = test.mock.method(console, 'warn', () => {});
      preset({ ...EVERY_OPTION, raduis: 4 });
      assert.deepEqual(
        warn.mock.calls.map(({ arguments: [{ message }] }) => message),
        [`${name} has no option "raduis". Did you mean "radius"?`],
      );
    });

    it('throws a ThemeError that names a bad option', () => {
      const bad = { brand: 'blurple', secondary: 'var(--x)', radius: '1px;top:0', font: 'url(x)' };
      for (const [option, value] of Object.entries(bad)) {
        const expected = { name: 'ThemeError', message: new RegExp(`^${option}: `) };
        assert.throws(() => preset({ brand: 'red', [option]: value }), expected);
      }
      assert.throws(() => preset(), { name: 'ThemeError', message: /A brand is required/ });
    });
  });
}

const LEVELS = ['00', '33', '66', '99', 'cc', 'ff'];
const WEB_SAFE = LEVELS.flatMap((r) => LEVELS.flatMap((g) => LEVELS.map((b) => `#${r}${g}${b}`)));
const mix = (from, to, share, space = 'rgb') => interpolate([from, to], space)(share);

/** For each library, the pairs of text and background that it makes from a theme's tokens. */
const PAIRS = {
  shadcn: (tokens, isDark) => [
    ...['background', 'card', 'popover', 'muted'].flatMap((ground) => [
      [tokens.primary, tokens[ground]],
      [tokens['primary-foreground'], mix(tokens[ground], tokens.primary, 0.9)],
    ]),
    [tokens['primary-fill-foreground'], mix(tokens.background, tokens['primary-fill'], 0.9)],
    [tokens['primary-foreground'], tokens.primary],
    [tokens.destructive, tokens.card],
    [tokens['destructive-foreground'], tokens.destructive],
    ['white', mix(tokens.background, tokens.destructive, isDark ? 0.6 : 0.9)],
  ],
  daisyui: (tokens, isDark) =>
    ['primary', 'secondary', 'accent'].flatMap((name) => {
      const [color, content] = [tokens[`color-${name}`], tokens[`color-${name}-content`]];
      const fill = tokens[`color-${name}-fill`] ?? color;
      const onFill = tokens[`color-${name}-fill-content`] ?? content;
      const [page, panel] = isDark ? ['#1d232a', '#15191e'] : ['#ffffff', '#eeeeee'];
      return [
        [content, color],
        [onFill, mix(fill, 'black', 0.07, 'oklab')],
        [content, mix(color, 'black', 0.07, 'oklab')],
        [color, mix(page, color, 0.08, 'oklab')],
        [color, panel],
      ];
    }),
  pico: (tokens, isDark) =>
    ['', '-hover'].flatMap((state) => [
      [tokens['pico-primary-inverse'], tokens[`pico-primary${state}-background`]],
      [tokens[`pico-primary${state}`], isDark ? '#1a1f28' : '#fbfcfc'],
    ]),
  tailwind: (tokens) =>
    [
      [600, 50],
      [700, 200],
      [400, 900],
    ].map((steps) => steps.map((step) => tokens[`color-primary-${step}`])),
};

for (const [name, pairsOf] of Object.entries(PAIRS)) {
  it(`${name} keeps its text at 4.5:1 for every web-safe brand`, () => {
    const shortfalls = WEB_SAFE.flatMap((brand) =>
      Object.entries(presets[name]({ brand }).themes).flatMap(([scheme, tokens]) =>
        pairsOf(tokens, scheme === 'dark')
          .map((pair, index) => [brand, scheme, index, wcagContrast(...pair)].join(' '))
          .filter((line) => !(Number(line.split(' ').at(-1)) >= 4.5)),
      ),
    );
    assert.deepEqual(shortfalls, []);
  });
}

it('a preset darkens a bright brand if `fill` asks for it, and a pale grey always', () => {
  const fillFor = (options) => presets.bootstrap(options).themes.light['bs-primary'];
  for (const options of [{ brand: 'gold', fill: 'auto' }, { brand: 'white' }, { brand: 'silver' }])
    assert.ok(wcagContrast(fillFor(options), 'white') >= 3, options.brand);
});

it("Web Awesome's sliders and switches stand out with a bright brand", () => {
  const { light } = presets.webAwesome({ brand: 'pink' }).themes;
  assert.ok(wcagContrast(light['wa-form-control-activated-color'], 'white') >= 3);
});

it("Tailwind's scale holds the brand, and gets darker at every step", () => {
  for (const brand of [...WEB_SAFE, '#e11d2e', '#2563eb']) {
    for (const contrast of ['normal', 'high']) {
      const scale = Object.values(presets.tailwind({ brand, contrast }).themes.light);
      const isInOrder = scale.every(
        (color, index) => !index || wcagLuminance(color) < wcagLuminance(scale[index - 1]),
      );
      assert.ok(isInOrder, `${brand} at ${contrast} contrast: ${scale}`);
      const channels = brand.match(/\w\w/g).map((pair) => parseInt(pair, 16));
      if (contrast === 'normal') assert.ok(scale.includes(`rgb(${channels.join(', ')})`), brand);
    }
  }
});

it('a font gets a fallback only if it has none', () => {
  const fontFor = (font) => presets.tailwind({ brand: 'red', font }).themes.light['font-sans'];
  assert.equal(fontFor('Inter'), 'Inter, system-ui, sans-serif');
  assert.equal(fontFor('Lora, serif'), 'Lora, serif');
});
