import { expect } from '@open-wc/testing';
import { fromDesignTokens } from '../../../../src/entries/tokens.ts';
import { readCleanly, readWithWarning } from '../read.js';

const notes = (fields) => ({ extensions: { 'org.lukasoppermann.figmaDesignTokens': fields } });
const variable = (type, value, fields) => ({
  type,
  value,
  ...notes({ scopes: ['ALL_SCOPES'], exportKey: 'variables', ...fields }),
});
const shadow = (fields) => ({
  type: 'custom-shadow',
  value: {
    shadowType: 'dropShadow',
    radius: 8,
    color: '#00000040',
    offsetX: 0,
    offsetY: 2,
    spread: 1,
    ...fields,
  },
});
const stops = [
  { position: 0, color: '#ff0000ff' },
  { position: 0.07, color: '#0000ffff' },
];
const STOPS = '#ff0000ff 0%, #0000ffff 7%';
const SHADOW = '0 2px 8px 1px #00000040';

describe('the Design Tokens plugin for Figma', () => {
  for (const [type, value, property, css] of [
    ['shadow', shadow().value, 'box-shadow', SHADOW],
    ['shadow', shadow({ shadowType: 'innerShadow' }).value, 'box-shadow', `inset ${SHADOW}`],
    [
      'gradient',
      { gradientType: 'linear', rotation: 450, stops },
      'background',
      `linear-gradient(90deg, ${STOPS})`,
    ],
    [
      'gradient',
      { gradientType: 'radial', rotation: 180, stops },
      'background',
      `radial-gradient(${STOPS})`,
    ],
    [
      'gradient',
      { gradientType: 'angular', rotation: 180, stops },
      'background',
      `conic-gradient(from 180deg, ${STOPS})`,
    ],
    ['spacing', { top: 1, bottom: 3, left: 4, right: 2 }, 'padding', '1px 2px 3px 4px'],
    ['spacing', { top: 8, bottom: 8, left: 8, right: 8 }, 'gap', '8px'],
    [
      'radius',
      { smoothing: 0, topLeft: 1, topRight: 2, bottomLeft: 4, bottomRight: 3 },
      'border-radius',
      '1px 2px 3px 4px',
    ],
    [
      'stroke',
      { align: 'inside', dashPattern: [0, 0], weight: 2, color: '#000000ff' },
      'border',
      '2px solid #000000ff',
    ],
    [
      'stroke',
      { dashPattern: [4, 2], weight: 1, color: '#000000ff' },
      'border',
      '1px dashed #000000ff',
    ],
    ['opacity', 0.4, 'opacity', '0.4'],
    [
      'transition',
      {
        transitionType: 'dissolve',
        duration: 0.3,
        easingFunction: { x1: 0.41999998, x2: 1, y1: 0, y2: 0.9 },
      },
      'transition',
      '0.3s cubic-bezier(0.42, 0, 1, 0.9) 0s',
    ],
    [
      'fontStyle',
      {
        fontSize: 16,
        textDecoration: 'none',
        fontFamily: 'Exo 2',
        fontWeight: 600,
        fontStyle: 'italic',
        fontStretch: 'normal',
        letterSpacing: -0.4,
        lineHeight: 19.2,
        paragraphIndent: 0,
        paragraphSpacing: 8,
        textCase: 'uppercase',
      },
      'font',
      'italic 600 16px/19.2px "Exo 2"',
    ],
  ]) {
    it(`has a custom-${type} that is ${css}`, async () => {
      const file = { t: { description: null, type: `custom-${type}`, value } };
      expect((await readCleanly(file)).default.t).to.equal(css);
      expect(fromDesignTokens(file).t).to.equal(css);
      expect(CSS.supports(property, css)).to.equal(true);
    });
  }

  it('has springs, which overshoot as the equation of a spring says', async () => {
    const easingFunction = { mass: 1, stiffness: 100, damping: 10 };
    const file = { t: { type: 'custom-transition', value: { duration: 1.2, easingFunction } } };
    const { t } = (await readCleanly(file)).default;
    expect(CSS.supports('transition', t)).to.equal(true);
    const points = /linear\((.*)\)/.exec(t)[1].split(',').map(Number);
    expect(Math.max(...points)).to.be.closeTo(1 + Math.exp(-Math.PI / Math.sqrt(3)), 0.01);
  });

  it('has grids, which give parts', async () => {
    const value = { pattern: 'columns', gutterSize: 16, count: 12, offset: 24, sectionSize: null };
    expect((await readCleanly({ g: { type: 'custom-grid', value } })).default).to.eql({
      'g-pattern': 'columns',
      'g-gutter-size': '16px',
      'g-count': '12',
      'g-offset': '24px',
    });
  });

  it('numbers the shadows of one style, which are joined', async () => {
    const style = (token) => ({ description: null, ...token, ...notes({ exportKey: 'effect' }) });
    const { default: vars } = await readCleanly({
      card: style({ 0: shadow(), 1: shadow({ offsetY: 4 }) }),
      level: { 0: style(shadow()), 1: style(shadow()) },
    });
    expect(vars).to.have.keys('card', 'card-0', 'card-1', 'level-0', 'level-1');
    expect(vars.card).to.equal(`${SHADOW}, 0 4px 8px 1px #00000040`);
  });

  it('has blurs and diamonds, which are named', async () => {
    const file = { glass: { 0: shadow(), 1: null }, fog: notes({ exportKey: 'effect' }) };
    const themes = await readWithWarning(file, 'left-out', /blurs.*"glass", "fog"/);
    expect(themes.default.glass).to.equal(SHADOW);
    const gem = { type: 'custom-gradient', value: { gradientType: 'diamond', stops } };
    await readWithWarning({ gem }, 'left-out', /diamond.*"gem"/);
  });

  it('labels aliases as colours, and numbers as dimensions, whatever they are', async () => {
    const file = {
      base: {
        12: variable('dimension', 12),
        700: variable('dimension', 700),
        face: variable('string', 'Exo 2'),
      },
      gap: variable('dimension', '{base.12}'),
      pad: variable('color', '{gap}'),
      title: variable('color', '{base.face}'),
      weight: variable('color', '{base.700}'),
      strong: variable('dimension', '{base.700}', { scopes: ['FONT_WEIGHT'] }),
      faint: variable('dimension', 40, { scopes: ['OPACITY'] }),
      columns: variable('dimension', 12),
    };
    expect((await readCleanly(file)).default).to.include({
      pad: '12px',
      title: '"Exo 2"',
      weight: '700',
      strong: '700',
      faint: '0.4',
      columns: '12',
    });
    const bare = { a: { type: 'dimension', value: 8 }, b: { type: 'color', value: '{a}' } };
    expect((await readCleanly(bare)).default.b).to.equal('8px');
  });

  it('spells aliases in another case, with dots, or without their mode', async () => {
    const inMode = (mode, ink) => ({
      ink: variable('color', ink, { mode }),
      link: variable('color', '{theme.ink}', { mode }),
    });
    const file = {
      basePalette: { 0.5: variable('color', '#111111ff') },
      theme: { light: inMode('Light', '{base palette.0.5}'), dark: inMode('Dark', '#eeeeeeff') },
      focus: variable('color', '{theme.Dark.ink}'),
    };
    expect((await readCleanly(file)).default).to.include({
      'theme-light-link': '#111111ff',
      'theme-dark-link': '#eeeeeeff',
      focus: '#eeeeeeff',
    });
  });

  it('has an older format, with units beside the values', async () => {
    const body = {
      category: 'font',
      exportKey: 'font',
      fontSize: { value: 16, type: 'number', unit: 'pixel' },
      lineHeight: { value: 150, type: 'number', unit: 'percent' },
    };
    expect((await readCleanly({ body })).default).to.eql({
      'body-fontSize': '16px',
      'body-lineHeight': '150%',
    });
  });
});
