import { expect } from '@open-wc/testing';
import tinycolor from 'tinycolor2';
import { ThemeStyler } from '../../../src/entries/core.ts';
import { Theme } from '../../../src/entries/expressions.ts';
import '../../../src/entries/index.ts';
import { BLUE, mount, openPage, RED, styleOf } from '../../support/helpers.js';

function render(theme, css = 'p{top:var(--a)}') {
  const errors = [];
  const output = new ThemeStyler({ css, onError: (error) => errors.push(error) }).render(theme);
  return [output, ...errors.map(({ code, token }) => `${code} ${token}`)];
}

describe('an object with its own toString', () => {
  for (const [name, a, text] of [
    ['a tinycolor', tinycolor('#f00').darken(10), '#cc0000'],
    ['a plain object', { size: 2, toString: () => '2px' }, '2px'],
    ['one with no prototype', { __proto__: null, toString: () => '3px' }, '3px'],
    ['an item of an array', [tinycolor('red'), 1], 'red, 1'],
  ]) {
    it(`is its text: ${name}`, () => expect(render({ a })).to.eql([`p{top:${text}}`]));
  }

  it('is checked like any text', () => {
    expect(render({ a: { toString: () => 'red;}' } })).to.eql(['', 'unsafe-token a']);
  });

  it('is reported, and missing, if toString throws', () => {
    expect(render({ a: { toString: () => JSON.parse('{') } })).to.eql(['', 'invalid-token a']);
  });

  it('is told from a group, wherever that comes from', async () => {
    class Sizes {
      b = 1;
    }
    const fromFrame = (await openPage('')).JSON.parse('{"b": 1}');
    for (const a of [new Sizes(), fromFrame, { __proto__: null, b: 1 }, { b: 1, toString: 'x' }]) {
      expect(render({ a }, 'p{top:var(--a-b)}')).to.eql(['p{top:1}']);
    }
  });

  const ink = tinycolor('red');
  for (const [name, inputs] of [
    ['tokens', { theme: { ink } }],
    ['named themes', { themes: { only: { ink } } }],
    ['a Theme', { theme: new Theme({ namespace: 'shop', name: 'a', data: { ink } }) }],
  ]) {
    it(`themes a provider from ${name}`, async () => {
      const { p, errors } = await mount(
        '<theme-provider id="provider"><p id="p"></p></theme-provider>',
        { provider: { css: 'p { color: blue; color: var(--ink); fill: blue }', ...inputs } },
      );
      expect([styleOf(p), styleOf(p, 'fill'), ...errors]).to.eql([RED, BLUE]);
    });
  }
});
