import { expect } from '@open-wc/testing';
import '../../../src/entries/index.ts';
import { palette } from '../../../src/entries/palette.ts';
import { BLUE, GREEN, mount, RED, settled, styleOf, WHITE } from '../../support/helpers.js';

const themes = { light: { ink: 'red', paper: 'white' }, dark: { ink: 'blue', paper: 'green' } };
const css = `p { color: themify(ink); fill: themify((light: paper, dark: (ink, 0.5))) }`;

const mountWith = (html, more) =>
  mount(html, { provider: { themes, css, plugins: [palette()], ...more } });

describe('palette() on the element', () => {
  const HTML = '<theme-provider id="provider" theme="light"><p id="text"></p></theme-provider>';

  it('takes a palette as its themes, and follows a switch', async () => {
    const { provider, text, errors } = await mountWith(HTML);
    expect([styleOf(text), styleOf(text, 'fill')]).to.eql([RED, WHITE]);
    provider.theme = 'dark';
    await settled();
    expect([styleOf(text), styleOf(text, 'fill')]).to.eql([BLUE, 'rgba(0, 0, 255, 0.5)']);
    expect(errors).to.eql([]);
  });

  it('replaces colours through updateThemes', async () => {
    const { provider, text } = await mountWith(HTML);
    provider.updateThemes({ light: { ink: 'green' } });
    await settled();
    expect([styleOf(text), styleOf(text, 'fill')]).to.eql([GREEN, WHITE]);
    provider.theme = 'dark';
    await settled();
    expect(styleOf(text)).to.equal(BLUE);
  });

  it('makes a nested provider a dark container', async () => {
    const { outer, inner } = await mountWith(`<theme-provider id="provider" theme="light">
      <p id="outer"></p><theme-provider theme="dark"><p id="inner"></p></theme-provider>
    </theme-provider>`);
    expect([styleOf(outer), styleOf(inner)]).to.eql([RED, BLUE]);
    expect(styleOf(inner, 'fill')).to.equal('rgba(0, 0, 255, 0.5)');
  });

  it('completes a partial dark palette that extends the light one', async () => {
    const { text } = await mountWith(HTML.replace('light', 'dark'), {
      themes: { light: themes.light, dark: { extends: 'light', paper: 'green' } },
    });
    expect([styleOf(text), styleOf(text, 'fill')]).to.eql([RED, 'rgba(255, 0, 0, 0.5)']);
  });

  it('follows a class on an ancestor', async () => {
    const { text } = await mountWith(`<div class="dark">
      <theme-provider id="provider" dark-class="dark"><p id="text"></p></theme-provider></div>`);
    expect(styleOf(text)).to.equal(BLUE);
  });

  it('fills keyframes', async () => {
    const { text } = await mountWith(HTML, {
      css: 'p { animation: glow 1s paused } @keyframes glow { from { color: themify(ink) } }',
    });
    expect(styleOf(text)).to.equal(RED);
  });
});
