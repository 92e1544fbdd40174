import { expect } from '@open-wc/testing';
import { fromDesignTokens } from '../../../src/entries/tokens.ts';
import { isWebKit, mount, styleOf } from '../../support/helpers.js';

const token = ($value, $type, rest) => ({ $value, $type, ...rest });
const scoped = (...scopes) => ({ $extensions: { 'com.figma.scopes': scopes } });
const modified = (modify) => ({ $extensions: { 'studio.tokens': { modify } } });

const OTHERS = {
  a: token('4px', 'dimension'),
  bare: token('2', 'spacing'),
  c: token('#f00', 'color'),
  red: token({ colorSpace: 'srgb', components: [1, 0, 0] }, 'color'),
  half: token('50%', 'opacity'),
  n: token(8, 'number'),
  gap: token(8, 'number', scoped('GAP')),
  less: token('-4px'),
  face: token('Source Sans 3', 'string'),
};
const themeOf = (t, options) => fromDesignTokens({ ...OTHERS, t }, options);

/** Rows of a type, a value, the CSS for it, and what the token has beside its value. */
function writes(property, rows) {
  for (const [type, value, css, rest] of rows) {
    it(`writes the ${type ?? 'untyped'} ${JSON.stringify(value)} as ${css}`, () => {
      expect(themeOf(token(value, type, rest)).t).to.equal(css);
      expect(CSS.supports(property, css)).to.equal(true);
    });
  }
}

describe('design tokens: aliases of fields, and aliases with a $', () => {
  const heading = { fontFamily: 'Exo 2', fontSize: '16', lineHeight: '150%' };
  const file = {
    unit: { type: 'spacing', value: '8' },
    heading: { type: 'typography', value: heading },
    title: { value: '$heading' },
    lift: { type: 'boxShadow', value: [{ x: 0, y: '$unit', color: 'red' }] },
    group: { a: { value: 1 } },
  };

  for (const [type, value, css] of [
    ['fontSizes', '{heading.fontSize}', '16px'],
    [undefined, '{title.fontSize} * 2', '32px'],
    [undefined, '{heading.value.lineHeight}', '1.5'],
    [undefined, '$heading.fontFamily', '"Exo 2"'],
    ['spacing', '{lift.0.y}', '8px'],
    ['spacing', '$unit / 2', '4px'],
    [undefined, '$unit*2 -$unit', '16px -8px'],
    ['text', '$5, $price or $group', '$5, $price or $group'],
    ['asset', '/$web/a.png', 'url("/$web/a.png")'],
  ]) {
    it(`reads ${value} as ${css}`, () => {
      for (const t of [{ type, value }, token(value, type)]) {
        expect(fromDesignTokens({ ...file, t }).t).to.equal(css);
      }
    });
  }

  for (const value of ['{heading.nope}', '{unit.nope}', '{t.muted}', '$group.nope']) {
    it(`finds no token at ${value}`, () => {
      expect(() => fromDesignTokens({ ...file, t: { value } }))
        .to.throw('"t" refers to')
        .that.includes({ code: 'missing-token' });
    });
  }
});

describe('design tokens: what tools write', () => {
  writes('font-style', [
    ['string', 'Italic', 'italic', scoped('FONT_STYLE')],
    ['string', ' oblique', 'oblique', scoped('FONT_STYLE')],
  ]);

  writes('margin', [
    ...['dimension', 'spacing', 'other', undefined].map((type) => [type, '{a} * 2', '8px']),
    [undefined, '{a}/2', '2px'],
    [undefined, '0 {a} / 2', '0 2px'],
    [undefined, '{a}+{a} {a}-1 -{less} {a}/2', '8px 3px 4px 2px'],
    [undefined, '0 calc({a}+1rem)', '0 calc(4px + 1rem)'],
    [undefined, 'calc(100%-4px)', 'calc(100% - 4px)'],
    [undefined, 'var(--x, {a} * 2)', 'var(--x, 8px)'],
    ...['spacing', 'Spacing', 'border-radius', 'FONT_SIZE'].map((type) => [type, '4', '4px']),
    ['number', '{n} * 2', '16px', scoped('GAP', 'TEXT_CONTENT')],
    ['FLOAT', 0.800000011920929, '0.8px', { $scopes: ['GAP'] }],
    [undefined, '4', '4px', { type: 'spacing' }],
    ['width', '100%', '100%'],
    ['dimension', 4, '4px'],
    ['dimension', { value: 2, unit: 'dp' }, '2px'],
    ['dimension', '{n}', '8px'],
    ['spacing', '{a}*{bare} -{a} (1 + 2) * 3', '8px -4px 9px'],
    ['spacing', '{bare}rem auto', '2rem auto'],
    ['spacing', '{gap}px', '8px'],
    ['spacing', '1rem * {bare}', '2rem'],
    ['spacing', '{a} + 1rem * 2', 'calc(4px + 2rem)'],
    ['spacing', '-(1rem - {a})', 'calc((-1 * (1rem - 4px)))'],
    ['spacing', 'var(--x) * 2', 'calc(var(--x) * 2)'],
    ['spacing', 'calc({a} * 2)', 'calc(4px * 2)'],
    ['spacing', 'calc(100%-{a})', 'calc(100% - 4px)'],
    ['spacing', 'roundTo(16 / 1.25^2, 1)', '10.2px'],
    ['spacing', 'max(floor(2.9), 1) + 0.1 * 3', '2.3px'],
    ['number', 8, '8px', scoped('CORNER_RADIUS', 'GAP')],
    ['number', '{n}', '8px', scoped('WIDTH_HEIGHT')],
    ['number', '{gap}', '8px', scoped('ALL_SCOPES')],
  ]);
  writes('transform', [
    [undefined, 'translateX({a} * 2) scale({n} / 4)', 'translateX(8px) scale(2)'],
  ]);
  writes('filter', [['blur', 'blur({a} * 2)', 'blur(8px)']]);
  writes('animation', [[undefined, 'Fade 1s', 'Fade 1s']]);
  writes('border-radius', [
    ['borderRadius', '4 8', '4px 8px'],
    ...[
      '50% 50% / 60% 40%',
      '50% / 10%',
      '4px / 8px',
      '1em 2em / 0',
      'var(--a) 1px / var(--b)',
    ].map((css) => ['borderRadius', css, css]),
    ['dimension', '50% 50% / 60% 40%', '50% 50% / 60% 40%'],
    ['borderRadius', '{a} / 2', '2px'],
    ['borderRadius', '{a} {a} / {bare}', '4px 2px'],
  ]);
  writes('margin', [
    ...['8px;', '8px ; ', '8px !important;', '8px; /* small */', 'margin: 8px;', '{a} * 2;'].map(
      (text) => ['spacing', text, '8px'],
    ),
    ...['8px;', '{a} * 2;'].map((text) => [undefined, text, '8px']),
    ['spacing', 'exp(1)', '2.7183px'],
    ['spacing', 'round(exp({bare}))', '7px'],
    ['spacing', 'log(E) + log10(100) + log2(8)', '6px'],
    ['spacing', 'sin(PI / 2) * cos(0) * {a}', '4px'],
    ['spacing', 'atan2(1, 1) * 4 - asin(1) - acos(0)', '0'],
    ['spacing', 'hypot(3, 4) + trunc(1.9) + cbrt(8) + sign(-2)', '7px'],
    ['spacing', '{a} % 3', '1px'],
    ['spacing', 'mod(-1px, 5px)', '4px'],
    ...['calc(1px * sin(45deg))', 'mod(var(--a), 5px)', 'calc(1px * exp(var(--a)))'].map((css) => [
      'spacing',
      css,
      css,
    ]),
  ]);
  writes('z-index', [[undefined, 'exp(0)', '1']]);
  writes('line-height', [['lineHeights', '{n} * 100%', '8']]);
  writes('width', [['sizing', '-webkit-fill-available', '-webkit-fill-available']]);
  writes('font-family', [
    ['fontFamily', 'Exo 2, serif;', '"Exo 2", serif'],
    ['fontFamily', 'inherit', 'inherit'],
    ['fontFamily', ['Exo\xa02', 'serif'], '"Exo 2", serif'],
  ]);
  writes('font-weight', [
    ['fontWeight', '700;', '700'],
    ['fontWeight', 'inherit', 'inherit'],
  ]);
  writes('font', [['typography', 'oblique 10deg 700 1rem serif', 'oblique 10deg 700 1rem serif']]);
  writes('box-shadow', [
    ['shadow', 'None', 'none'],
    ['shadow', { x: 0, y: '1px;', color: 'red;' }, '0 1px 0 0 red'],
  ]);
  writes('background', [
    ...[
      'url(a.png), linear-gradient(red, blue)',
      'linear-gradient(red, blue), #fff',
      '-webkit-linear-gradient(top, red, blue)',
    ].map((css) => ['color', css, css]),
    ['color', { r: 1, g: 0, b: 0.2 }, '#ff0033'],
    ['color', { r: 255, g: 0, b: 51, a: 0.5 }, 'color(srgb 1 0 0.2 / 0.5)'],
  ]);
  writes('border-style', [['strokeStyle', 'solid dashed', 'solid dashed']]);
  writes('transition-duration', [['duration', '1s, 2s', '1s, 2s']]);
  writes('transition', [['transition', 'top 1s steps(var(--n))', 'top 1s steps(var(--n))']]);
  // WebKit takes only the line in this shorthand.
  if (!isWebKit)
    writes('text-decoration', [['textDecoration', 'underline 2px red', 'underline 2px red']]);
  writes('z-index', [
    ['number', 8, '8', scoped('ALL_SCOPES')],
    ['number', '{n} + 1', '9'],
  ]);
  writes('aspect-ratio', [[undefined, '16 / 9', '16 / 9']]);
  writes('opacity', [
    ['opacity', '50%', '0.5'],
    ['number', 40, '0.4', scoped('OPACITY')],
    ['number', '40', '0.4', scoped('OPACITY')],
    [' number ', 40, '0.4', scoped('OPACITY')],
  ]);
  writes('rotate', [['rotation', '45', '45deg']]);
  writes('letter-spacing', [
    ['letterSpacing', '-5%', '-0.05em'],
    ['letterSpacing', '1', '1px'],
  ]);
  writes('line-height', [
    ['lineHeights', '150%', '1.5'],
    ['lineHeights', '24', '24px'],
    ['lineHeights', '1.2', '1.2'],
    ['lineHeights', 'AUTO', 'normal'],
  ]);
  writes('font-weight', [
    ['fontWeights', 'Semi Bold', '600'],
    ['fontWeight', 'ExtraLight Italic', '200'],
    ['fontWeights', 'Italic', '400'],
    ['string', 'Bold', '700', scoped('FONT_STYLE')],
    ['string', 'Bold Italic', '700', scoped('FONT_STYLE')],
  ]);
  writes('font-family', [
    ['fontFamily', 'var(--inter), serif', 'var(--inter), serif'],
    ['fontFamilies', 'var(--a, "B C"), Exo 2', 'var(--a, "B C"), "Exo 2"'],
    ['string', 'Source Sans 3', '"Source Sans 3"'],
    [undefined, '{face}, serif', '"Source Sans 3", serif'],
    ['fontFamily', '{face}', '"Source Sans 3"'],
    ['string', '3270', '"3270"', scoped('FONT_FAMILY')],
  ]);
  writes('font', [
    [
      'typography',
      {
        fontFamilies: ['Exo 2'],
        fontSizes: '{n} * 2',
        fontWeight: 'Bold Italic',
        lineHeight: '24',
        textCase: '',
      },
      'italic 700 16px/24px "Exo 2"',
    ],
    [undefined, 'Bold {a} / 1.5 Arial', 'Bold 4px / 1.5 Arial'],
    ...['typography', undefined].map((type) => [
      type,
      'calc(1rem + 1vw)/1.5 serif',
      'calc(1rem + 1vw)/1.5 serif',
    ]),
    ['typography', '700 {a}/1.5 {face}', '700 4px/1.5 "Source Sans 3"'],
  ]);
  writes('background', [
    ['color', 'rgba({c}, 0.5)', 'rgba(255, 0, 0, 0.5)'],
    [undefined, 'rgba({red}, {half})', 'rgba(255, 0, 0, 0.5)'],
    [
      'color',
      'linear-gradient(90deg, rgba({c}, 0) 0%, {c} 100%)',
      'linear-gradient(90deg, rgba(255, 0, 0, 0) 0%, #f00 100%)',
    ],
    ['color', 'color-mix(in oklab, {c} 20%, canvas)', 'color-mix(in oklab, #f00 20%, canvas)'],
    ['color', 'hsla({c} / 50%)', 'rgba(255, 0, 0, 0.5)'],
    ['color', 'rgba({c}, var(--a))', 'rgb(from #f00 r g b / var(--a))'],
    ['color', 'rgba(currentcolor, 0.5)', 'color-mix(in srgb, currentcolor 50%, transparent)'],
    ['color', 'rgba({n} * 2, 0, 0, 0.1 * 2)', 'rgba(16, 0, 0, 0.2)'],
    [undefined, 'rgb(0 0 {n} / {half})', 'rgb(0 0 8 / 0.5)'],
    ['color', 'linear-gradient(red {a} * 2, blue)', 'linear-gradient(red 8px, blue)'],
    ...[
      'rgba(var(--channels), 0.5)',
      'oklch(from red calc(l * 0.8) c h / 50%)',
      'hsl(calc(10deg * 2) 50% calc(10% + 5%))',
      'light-dark(red, color-mix(in hsl longer hue, 20% red, blue))',
      'linear-gradient(to top left in oklab, red 0 10%, 30%, blue)',
      'repeating-radial-gradient(circle 1em at left 10%, red, blue 120%)',
      'conic-gradient(from 1turn at center, red 10deg, blue 50%)',
      'linear-gradient(var(--stops)), var(--layer)',
    ].flatMap((css) => ['color', undefined].map((type) => [type, css, css])),
    ['color', 'rgb(var(--channels) / 50%)', 'rgb(var(--channels) / 50%)'],
    ['color', '#f008', 'rgba(255, 0, 0, 0.5)', { alpha: 0.5 }],
    ['color', '{red}', 'color(srgb 1 0 0 / 0.5)', { alpha: '{half}' }],
    ['color', 'currentcolor', 'color-mix(in srgb, currentcolor 50%, transparent)', { alpha: 0.5 }],
    ['color', '{c}', '#800000', modified({ type: 'darken', value: '{half}', space: 'srgb' })],
    [
      'color',
      '{c}',
      '#800080',
      modified({ type: 'mix', value: 0.5, space: 'srgb', color: 'blue' }),
    ],
    ['asset', 'https://example.com/a (1).png', 'url("https://example.com/a (1).png")'],
  ]);
  writes('box-shadow', [
    [
      'boxShadow',
      { x: '0', y: 1, blur: '{a} * 2', spread: '', color: 'rgba({c}, 0.5)', type: 'innerShadow' },
      'inset 0 1px 8px 0 rgba(255, 0, 0, 0.5)',
    ],
    [
      'shadow',
      { offsetX: 0, offsetY: 0, color: '{c}', alpha: 0.5, inset: 'true' },
      'inset 0 0 0 0 rgba(255, 0, 0, 0.5)',
    ],
    ['shadow', { x: 0, y: 1, color: 'red', type: 'INNER_SHADOW' }, 'inset 0 1px 0 0 red'],
    ['shadow', '0 4 {n} var(--c)', '0 4px 8px var(--c)'],
    ['shadow', ['none', '0 0 red'], '0 0 red'],
    ['shadow', ['none'], 'none'],
    ['shadow', '0 1 {a} * 2 {c}, inset 0 0 red', '0 1px 8px #f00, inset 0 0 red'],
  ]);
  writes('border', [
    ['border', { width: '1', color: '{c}' }, '1px solid #f00'],
    ['border', '1 dashed {c}', '1px dashed #f00'],
  ]);
  writes('transition', [
    ['cubicBezier', '0.4, 0, 0.2, 1', 'cubic-bezier(0.4, 0, 0.2, 1)'],
    ['cubicBezier', 'cubic-bezier(1/2, 0, 0, 1)', 'cubic-bezier(0.5, 0, 0, 1)'],
    ['cubicBezier', 'linear, ease', 'linear, ease'],
    ['time', '200', '200ms'],
    ['transition', '-webkit-transform 1s', '-webkit-transform 1s'],
    ['duration', '100ms * 2', '200ms'],
    ['transition', 'color 1s ease', 'color 1s ease'],
  ]);
  writes('filter', [[undefined, 'saturate(var(--a)) invert(1)', 'saturate(var(--a)) invert(1)']]);
  writes('text-transform', [['textCase', 'Title', 'capitalize']]);
  writes('text-decoration', [['textDecoration', 'strike-through', 'line-through']]);
  writes('content', [['text', "Don't; stop", `"Don't; stop"`]]);

  it('fades a colour that is a var(), and channels that are one', async () => {
    const theme = fromDesignTokens({
      color: token('var(--color-of-page)', 'color'),
      channels: token('var(--channels-of-page)'),
      a: token('rgba({color}, 0.2)', 'color'),
      b: token('rgba({channels}, 0.2)', 'color'),
    });
    const { text } = await mount(
      `<p id="text" style="--color-of-page:red;--channels-of-page:255,0,0"></p>`,
    );
    const computed = (color) => {
      text.style.color = `color(from ${color} srgb r g b / alpha)`;
      return styleOf(text);
    };
    expect([theme.a, theme.b].map(computed)).to.eql(Array(2).fill(computed('rgba(255,0,0,.2)')));
  });

  it('finds no arithmetic in a string, an address or a list of channels', () => {
    expect(themeOf(token('{n}-{n}', 'string')).t).to.equal('8-8');
    expect(themeOf(token('url(2*{n}.png) "{n} * 2"')).t).to.equal('url(2*8.png) "8 * 2"');
    expect(themeOf(token('0 0 {n} / {half}')).t).to.equal('0 0 8 / 0.5');
  });

  it('leaves alone a text that is too long to be a formula', () => {
    const tail = `${'1px/2 '.repeat(5000)}${'1+'.repeat(10_000)}1`;
    expect(themeOf(token(`{a} ${tail}`)).t).to.equal(`4px ${tail}`);
  });

  it('knows a weight or a family of no type by its path', () => {
    expect(
      fromDesignTokens({
        font: { weight: { a: token('Semi Bold', 'string'), b: token('bold') } },
        'font-family': token('29LT Bukra'),
        'stroke-weight': token('thin'),
      }),
    ).to.eql({
      'font-weight-a': '600',
      'font-weight-b': 'bold',
      'font-family': '"29LT Bukra"',
      'stroke-weight': 'thin',
    });
  });

  it("gives the parts of a tool's typography that has no family or no size", () => {
    expect(
      fromDesignTokens({ t: token({ fontSize: '16', fontWeight: 'Bold' }, 'typography') }),
    ).to.eql({ 't-font-size': '16px', 't-font-weight': '700' });
  });

  it('gives the slant of a weight, and the fields of a composition, as parts', () => {
    expect(themeOf(token('Bold Italic', 'fontWeights'))).to.include({
      t: '700',
      't-style': 'italic',
    });
    expect(
      fromDesignTokens({
        t: token({ fill: 'red', paddingTop: '4', opacity: '5%' }, 'composition'),
      }),
    ).to.eql({ 't-fill': 'red', 't-padding-top': '4px', 't-opacity': '0.05' });
  });

  for (const [type, value, rest] of [
    ...[
      '12px',
      'banana',
      'f00',
      '#ff',
      '',
      'rgba({a}, 0.5)',
      'rgba({c}, 50)',
      'linear-gradient(red, 4 px)',
      'red;}',
    ].map((text) => ['color', text]),
    ...[
      'red',
      '4 px',
      '4pxx',
      '{a} *',
      '{a} / 0',
      '{a} * {c}',
      '1s + 1px',
      '1,5',
      '1 2 3 4 5',
      '50% / 10%',
      'Math.PI',
      'alert(1)',
      `${'('.repeat(200)}1${')'.repeat(200)}`,
    ].map((text) => ['dimension', text]),
    ...['{a} * {c}', '({a} * {c})', '{c} * 2', '{a}+{c}', '{a} % 3', 'calc({a} + red)'].map(
      (text) => [undefined, text],
    ),
    ...[
      'rgba({c})',
      'rgba({c}, 200)',
      '{c}80',
      'var(x)',
      'rgb({c} var(--x))',
      'rgb(calc(1px) 0 0)',
      'rgb(from banana r g b)',
      'light-dark(red, blue, green)',
      'color-mix(in nope, red, blue)',
      'color-mix(in srgb, red 150%, blue)',
      'linear-gradient(to banana, red, blue)',
      'linear-gradient(red 45deg, blue)',
      'linear-gradient(10%, 20%)',
      'radial-gradient(50%, red, blue)',
      'color-mix(in srgb, red)',
      'linear-gradient(45, var(--x), red)',
      'darken({c}, 10%)',
      'lighten(0.1, red)',
      'mix(var(--a), var(--b), 50%)',
      'saturate({c}, 10%)',
      '0 0 0 1px transparentize({c}, 0.5)',
    ].flatMap((text) => [
      ['color', text],
      [undefined, text],
    ]),
    ['spacing', '{a} * 50%'],
    ['spacing', 'log(0)'],
    ['spacing', '{a} % 0'],
    ['borderRadius', '1px / 2px / red'],
    ['color', '#fff, linear-gradient(red, blue)'],
    ['textDecoration', 'underline banana'],
    ['color', 'var(--a) red'],
    ['asset', 'url(a) b'],
    ['shadow', '0 0 banana var(--c)'],
    ['shadow', { x: 0, y: 0, color: 'inherit' }],
    ['shadow', { x: 0, y: 0, color: 'red', type: 'BACKGROUND_BLUR' }],
    ['typography', { fontFamily: 'A', fontSize: 'inherit' }],
    ['typography', { fontFamily: 'A', fontSize: { value: 1, unit: 'rem' }, lineHeight: -1 }],
    ['typography', { size: 4 }],
    ['transition', { duration: '-1s', timingFunction: 'ease' }],
    ...['steps(0)', 'steps(1, jump-none)', 'linear(,)', 'cubic-bezier(1px, 0, 0, 1)'].map(
      (text) => ['cubicBezier', text],
    ),
    ['spacing', '{a}rem'],
    ['color', `${'color-mix(1% '.repeat(60)}x${')'.repeat(60)}`],
    ['borderRadius', '-4'],
    ['borderRadius', 'none'],
    ['fontSizes', '4 8'],
    ['shadow', '0 red 1px'],
    ['border', '1px 2px'],
    ['typography', '400 700 4px Inter'],
    ['typography', 'Semi 4px Inter'],
    ['transition', 'color top 1s'],
    ['gradient', 'linear-gradient(45, red, blue)'],
    ['fontSizes', '1s'],
    ['duration', 200],
    ['opacity', '50'],
    ['number', 'many'],
    ['fontWeights', 'Condensed'],
    ['shadow', '1px red'],
    ['boxShadow', { x: 0, y: 0, blur: -1, color: 'red' }],
    ['border', '1px wavy red'],
    ['typography', 'Inter'],
    ['cubicBezier', 'springy'],
    ['color', '{c}', { alpha: 50 }],
    ['color', '{c}', modified({ type: 'spin', value: 1, space: 'hsl' })],
    ['color', 'var(--x)', modified({ type: 'darken', value: 1, space: 'hsl' })],
  ]) {
    it(`reports the ${type ?? 'untyped'} ${JSON.stringify(value).slice(0, 60)} ${rest ? JSON.stringify(rest) : ''}`, () => {
      const errors = [];
      const theme = themeOf(token(value, type, rest), { onError: (error) => errors.push(error) });
      expect(theme).to.eql(fromDesignTokens(OTHERS));
      expect(errors.map((error) => error.token[0])).to.eql(['t']);
      expect(errors[0].message).to.match(/^"t/);
      expect(() => themeOf(token(value, type, rest)))
        .to.throw()
        .with.property('name', 'ThemeError');
    });
  }
});

describe('design tokens: without $', () => {
  it('reads Tokens Studio and Style Dictionary 3', () => {
    expect(
      fromDesignTokens({
        size: {
          type: 'spacing',
          description: 'Gaps',
          s: { value: '4' },
          value: { value: '{size.s} * 2' },
        },
        color: {
          red: { value: '#f00', attributes: { category: 'color' } },
          link: { value: '{color.red.value}', comment: 'x' },
        },
        edge: { type: 'border', value: { width: '1', style: 'solid', color: '{color.red}' } },
      }),
    ).to.include({
      'size-s': '4px',
      'size-value': '8px',
      'color-link': '#f00',
      edge: '1px solid #f00',
    });
  });

  it('follows the older aliases, which start with $', () => {
    expect(
      fromDesignTokens({
        faces: { body: { value: 'Exo 2', type: 'fontFamilies' } },
        size: { 0: { value: '8', type: 'fontSizes' } },
        h1: { type: 'typography', value: { fontFamily: '$faces.body', fontSize: '$size.0 * 2' } },
        price: { type: 'text', value: '$4.50' },
      }),
    ).to.include({ h1: '400 16px/normal "Exo 2"', price: '$4.50' });
  });

  it('reads a token inside a token, and takes no note for one', () => {
    expect(fromDesignTokens({ a: { value: 1, hover: { value: 2 } } })).to.eql({
      a: '1',
      'a-hover': '2',
    });
    expect(fromDesignTokens({ a: { value: 1, original: { value: '{b}' } } })).to.eql({ a: '1' });
  });

  it('still reads standard tokens named value and type', () => {
    expect(fromDesignTokens({ a: { value: token(1), type: token(2) } })).to.eql({
      'a-value': '1',
      'a-type': '2',
    });
  });
});

describe('design tokens: onError', () => {
  it('names each bad token, and those that need it, and keeps the rest', () => {
    const errors = [];
    const theme = fromDesignTokens(
      {
        space: { 0.5: token('2px'), 1: token('4px'), odd: 3 },
        lost: token({ width: '{nowhere}' }, 'border'),
        needy: token('{lost}'),
        ping: token('{pong}'),
        pong: token('{ping}'),
        group: { $extends: '{absent}', a: token(1) },
        'space-1': token('5px'),
        unsafe: token('red;}'),
        last: token('{space.1}'),
      },
      { onError: ({ code, token }) => errors.push(`${token} ${code}`) },
    );
    expect(theme).to.eql({ 'space-1': '4px', last: '4px' });
    expect(errors).to.have.members([
      'space.0.5 invalid-token',
      'space.odd invalid-token',
      'lost missing-token',
      'needy missing-token',
      'ping token-cycle',
      'pong token-cycle',
      'group missing-token',
      'space-1 duplicate-token',
      'unsafe unsafe-token',
    ]);
  });

  it('lets an error that onError throws out as it is', () => {
    const seen = [];
    const onError = (error) => {
      seen.push(error);
      throw error;
    };
    expect(() => fromDesignTokens({ a: { b: { c: 1, d: token(1) } } }, { onError })).to.throw(
      '"a.b.c"',
    );
    expect(seen).to.have.length(1);
  });
});
