import { expect } from '@open-wc/testing';
import { renderTheme, themeScript } from '../../../src/entries/server.ts';
import { loadScript, onCleanup, openPage, settled, styleOf } from '../../support/helpers.js';
import { BLUE, computedStyles, differences, markup } from './fixtures.js';

const rules = Array.from({ length: 100 }, (_, n) => `.c${n}{padding:1px;color:var(--ink)}`).join(
  '',
);

describe("the server's CSS", () => {
  it('is at most four times the size of 100 themed rules', () => {
    const themes = { light: { ink: '#111111' }, dark: { ink: '#eeeeee' } };
    const { css } = renderTheme({ css: rules, themes, storageKey: 'theme' });
    expect(css.length / rules.length).to.be.below(4);
  });

  it('is at most one and a half times the size of Bootstrap', async () => {
    const css = await (await fetch('/node_modules/bootstrap/dist/css/bootstrap.min.css')).text();
    const theme = { 'bs-body-color': '#111111', 'bs-border-radius': '2px' };
    for (const native of [false, true])
      expect(renderTheme({ css, theme, native }).css.length / css.length).to.be.below(1.5);
  });

  for (const global of [false, true]) {
    it(`shares rules between ${global ? 'global' : 'scoped'} themes, and the takeover changes nothing`, async () => {
      localStorage.setItem('theme', 'dark');
      onCleanup(() => localStorage.removeItem('theme'));
      const css = `${rules}.c1{--own:var(--ink);background:var(--own);border:var(--edge);animation:var(--motion) 9s paused}
        .c2{float:var(--side)}@media (min-width:var(--wide)){.c2{top:1px}}@keyframes k{from,to{outline-color:var(--ink)}}`;
      const themes = {
        light: { ink: 'red', side: 'left', wide: '0px', motion: 'none' },
        dark: { ink: 'blue', side: 'inherit', wide: '9999em', motion: 'k', edge: '1px solid' },
      };
      const rendered = renderTheme({ css, themes, global, storageKey: 'theme' });
      expect(rendered.css.split('.c99')).to.have.length(2);
      const content =
        '<div style="--ink:green;float:right"><p id="text" class="c1"></p><p class="c2"></p></div>';
      const view = await openPage(themeScript({ storageKey: 'theme' }) + markup(rendered, content));
      expect([styleOf(view.text), styleOf(view.text, 'outline-color')]).to.eql([BLUE, BLUE]);
      const before = computedStyles(view.document);
      await loadScript(view);
      await settled(view.document);
      expect(differences(before, computedStyles(view.document))).to.eql([]);
    });
  }
});
