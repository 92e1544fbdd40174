// resolve.slow.js covers every combination on a fresh page. These are the cases that take time.
import { expect } from '@open-wc/testing';
import '../../src/entries/index.ts';
import { mount, mountNow, nextTask, release, serve } from '../support/helpers.js';
import { forgetChoices, KEY, withChoice } from './pages.js';

const themes = { light: {}, dark: {}, sepia: {} };
const PROVIDER = `<theme-provider id="host" storage-key="${KEY}"></theme-provider>`;

describe('a name that no theme has', () => {
  beforeEach(() => localStorage.setItem(KEY, 'dark'));
  afterEach(forgetChoices);

  it('is passed over once its theme has been taken away', async () => {
    const { host, errors } = await mount(PROVIDER, { host: { themes, theme: 'sepia' } });
    host.themes = { light: {}, dark: {} };
    await host.ready;
    expect([host.resolvedTheme, errors.map(({ code }) => code)]).to.eql([
      'dark',
      ['unknown-theme'],
    ]);
  });

  it('leaves the stored choice free to change', async () => {
    const { host, errors } = await mount(PROVIDER, { host: { themes, theme: 'retired' } });
    (await mount(PROVIDER, { host: { themes } })).host.setTheme('sepia');
    await host.ready;
    expect([host.resolvedTheme, errors.length]).to.eql(['sepia', 1]);
  });

  it('does not let the stored theme flash while a file may still bring it', async () => {
    const themesSrc = await serve('themes.json', JSON.stringify(themes), { isHeld: true });
    const { host, errors } = mountNow(PROVIDER, { host: { themesSrc, theme: 'sepia' } });
    await nextTask();
    expect(host.resolvedTheme).to.equal(undefined);
    await release(themesSrc);
    await host.ready;
    expect([host.resolvedTheme, errors]).to.eql(['sepia', []]);
  });

  it('is passed over by a ThemeChoice even if it is an object, such as a whole cookie', async () => {
    const { subject, view } = await withChoice(
      { storageKey: KEY, theme: { name: 'theme', value: 'light' } },
      'codes = []; console.warn = ({ code }) => codes.push(code)',
    );
    expect([subject.resolvedTheme, [...view.codes]]).to.eql(['dark', ['unknown-theme']]);
  });
});
