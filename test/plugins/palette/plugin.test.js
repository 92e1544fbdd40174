import { expect } from '@open-wc/testing';
import { ThemeStyler } from '../../../src/entries/core.ts';
import { palette } from '../../../src/entries/palette.ts';

const TOKENS = { ink: '#102030', veil: 'rgb(0 0 0 / 50%)', wide: 'oklch(70% 0.3 150)' };

function stylerFor(css) {
  const errors = [];
  const onError = (error) => errors.push(error);
  return { errors, styler: new ThemeStyler({ css, plugins: [palette()], onError }) };
}

describe('palette() in a styler', () => {
  for (const [input, light, dark = light] of [
    ['themify(ink)', '#102030'],
    ['Themify( "ink" /* , */ )', '#102030'],
    ['themify(ink, 0.25)', 'rgba(16, 32, 48, 0.25)'],
    ['themify(ink, 0%)', 'rgba(16, 32, 48, 0)'],
    ['themify(veil, .5)', 'rgba(0, 0, 0, 0.25)'],
    ['themify(wide)', TOKENS.wide],
    ['themify((dark: (ink, 0.5), light: ink))', '#102030', 'rgba(16, 32, 48, 0.5)'],
    ['linear-gradient(themify(ink), var(--ink))', 'linear-gradient(#102030, #102030)'],
    ['"themify(ink)"', '"themify(ink)"'],
  ]) {
    it(input, () => {
      const { styler, errors } = stylerFor(`a{b:${input}}`);
      expect(styler.render(TOKENS)).to.equal(`a{b:${light}}`);
      expect(styler.render(TOKENS, { scheme: 'dark' })).to.equal(`a{b:${dark}}`);
      expect(errors).to.eql([]);
    });
  }

  it('prunes a declaration whose key is missing', () => {
    const { styler } = stylerFor('a{top:0;color:themify(gone, 0.5)}');
    expect(styler.render(TOKENS)).to.equal('a{top:0;}');
    expect(styler.missing(TOKENS)).to.eql(['gone']);
  });

  it('reports a malformed call with its line', () => {
    const { styler, errors } = stylerFor('a{\ncolor:themify(ink, 7)}');
    expect(styler.render(TOKENS)).to.equal('');
    expect(errors[0]).to.include({ code: 'invalid-themify', line: 2 });
  });

  for (const [ink, call, code] of [
    ['4px', 'themify(ink, 0.5)', 'invalid-color'],
    ['red}body{display:none', 'themify(ink)', 'unsafe-token'],
  ]) {
    it(`reports and prunes ${call} for ${ink}`, () => {
      const { styler, errors } = stylerFor(`a{color:${call}}`);
      expect(styler.render({ ink })).to.equal('');
      expect(errors[0]).to.include({ code, token: 'ink' });
    });
  }
});
