import { expect } from '@open-wc/testing';
import { fromDesignTokens, themesFromTokens } from '../../../src/entries/tokens.ts';
import { readCleanly, readWithWarning } from './read.js';

const INFER = { units: 'infer' };
const variable = ($value, scopes = ['ALL_SCOPES']) => ({
  $type: 'number',
  $value,
  $extensions: { 'com.figma.scopes': scopes },
});
const at = (path, token) => path.split('/').reduceRight((inner, key) => ({ [key]: inner }), token);
const onlyValue = (themes) => Object.values(themes.default)[0];

describe('design tokens: bare numbers', () => {
  for (const [path, token, kept, inferred] of [
    ...[
      'Spacing/m',
      'space/scale/3',
      'Radius/Large',
      'button/paddingX',
      'Corner radius/card',
      'grid/column-gap',
      'stroke/weight',
      'border/thick',
      'icon/size',
      'letterSpacing/wide',
      'Font/Size/body',
      'font/line-height/body',
      'breakpoints/s',
      'text/2xl',
    ].map((path) => [path, variable(12), '12', '12px']),
    ['spacing/inset', { value: '8 0 16' }, '8 0 16', '8px 0 16px'],
    ['spacing/pull', { value: -4, type: 'other' }, '-4', '-4px'],
    ['motion/duration/fast', variable(150), '150', '150ms'],
    ['tooltip/showDelay', variable(0.3), '0.3', '0.3s'],
    ['delay/none', variable(0), '0', '0ms'],
    ['Opacity/disabled', variable(40), '40', '0.4'],
    ['font/icon/size', variable(2), '2', '2px'],
    ['size/font/base', { value: '1' }, '1', '1rem'],
    ['typography/body/size', variable(0.875), '0.875', '0.875rem'],
    ['core/typescale/body/size', variable(1), '1', '1rem'],
    ['body', { type: 'fontSize', value: '1' }, '1px', '1rem'],
    ['fontSize/l', { $type: 'dimension', $value: 4 }, '4px', '4rem'],
    ['lineHeight/body', { $type: 'dimension', $value: 1.5 }, '1.5px', '1.5'],
    [
      'body',
      { type: 'typography', value: { fontFamily: 'serif', fontSize: '1.25' } },
      '400 1.25px/normal serif',
      '400 1.25rem/normal serif',
    ],
  ]) {
    it(`warns that ${path} is ${kept}, or infers ${inferred}`, async () => {
      const file = at(path, token);
      const cure = /have no unit: ".+units: 'infer'/;
      expect(onlyValue(await readWithWarning(file, 'ambiguous-unit', cure))).to.equal(kept);
      expect(onlyValue(await readCleanly(file, INFER))).to.equal(inferred);
      expect(Object.values(fromDesignTokens(file, INFER))[0]).to.equal(inferred);
    });
  }

  for (const [path, token, css] of [
    ...[
      'font/weight/bold',
      'size/z-index',
      'grid/size/columns',
      'spacing/scale',
      'border/layer',
      'steps/3',
      'duration/multiplier',
    ].map((path) => [path, variable(12), '12']),
    ['lineHeight/body', variable(1.5), '1.5'],
    ['radius/full', variable(0.5), '0.5'],
    ['border/opacity', variable(0.5), '0.5'],
    ['baseFontSize', variable(16), '16'],
    ['line-spacing/loose', variable(4), '4'],
    ['spacing/none', variable(0), '0'],
    ['spacing/label', { $type: 'string', $value: '12' }, '12'],
    ['font/size/hairline', variable(2, ['FONT_SIZE']), '2px'],
    ['body', { type: 'fontSizes', value: '16' }, '16px'],
    ['m', variable(12, ['GAP', 'FONT_VARIATIONS']), '12px'],
    ...['$value', 'value'].flatMap((key) =>
      [
        { extensions: { 'com.figma.scopes': ['GAP'] } },
        { extensions: { 'com.figma': { scopes: ['GAP'] } } },
        { $extensions: { figma: { scopes: ['GAP'] } } },
        { scopes: ['GAP'] },
        { scopes: [' gap'] },
      ].map((scopes) => ['m', { [key]: 12, type: 'number', ...scopes }, '12px']),
    ),
    ['size/pull', { type: 'sizing', value: '-.25ch' }, '-.25ch'],
    ['m', { value: 1.5, unit: 'rem' }, '1.5rem'],
  ]) {
    it(`has no doubt that ${path}, ${JSON.stringify(token)}, is ${css}`, async () => {
      for (const options of [{}, INFER]) {
        expect(onlyValue(await readCleanly(at(path, token), options))).to.equal(css);
      }
    });
  }

  it('takes the whole numbers of a collection that has nothing else for sizes', async () => {
    const kept = { Leading: variable(1.5), Solid: variable(100, ['OPACITY']) };
    const $extensions = { 'com.figma.modeName': 'Mode 1' };
    for (const file of [
      { Snug: variable(4), ...kept },
      { Scale: { Snug: variable(4) }, $extensions },
      { Snug: 4 },
    ]) {
      await readWithWarning(file, 'ambiguous-unit', /: "(Scale.)?Snug"\. .*units: 'infer'/);
      expect(onlyValue(await readCleanly(file, INFER))).to.equal('4px');
    }
    const mixed = { Snug: variable(4), ink: { $type: 'color', $value: 'red' } };
    expect(onlyValue(await readCleanly(mixed, INFER))).to.equal('4');
  });

  it('carries an inferred unit through aliases and formulas, and never doubles it', async () => {
    const file = {
      steps: { 3: variable(12) },
      spacing: { m: variable('{steps.3}'), l: variable('{spacing.m} * 2') },
      card: variable('{spacing.m}'),
      wide: { $value: '{card}rem' },
      gap: { $type: 'dimension', $value: { value: 2, unit: 'rem' } },
      amount: { $ref: '#/gap/$value/value' },
    };
    expect((await readCleanly(file, INFER)).default).to.eql({
      'steps-3': '12',
      'spacing-m': '12px',
      'spacing-l': '24px',
      card: '12px',
      wide: '12rem',
      gap: '2rem',
      amount: '2',
    });
  });

  it('warns once for a file, however many tokens and themes it has', async () => {
    const spacing = Object.fromEntries([1, 2, 3, 4, 5, 6, 7].map((n) => [n, variable(n)]));
    const contexts = { a: [{ spacing }], b: [{ spacing, radius: variable(2) }] };
    const file = { resolutionOrder: [{ type: 'modifier', name: 'm', contexts }] };
    await readWithWarning(file, 'ambiguous-unit', /"spacing.1", .*"spacing.5" and 3 more/);
  });

  it('warns on the console, and does not throw, where there is no onError', async () => {
    const { warn } = console;
    const codes = [];
    console.warn = ({ code }) => codes.push(code);
    try {
      expect(fromDesignTokens({ gap: variable(4) })).to.eql({ gap: '4' });
      await themesFromTokens({ gap: variable(4) });
    } finally {
      console.warn = warn;
    }
    expect(codes).to.eql(['ambiguous-unit', 'ambiguous-unit']);
  });

  it('refuses another value for the option', () => {
    expect(() => fromDesignTokens({}, { units: 'px' }))
      .to.throw("'infer'")
      .that.includes({ code: 'invalid-option' });
  });
});
