import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { register } from '@tokens-studio/sd-transforms';
import { converter } from 'culori';
import daisyTheme from 'daisyui/theme/index.js';
import StyleDictionary from 'style-dictionary';
import { compile } from 'tailwindcss';
import { fromDesignTokens, themesFromTokens } from 'theme-provider-element/tokens';
import { launchChromium } from '../../support/browsers.js';

const read = (path) =>
  readFileSync(new URL(`../../../node_modules/${path}`, import.meta.url), 'utf8');
const example = (path) => read(`dtcg-examples/${path}`);

const browser = await launchChromium();
const page = await browser.newPage();
after(() => browser.close());

/** Within one step of an 8-bit channel. */
function isSameColor(...colors) {
  const [one, other] = colors.map((color) => ({ alpha: 1, ...converter('rgb')(color) }));
  return ['r', 'g', 'b', 'alpha'].every((key) => Math.abs(one[key] - other[key]) <= 1.01 / 255);
}

const PROPERTIES =
  'color top opacity font font-family font-style text-transform box-shadow border transition -webkit-font-smoothing'.split(
    ' ',
  );

for (const [system, count, first] of [
  ['adobe-spectrum', 4, 'light-desktop'],
  ['apple-hig', 28, 'light-medium'],
  ['figma-sds', 2, 'light'],
  ['github-primer', 12, 'light-default'],
  ['ibm-carbon', 4, 'md'],
  ['microsoft-fluent', 2, 'default'],
  ['shopify-polaris', 1, 'default'],
]) {
  test(`the ${system} resolver gives ${count} themes of valid CSS`, async () => {
    const errors = [];
    const themes = await themesFromTokens(example(`${system}.resolver.json`), {
      load: example,
      onError: ({ message }) => errors.push(message),
    });
    assert.deepEqual([Object.keys(themes).length, Object.keys(themes)[0]], [count, first]);
    // Apple's resolutionOrder leaves out the set that has its fonts.
    assert.equal(errors.length, system === 'apple-hig' ? 11 : 0);
    for (const message of errors) assert.match(message, /font\.textStyle.*\{font\.design/);

    const values = new Set(Object.values(themes).flatMap(({ vars }) => Object.values(vars)));
    const invalid = await page.evaluate(
      (values, properties) =>
        values.filter(
          (value) => value[0] !== '(' && !properties.some((name) => CSS.supports(name, value)),
        ),
      [...values],
      PROPERTIES,
    );
    assert.deepEqual(invalid, []);
  });
}

for (const scheme of ['light', 'dark']) {
  test(`Primer's ${scheme} colours are those of its own CSS`, async () => {
    // Primer's build applies a private extension, which a resolver knows nothing of.
    function withOverride(_, member) {
      const override = member?.$extensions?.['org.primer.overrides']?.[scheme];
      if (!override) return member;
      return {
        ...member,
        ...(override.$value || 'alpha' in Object(override) ? override : { $value: override }),
      };
    }
    const resolver = JSON.parse(example('github-primer.resolver.json'));
    resolver.resolutionOrder.splice(-2, 2, {
      type: 'set',
      name: scheme,
      sources: [scheme, `display-${scheme}`].map((file) => ({
        $ref: `github-primer/base/color/${scheme}/${file}.tokens.json`,
      })),
    });
    const themes = await themesFromTokens(resolver, {
      load: (path) => JSON.parse(example(path), withOverride),
    });

    const css = read(`@primer/primitives/dist/css/functional/themes/${scheme}.css`);
    const declared = new Map(
      [...css.matchAll(/^ *--([\w-]+): ([^;\n]+);/gm)].map(([, ...pair]) => pair),
    );
    const filled = (value) =>
      value.replace(/^var\(--(.+)\)$/, (_, name) => filled(declared.get(name) ?? ''));
    const colors = Object.entries(themes.default.vars)
      .map(([name, ours]) => [name, ours, filled(declared.get(name) ?? '')])
      .filter(([, , theirs]) => /^#\w+$/.test(theirs));
    assert.ok(colors.length > 900);
    assert.deepEqual(
      colors.filter(([, ours, theirs]) => !isSameColor(ours, theirs)),
      [],
    );
  });
}

test("daisyUI's themes have what Tailwind builds of them, and its default is first", async () => {
  const css = `
    @plugin "daisyui/theme" { name: "night-sea"; color-scheme: "dark"; --color-primary: "#123" }
    @plugin "daisyui/theme" {
      name: 'sand'; default: true; color-scheme: light;
      --color-primary: 'oklch(50% 0.2 70)'; --radius-box: 1rem;
    }`;
  const themes = await themesFromTokens(css);
  const { build } = await compile(css, { loadModule: async () => ({ module: daisyTheme }) });
  await page.addStyleTag({ content: build([]) });
  const onPage = (theme) =>
    page.evaluate((theme) => {
      const root = document.documentElement;
      root.dataset.theme = theme;
      const style = getComputedStyle(root);
      const variable = (name) => [name, style.getPropertyValue(`--${name}`)];
      const vars = Object.fromEntries(['color-primary', 'radius-box'].map(variable));
      return { vars, config: { colorScheme: style.colorScheme } };
    }, theme);
  assert.deepEqual(Object.values(themes), [await onPage('none'), await onPage('night-sea')]);
  await page.goto('about:blank');
});

register(StyleDictionary);

/** Our CSS and that of sd-transforms for each `[type, value, modify]`, beside some other tokens. */
async function bothWays(rows, platform = { transformGroup: 'tokens-studio' }) {
  const tokens = {
    base: { value: '4', type: 'dimension' },
    scale: { value: '1.5', type: 'dimension' },
    rem: { value: '1rem', type: 'spacing' },
    ink: { value: '#123456', type: 'color' },
  };
  rows.forEach(([type, value, modify], index) => {
    tokens[`t${index}`] = {
      type,
      value,
      ...(modify && { $extensions: { 'studio.tokens': { modify } } }),
    };
  });
  const ours = fromDesignTokens(tokens);
  const dictionary = new StyleDictionary({
    tokens: structuredClone(tokens),
    preprocessors: ['tokens-studio'],
    platforms: { css: platform },
  });
  const theirs = (await dictionary.getPlatformTokens('css')).tokens;
  return rows.map((row, index) => ({
    row,
    ours: ours[`t${index}`],
    theirs: `${theirs[`t${index}`].value}`,
  }));
}

test('colour modifiers give what sd-transforms gives', async () => {
  const rows = ['#4a7bb5', '#c86432', '#808080', '#33996680'].flatMap((color) =>
    ['srgb', 'hsl', 'lch', 'p3'].flatMap((space) =>
      [['lighten'], ['darken'], ['alpha'], ['mix', '#b07090'], ['mix', '#ffffff']].map(
        ([type, other]) => ['color', color, { type, space, value: '0.35', color: other }],
      ),
    ),
  );
  // The whole group goes on to a transform that loses the alpha of rgb() and hsl().
  const results = await bothWays(rows, { transforms: ['ts/color/modifiers'] });
  assert.deepEqual(
    results.filter(({ ours, theirs }) => !isSameColor(ours, theirs)),
    [],
  );
});

test('values compute as those of sd-transforms do', async () => {
  const shadow = { x: 1, y: '{base}', blur: '{base} * 2', spread: 0, color: 'rgba({ink}, 0.2)' };
  const font = {
    fontFamily: 'Source Sans 3',
    fontWeight: 'Bold Italic',
    fontSize: '{base} * 4',
    lineHeight: '150%',
  };
  const CASES = [
    ...[
      '4',
      '{base} * {scale}',
      '{base}*2 {base}',
      '({base} + 2) / 4',
      '{rem} * 1.25',
      '{rem} * {scale}',
      '{base} * 1.25^3',
      'roundTo(10 / 3, 1)',
      'max({base}, 6)',
      '-{base}',
      '4px + 2',
    ].map((value) => ['margin', 'spacing', value]),
    ...['Thin', 'Semi Bold', 'ExtraBold', 'Heavy', 'Kräftig', '550'].map((value) => [
      'font-weight',
      'fontWeights',
      value,
    ]),
    ['border-radius', 'borderRadius', '{base} 8'],
    ['opacity', 'opacity', '35%'],
    ['letter-spacing', 'letterSpacing', '-5%'],
    ['line-height', 'lineHeights', '140%'],
    ['font-family', 'fontFamilies', 'Source Sans 3'],
    ['color', 'color', 'rgba({ink}, 40%)'],
    [
      'box-shadow',
      'boxShadow',
      [
        { ...shadow, type: 'dropShadow' },
        { ...shadow, type: 'innerShadow' },
      ],
    ],
    ['border', 'border', { width: '{base}', style: 'dashed', color: '{ink}' }],
    ['font', 'typography', font],
  ];
  const results = await bothWays(CASES.map(([, ...row]) => row));
  const computed = (side) =>
    page.evaluate(
      (declarations) =>
        declarations.map(([property, value]) => {
          const element = document.body.appendChild(document.createElement('p'));
          element.style.setProperty(property, value);
          return element.style.length
            ? getComputedStyle(element).getPropertyValue(property)
            : `invalid: ${value}`;
        }),
      results.map((result, index) => [CASES[index][0], result[side]]),
    );
  const ours = await computed('ours');
  assert.doesNotMatch(ours.join(), /invalid/);
  assert.deepEqual(ours, await computed('theirs'));
});
