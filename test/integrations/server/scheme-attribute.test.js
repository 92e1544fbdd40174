import { expect } from '@open-wc/testing';
import { renderTheme, themeScript } from '../../../src/entries/server.ts';
import {
  loadScript,
  nextTask,
  onCleanup,
  openPage,
  settled,
  styleOf,
} from '../../support/helpers.js';
import { markup } from './fixtures.js';

const themes = { light: {}, dark: {}, abyss: { config: { colorScheme: 'dark' } } };
const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
const stored = { storageKey: 'theme', schemeAttribute: 'data-mode' };
/** Notes the attributes while the page is still being parsed. */
const NOTE = `<script>early = [...document.querySelectorAll('html, theme-provider')].map((e) => e.dataset.mode)</script>`;

function store(name) {
  if (name) localStorage.setItem('theme', name);
  onCleanup(() => localStorage.removeItem('theme'));
}

describe('schemeAttribute on the server', () => {
  it('is an attribute where the scheme is known', () => {
    const classOf = (options) =>
      renderTheme({ themes, schemeAttribute: 'class', ...options }).attributes.class;
    expect([{ theme: 'abyss' }, {}, { theme: 'dark', global: true }].map(classOf)).to.eql([
      'dark',
      undefined,
      undefined,
    ]);
  });

  for (const [name, defaultTheme, scheme] of [
    ['abyss', 'light', 'dark'],
    ['', 'abyss', 'dark'],
    ['system', 'abyss', system],
    ['gone', undefined, system],
  ]) {
    for (const global of [false, true]) {
      it(`is written early for "${name}" over ${defaultTheme}${global ? ', on <html>' : ''}`, async () => {
        store(name);
        const outer = renderTheme({ ...stored, themes, defaultTheme, global });
        const view = await openPage(
          themeScript({ ...stored, global }) + markup(outer, markup(renderTheme({ outer }), NOTE)),
        );
        const expected = global ? [scheme, undefined, scheme] : [undefined, scheme, scheme];
        expect([...view.early]).to.eql(expected);
        const html = view.document.body.outerHTML;
        await loadScript(view);
        await settled(view.document);
        expect(view.document.body.outerHTML).to.equal(html);
      });
    }
  }

  it('is written on <html> for a provider that a script will add', async () => {
    store('dark');
    const view = await openPage(themeScript({ ...stored, global: true }) + NOTE);
    expect([...view.early]).to.eql(['dark']);
  });

  it('is written for a provider at the very end of the document', async () => {
    store('dark');
    const { document: page } = await openPage('');
    // All in one task, as the last part of a page is parsed: no observer gets a turn.
    page.write(themeScript(stored) + markup(renderTheme({ ...stored, themes })));
    page.close();
    await nextTask();
    expect(page.querySelector('theme-provider').dataset.mode).to.equal('dark');
  });

  it('follows a darkSelector with :has() under a global provider', async () => {
    const options = { schemeAttribute: 'data-mode', darkSelector: ':has(#night)', global: true };
    const view = await openPage(
      `${themeScript(options)}<i id="night"></i>${markup(renderTheme(options), NOTE)}`,
    );
    expect([view.early[0], styleOf(view.night, 'color-scheme')]).to.eql(['dark', 'dark']);
  });

  it('must be the name of an attribute', () => {
    for (const call of [renderTheme, themeScript])
      expect(() => call({ schemeAttribute: 'a="><b' })).to.throw("not an attribute's name");
  });
});
