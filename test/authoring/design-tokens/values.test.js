import { expect } from '@open-wc/testing';
import { ThemeStyler } from '../../../src/entries/core.ts';
import { contrast } from '../../../src/entries/colors.ts';
import { fromDesignTokens } from '../../../src/entries/tokens.ts';
import { mountNow, onCleanup, RED, styleOf } from '../../support/helpers.js';

const px = (value) => ({ value, unit: 'px' });
const ms = (value) => ({ value, unit: 'ms' });
const color = (colorSpace, components, alpha) => ({ colorSpace, components, alpha });
const red = color('srgb', [1, 0, 0]);
const layer = { color: red, offsetX: px(1), offsetY: px(2), blur: px(3), spread: px(4) };
const dashes = { dashArray: [px(4), px(2)], lineCap: 'round' };
const themeOf = ($type, $value) => fromDesignTokens({ t: { $type, $value } });

/** A paragraph styled through the whole pipeline. */
function styled(theme, declarations) {
  const { p } = mountNow('<p id="p"></p>');
  const errors = [];
  const styler = new ThemeStyler({ css: `#p { ${declarations} }`, onError: (e) => errors.push(e) });
  onCleanup(() => styler.destroy());
  styler.applyTheme(theme);
  expect(errors).to.eql([]);
  return p;
}

function pixelOf(css) {
  const context = document.createElement('canvas').getContext('2d');
  context.fillStyle = css;
  context.fillRect(0, 0, 1, 1);
  return [...context.getImageData(0, 0, 1, 1).data];
}

describe('design tokens: colour spaces', () => {
  const MAGENTAS = {
    srgb: [1, 0, 1],
    'srgb-linear': [1, 0, 1],
    hsl: [300, 100, 50],
    hwb: [300, 0, 0],
    lab: [60.17, 93.54, -60.5],
    lch: [60.17, 111.4, 327.11],
    oklab: [0.7017, 0.2746, -0.1692],
    oklch: [0.7017, 0.3225, 328.36],
    'display-p3': [0.9175, 0.2003, 0.9675],
    'a98-rgb': [0.8586, 0, 0.9811],
    'prophoto-rgb': [0.8004, 0.3171, 0.9328],
    rec2020: [0.8192, 0.2544, 0.9554],
    'xyz-d65': [0.5929, 0.2848, 0.9699],
    'xyz-d50': [0.5791, 0.2831, 0.728],
  };
  for (const [space, components] of Object.entries(MAGENTAS)) {
    it(`paints ${space}, and takes alpha and "none"`, () => {
      const pixel = pixelOf(themeOf('color', color(space, components)).t);
      [255, 0, 255, 255].forEach((byte, i) => expect(pixel[i]).to.be.closeTo(byte, 8));
      expect(pixelOf(themeOf('color', color(space, components, 0.2)).t)[3]).to.equal(51);
      const { t } = themeOf('color', color(space, ['none', 'none', 'none'], 0));
      expect(CSS.supports('color', t), t).to.equal(true);
    });

    it(`writes ${space} so that the colour functions read it`, () => {
      const { t } = themeOf('color', color(space, components, 0.999));
      expect(contrast(t, 'magenta')).to.be.closeTo(1, 0.01);
    });
  }
});

describe('design tokens: values', () => {
  const VALID = [
    ['color', red, 'color', '#ff0000'],
    ['color', color('srgb', [1, 0, 0], 0.5), 'color', 'color(srgb 1 0 0 / 0.5)'],
    ['color', color('srgb', [1.2, 0, 1e-7]), 'color', 'color(srgb 1.2 0 1e-7)'],
    ['color', color('hsl', ['none', 0, 100]), 'color', 'hsl(none 0% 100%)'],
    ['color', '#fff', 'color', '#fff'],
    [undefined, red, 'color', '#ff0000'],
    ['dimension', { value: -0.5, unit: 'rem' }, 'margin', '-0.5rem'],
    ['dimension', px(0), 'margin', '0px'],
    ['dimension', '16px', 'margin', '16px'],
    ['duration', { value: 1.5, unit: 's' }, 'transition-delay', '1.5s'],
    ['number', 0, 'opacity', '0'],
    ['string', 'italic', 'font-style', 'italic'],
    ['fontWeight', 350, 'font-weight', '350'],
    ['fontWeight', '700', 'font-weight', '700'],
    ['fontWeight', 'ultra-black', 'font-weight', '950'],
    ['fontFamily', 'Comic Sans MS', 'font-family', '"Comic Sans MS"'],
    ['fontFamily', ['3270', 'inherit', 'serif'], 'font-family', '"3270", "inherit", serif'],
    ['fontFamily', "'A, B' , -apple-system,C D", 'font-family', '"A, B", -apple-system, "C D"'],
    ['fontFamily', ["O'Neil", "D'Arc"], 'font-family', `"O'Neil", "D'Arc"`],
    ['cubicBezier', [0.5, -2, 1, 3], 'transition-timing-function', 'cubic-bezier(0.5, -2, 1, 3)'],
    ['strokeStyle', 'groove', 'border-style', 'groove'],
    ['strokeStyle', dashes, 'border-style', 'dashed'],
    ['border', { color: red, width: px(2), style: dashes }, 'border', '2px dashed #ff0000'],
    ['border', { color: '#000', width: '1px', style: 'solid' }, 'border', '1px solid #000'],
    ['shadow', layer, 'box-shadow', '1px 2px 3px 4px #ff0000'],
    [
      'shadow',
      [
        { ...layer, inset: true },
        { color: 'red', offsetX: 0, offsetY: '1px', inset: false },
      ],
      'box-shadow',
      'inset 1px 2px 3px 4px #ff0000, 0 1px 0 0 red',
    ],
    [
      'transition',
      { delay: ms(50), duration: ms(200), timingFunction: [0, 0, 1, 1] },
      'transition',
      '200ms cubic-bezier(0, 0, 1, 1) 50ms',
    ],
    ['transition', { duration: '1s', timingFunction: 'ease' }, 'transition', '1s ease 0s'],
    [
      'gradient',
      [-99, 0.07, 42].map((position) => ({ color: 'red', position })),
      'background-image',
      'linear-gradient(90deg, red 0%, red 7%, red 100%)',
    ],
    ['typography', { fontFamily: 'serif', fontSize: px(9) }, 'font', '400 9px/normal serif'],
  ];
  for (const [type, value, property, css] of VALID) {
    it(`writes the ${type ?? 'untyped value'} ${css}`, () => {
      expect(themeOf(type, value).t).to.equal(css);
      expect(CSS.supports(property, css)).to.equal(true);
    });
  }

  const INVALID = [
    ['color', color('cmyk', [0, 0, 0])],
    ['color', color('srgb', [0, 0])],
    ['color', color('srgb', [0, 0, '0);'])],
    ['color', color('srgb', [0, 0, 0], 2)],
    ['color', px(1)],
    ['color', 1],
    ['color', null],
    ['dimension', { value: 1 }],
    ['dimension', { value: 1, unit: 'px;' }],
    ['dimension', red],
    ['duration', px(1)],
    ['fontWeight', 0],
    ['fontWeight', 1001],
    ['fontWeight', 'Boldish'],
    ['fontWeight', 'constructor'],
    ['fontFamily', []],
    ['fontFamily', [1]],
    ['cubicBezier', [2, 0, 1, 1]],
    ['cubicBezier', [0, 0, 1]],
    ['shadow', []],
    ['gradient', [{ color: red }]],
    [undefined, ['a', 'b']],
    ['border', { color: red, style: 'solid' }, 't.width'],
    ['shadow', { ...layer, color: px(1) }, 't.color'],
    ['typography', { fontSize: px(1) }, 't.fontFamily'],
  ];
  for (const [type, value, token = 't'] of INVALID) {
    it(`refuses the ${type ?? 'untyped value'} ${JSON.stringify(value)}`, () => {
      expect(() => themeOf(type, value))
        .to.throw(`"${token}"`)
        .that.includes({ name: 'ThemeError', code: 'invalid-token', token });
    });
  }

  it('gives typography as a shorthand and its parts', () => {
    const theme = themeOf('typography', {
      fontFamily: ['Open Sans', 'serif'],
      fontSize: px(20),
      fontWeight: 'semi-bold',
      fontStyle: 'italic',
      lineHeight: 1.5,
      letterSpacing: px(2),
      textTransform: 'uppercase',
    });
    expect(theme).to.eql({
      t: 'italic 600 20px/1.5 "Open Sans", serif',
      't-font-family': '"Open Sans", serif',
      't-font-size': '20px',
      't-font-weight': '600',
      't-font-style': 'italic',
      't-line-height': '1.5',
      't-letter-spacing': '2px',
      't-text-transform': 'uppercase',
    });
    const p = styled(theme, 'font: var(--t); letter-spacing: var(--t-letter-spacing)');
    expect(['font-weight', 'line-height', 'letter-spacing'].map((name) => styleOf(p, name))).to.eql(
      ['600', '30px', '2px'],
    );
  });

  it('gives the parts of borders, strokes and gradients', () => {
    const theme = fromDesignTokens({
      edge: { $type: 'border', $value: { color: red, width: px(2), style: 'solid' } },
      line: { $type: 'strokeStyle', $value: dashes },
      fade: { $type: 'gradient', $value: [0, 1].map((position) => ({ color: red, position })) },
    });
    const p = styled(
      theme,
      `color: var(--edge-color); background: radial-gradient(var(--fade-stops));
       stroke-dasharray: var(--line-dash-array); stroke-linecap: var(--line-line-cap)`,
    );
    expect(styleOf(p)).to.equal(RED);
    expect(styleOf(p, 'background-image')).to.match(/^radial-gradient/);
    expect(styleOf(p, 'stroke-dasharray')).to.equal('4px, 2px');
    expect(styleOf(p, 'stroke-linecap')).to.equal('round');
  });

  it('keeps any font name as text', () => {
    const theme = themeOf('fontFamily', 'a";}div{display:none}/*\\\n$& var(--x)');
    const p = styled(theme, 'font-family: var(--t); color: red');
    expect(styleOf(p, 'font-family'))
      .to.include(';}div{display:none}/*')
      .and.include('$& var(--x)');
    expect(styleOf(p)).to.equal(RED);
  });
});
