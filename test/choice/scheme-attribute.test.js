import { expect } from '@open-wc/testing';
import '../../src/entries/index.ts';
import { mount, mountNow, nextTask, onCleanup, settled, styleOf } from '../support/helpers.js';

describe('schemeAttribute', () => {
  it('writes an attribute, and takes it away again', async () => {
    const { host } = await mount(
      '<theme-provider id="host" theme="dark" scheme-attribute="data-mode"></theme-provider>',
    );
    expect(host.dataset.mode).to.equal('dark');
    host.setTheme('light');
    expect(host.dataset.mode).to.equal('light');
    host.removeAttribute('scheme-attribute');
    await host.ready;
    expect(host.hasAttribute('data-mode')).to.equal(false);
  });

  it('writes a class beside the others, and again when a framework overwrites it', async () => {
    const { host } = await mount(
      '<theme-provider id="host" class="a" theme="light" scheme-attribute="class"></theme-provider>',
    );
    host.setTheme('dark');
    expect(host.className).to.equal('a dark');
    host.className = 'b light';
    await null;
    expect(host.className).to.equal('b dark');
  });

  it('writes on <html> when global, where the latest provider wins', async () => {
    const { dataset } = document.documentElement;
    const global = (theme) =>
      mount(
        `<theme-provider id="host" global theme="${theme}" scheme-attribute="data-mode"></theme-provider>`,
      );
    const [first, second] = [await global('light'), await global('dark')];
    expect([dataset.mode, second.host.dataset.mode]).to.eql(['dark', undefined]);
    for (const [{ host }, left] of [
      [second, 'light'],
      [first, undefined],
    ]) {
      host.remove();
      await nextTask();
      expect(dataset.mode).to.equal(left);
    }
  });

  it('lets the later of two global providers decide, whichever came or changed last', async () => {
    const global = (id, theme) =>
      `<theme-provider id="${id}" global theme="${theme}" scheme-attribute="data-mode"></theme-provider>`;
    const { later } = await mount(global('later', 'dark'));
    const expectDark = async () => {
      await settled();
      const root = document.documentElement;
      expect([root.dataset.mode, styleOf(root, 'color-scheme')]).to.eql(['dark', 'dark']);
    };
    later.insertAdjacentHTML('beforebegin', global('earlier', 'light'));
    await expectDark();
    for (const name of ['dark', 'light']) later.previousSibling.setTheme(name);
    await expectDark();
  });

  it('reaches inner providers and portals', async () => {
    const { host, inner } =
      await mount(`<theme-provider id="host" theme="dark" scheme-attribute="class">
      <theme-provider id="inner" theme="light"></theme-provider></theme-provider>`);
    const { portal } = mountNow('<div id="portal"></div>');
    onCleanup(host.attach(portal));
    await settled();
    expect([inner.className, portal.className]).to.eql(['light', 'dark']);
  });

  it('does not feed its own class back into darkClass', async () => {
    const { host, page } = await mount(
      '<div id="page" class="dark"><theme-provider id="host" dark-class="dark" scheme-attribute="class"></theme-provider></div>',
    );
    expect(host.className).to.equal('dark');
    page.className = '';
    await nextTask();
    expect(host.className).to.equal('light');
  });

  it('gives way to other code that insists, without hanging the page', async () => {
    const { host } = await mount(
      '<theme-provider id="host" theme="dark" scheme-attribute="class"></theme-provider>',
    );
    const rival = new MutationObserver(
      () => host.className === 'light' || (host.className = 'light'),
    );
    rival.observe(host, { attributes: true });
    onCleanup(() => rival.disconnect());
    host.className = 'light';
    await nextTask();
    expect(host.className).to.equal('light');
  });

  it('reports a name that no attribute can have', async () => {
    const { errors } = await mount('<theme-provider scheme-attribute="a=b"></theme-provider>');
    expect(errors.map(({ code }) => code)).to.eql(['invalid-option']);
  });
});
