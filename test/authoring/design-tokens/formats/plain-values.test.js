import { expect } from '@open-wc/testing';
import { fromDesignTokens } from '../../../../src/entries/tokens.ts';
import { readCleanly, readWithWarning, refusal } from '../read.js';

describe('plain values', () => {
  for (const [title, file, vars] of [
    ['groups', { grey: { 900: '#123' } }, { 'grey-900': '#123' }],
    ['aliases', { a: { b: '4px' }, c: '{a.b} * 2' }, { 'a-b': '4px', c: '8px' }],
    [
      "Tailwind's names",
      { brand: { DEFAULT: 'red', soft: 'pink' }, space: { 0.5: '2px', '1/2': '50%' } },
      { brand: 'red', 'brand-soft': 'pink', 'space-0-5': '2px', 'space-1-2': '50%' },
    ],
    ['names from CSS and Sass', { '--a': 'red', $b: 'blue' }, { a: 'red', b: 'blue' }],
    [
      'lists',
      { fontFamily: ['Exo 2', 'serif'], easing: [0, 0, 0.5, 1], blue: ['#00f', '#008'] },
      {
        fontFamily: '"Exo 2", serif',
        easing: 'cubic-bezier(0, 0, 0.5, 1)',
        'blue-0': '#00f',
        'blue-1': '#008',
      },
    ],
    [
      "Tailwind's font sizes and shadows",
      {
        fontSize: { s: ['1rem', '1.5rem'], l: ['2rem', { letterSpacing: '1px' }] },
        dropShadow: { m: ['0 1px red', '0 2px blue'] },
      },
      {
        'fontSize-s': '1rem',
        'fontSize-s-lineHeight': '1.5rem',
        'fontSize-l': '2rem',
        'fontSize-l-letterSpacing': '1px',
        'dropShadow-m': '0 1px red, 0 2px blue',
      },
    ],
    [
      'scales named light and dark',
      { light: { 100: '#eee' }, dark: { 100: '#111' } },
      { 'light-100': '#eee', 'dark-100': '#111' },
    ],
    ['channels', { a: { r: 255, g: 0, b: 0 } }, { a: '#ff0000' }],
    [
      'colours named as the parts of a token are',
      { a: '#000', b: '#000', code: { value: '#111', type: '#222', comment: 'gray' } },
      { a: '#000', b: '#000', 'code-value': '#111', 'code-type': '#222', 'code-comment': 'gray' },
    ],
    [
      'notes and blanks',
      { $schema: 'x', description: 'Our colours', a: 'red', b: null },
      { a: 'red' },
    ],
  ]) {
    it(`may have ${title}`, async () => {
      expect(await readCleanly(JSON.stringify(file))).to.eql({ default: vars });
      expect(fromDesignTokens(file)).to.eql(vars);
    });
  }

  it('are two themes under light and dark', async () => {
    expect(
      await readCleanly({ red: '#f00', light: { ink: '{red}' }, dark: { ink: '#fff' } }),
    ).to.eql({
      light: { red: '#f00', ink: '#f00' },
      dark: { red: '#f00', ink: '#fff' },
    });
  });

  it('are named where each is given for some modes', async () => {
    const ink = { Light: '#000', Dark: '#fff' };
    await readWithWarning(
      { ink, gap: { desktop: '8px', mobile: '4px' } },
      'left-out',
      /modes.*"ink", "gap"/,
    );
    await readCleanly({ ink: { ...ink, DEFAULT: '#888' } });
  });

  it('have their bare sizes named, or inferred', async () => {
    const file = { spacing: { m: '12' } };
    await readWithWarning(file, 'ambiguous-unit', /"spacing.m"/);
    expect(await readCleanly(file, { units: 'infer' })).to.eql({
      default: { 'spacing-m': '12px' },
    });
  });

  it('are not just any JSON', async () => {
    const { message } = await refusal({ name: 'app', version: '1.0.0', scripts: { a: 'node a' } });
    expect(message).to.include('not a file of tokens');
  });
});
