import { expect } from '@open-wc/testing';
import { generateColors } from '../../../src/entries/colors.ts';
import { ThemeStyler } from '../../../src/entries/core.ts';
import { mountNow, onCleanup, styleOf } from '../../support/helpers.js';

const CARD = {
  light: {
    fill: { fn: 'darken', amt: 5 },
    edgeColor: { color: 'rgba(0,0,0,0.2)' },
    ink: { color: '#000', fn: 'lighten', amt: 20 },
  },
  dark: {
    fill: { fn: 'lighten', amt: 5 },
    edgeColor: { color: 'rgba(0,0,0,0.6)' },
    ink: { color: '#fff', fn: 'darken', amt: 20 },
  },
};

describe('generateColors', () => {
  it('follows the light recipes for a light colour', () => {
    expect(generateColors('quoteCard', '#fff', CARD)).to.eql({
      quoteCardFill: '#f2f2f2',
      quoteCardEdgeColor: 'rgba(0, 0, 0, 0.2)',
      quoteCardInk: '#333333',
    });
  });

  it('follows the dark recipes for a dark colour', () => {
    expect(generateColors('quoteCard', '#222', CARD)).to.eql({
      quoteCardFill: '#2f2f2f',
      quoteCardEdgeColor: 'rgba(0, 0, 0, 0.6)',
      quoteCardInk: '#cccccc',
    });
  });

  it('takes a colour for light from a weighted brightness of 128', () => {
    const kindOf = (color) =>
      Object.keys(generateColors('', color, { light: { l: {} }, dark: { d: {} } }))[0];
    expect(['#808080', '#7f7f7f', 'lime', 'red', 'blue'].map(kindOf)).to.eql([...'ldldd']);
  });

  it('takes recipes without light and dark, and gives the base colour for an empty one', () => {
    expect(generateColors('tab', 'orange', { base: {}, shade: { fn: 'blacken', amt: 20 } })).to.eql(
      {
        tabBase: '#ffa500',
        tabShade: '#cc8400',
      },
    );
  });

  it('lays the matching branch over the recipes beside it', () => {
    const config = { ink: { color: 'red' }, line: {}, light: { ink: { color: 'blue' } } };
    expect(generateColors('', '#fff', config)).to.eql({ ink: '#0000ff', line: '#ffffff' });
    expect(generateColors('', '#000', config)).to.eql({ ink: '#ff0000', line: '#000000' });
  });

  it('lets a recipe be named light or dark', () => {
    const config = { light: { fn: 'lighten' }, dark: { fn: 'darken' } };
    expect(generateColors('brand', 'red', config)).to.eql({
      brandLight: '#ff3333',
      brandDark: '#cc0000',
    });
  });

  it('camel-cases names', () => {
    expect(generateColors('side-bar', 'red', { text_color: {} })).to.have.keys('sideBarTextColor');
  });

  it('refuses a colour or function that it does not know', () => {
    const run = (color, recipe) => () => generateColors('a', color, { b: recipe });
    expect(run('reddish', {})).to.throw().with.property('code', 'invalid-color');
    expect(run('red', { color: 'reddish' }))
      .to.throw()
      .with.property('code', 'invalid-color');
    expect(run('red', { fn: 'toString' }))
      .to.throw()
      .with.property('code', 'unknown-function');
  });

  it('gives a theme for ThemeStyler', () => {
    const { quote } = mountNow('<p id="quote"></p>');
    const styler = new ThemeStyler({ css: '#quote { color: var(--cardInk) }' });
    onCleanup(() => styler.destroy());
    styler.applyTheme(generateColors('card', 'ivory', CARD));
    expect(styleOf(quote)).to.equal('rgb(51, 51, 51)');
  });
});
