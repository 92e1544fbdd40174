import { expect, waitUntil } from '@open-wc/testing';
import { nextTask, openPage } from '../support/helpers.js';

const KEY = 'test-theme';

/** Each page has a window of its own and hears `storage` events, as a tab does. */
async function openTab(attributes = '', before = '') {
  const view = await openPage(`${before}<script src="/dist/theme-provider.min.js"></script>
    <script>errors = []; addEventListener('theme-error', (event) => errors.push(event.detail.code))</script>
    <theme-provider storage-key="${KEY}" ${attributes}></theme-provider>`);
  const provider = view.document.querySelector('theme-provider');
  await provider.ready;
  return { view, provider };
}

describe('storage-key', () => {
  afterEach(() => localStorage.removeItem(KEY));

  it('keeps the plain name for the next visit, over default-theme', async () => {
    const { provider } = await openTab();
    expect(localStorage.getItem(KEY)).to.equal(null);
    provider.setTheme('dark');
    expect(localStorage.getItem(KEY)).to.equal('dark');
    expect((await openTab('default-theme="light"')).provider.resolvedTheme).to.equal('dark');
  });

  it('gives way to a theme that the page sets', async () => {
    localStorage.setItem(KEY, 'dark');
    expect((await openTab('theme="light"')).provider.resolvedTheme).to.equal('light');
  });

  for (const [way, give] of Object.entries({
    property: (provider) => (provider.theme = 'dark'),
    attribute: (provider) => provider.setAttribute('theme', 'dark'),
  })) {
    it(`keeps the page's ${way} against other tabs, though it names the visitor's choice`, async () => {
      const [{ provider }, other] = [await openTab(), await openTab()];
      const twin = provider.parentNode.appendChild(provider.cloneNode());
      provider.setTheme('dark');
      give(provider);
      await waitUntil(() => other.provider.resolvedTheme === 'dark', '', { timeout: 10_000 });
      other.provider.setTheme('light');
      await waitUntil(() => twin.resolvedTheme === 'light', '', { timeout: 10_000 });
      expect(provider.resolvedTheme).to.equal('dark');
      provider.theme = undefined;
      await provider.ready;
      expect(provider.resolvedTheme).to.equal('light');
    });
  }

  it('ignores a stored name that no longer exists, and does not store an unknown one', async () => {
    localStorage.setItem(KEY, 'retired');
    const { view, provider } = await openTab('default-theme="dark"');
    expect([provider.resolvedTheme, view.errors.length]).to.eql(['dark', 0]);
    provider.setTheme('typo');
    expect(localStorage.getItem(KEY)).to.equal('retired');
  });

  it('settles across tabs after rapid toggling, without writing back', async () => {
    const counting = `<script>writes = 0; const { setItem } = Storage.prototype;
      Storage.prototype.setItem = function (...args) { writes++; setItem.apply(this, args); }</script>`;
    const tabs = [
      await openTab('', counting),
      await openTab('', counting),
      await openTab('', counting),
    ];
    for (let turn = 0; turn < 30; turn++) {
      tabs[turn % 3].provider.setTheme(turn % 2 ? 'dark' : 'light');
      if (turn % 4 === 0) await nextTask();
    }
    await waitUntil(
      () => tabs.every(({ provider }) => provider.resolvedTheme === 'dark'),
      'no agreement',
      { timeout: 10_000 },
    );
    expect(tabs.map(({ view }) => view.writes)).to.eql([10, 10, 10]);
  });

  it('keeps providers on one page in step', async () => {
    const { provider } = await openTab();
    const twin = provider.cloneNode();
    provider.after(twin);
    await twin.ready;
    provider.setTheme('dark');
    await twin.ready;
    expect(twin.resolvedTheme).to.equal('dark');
  });

  it('catches up when restored from the back/forward cache', async () => {
    const { view, provider } = await openTab();
    provider.setTheme('light');
    // A window gets no `storage` event for its own writes, as a cached page gets none at all.
    view.localStorage.setItem(KEY, 'dark');
    view.dispatchEvent(new view.PageTransitionEvent('pageshow', { persisted: true }));
    await provider.ready;
    expect(provider.resolvedTheme).to.equal('dark');
  });

  const obstacles = {
    blocked: `Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('', 'SecurityError'); } })`,
    full: `Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError'); }`,
  };
  for (const [name, script] of Object.entries(obstacles)) {
    it(`switches all the same when storage is ${name}`, async () => {
      localStorage.setItem(KEY, 'light');
      const { view, provider } = await openTab('', `<script>${script}</script>`);
      provider.setTheme('dark');
      view.dispatchEvent(new view.Event('pageshow'));
      await provider.ready;
      expect([provider.resolvedTheme, view.errors.length]).to.eql(['dark', 0]);
    });
  }
});
