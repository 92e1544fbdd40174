import { expect } from '@open-wc/testing';
import { nextTask, settled } from '../support/helpers.js';
import { forgetChoices, KEY, SUBJECTS, withElement } from './pages.js';

/** An app's storage in which each write waits for a call of `finishNext`. */
function slowStorage({ returnsPromise } = {}) {
  const [values, waiting, subscribers] = [{}, [], new Set()];
  const store = (key, value) => {
    values[key] = value;
    for (const notify of subscribers) notify();
  };
  const storage = {
    get: (key) => values[key],
    set(key, value) {
      const done = new Promise((resolve) => waiting.push(() => resolve(store(key, value))));
      return returnsPromise ? done : undefined;
    },
    subscribe: (key, notify) => subscribers.add(notify) && (() => subscribers.delete(notify)),
  };
  const finishNext = () => nextTask(waiting.shift()());
  return { storage, store, finishNext };
}

const themes = { light: {}, dark: {}, sepia: {} };
const options = { themes, storageKey: KEY, defaultTheme: 'sepia' };

for (const [name, open] of Object.entries(SUBJECTS)) {
  describe(`${name} with a storage that finishes later`, () => {
    for (const returnsPromise of [false, true]) {
      for (const chosen of [
        ['dark', 'light'],
        ['dark', 'light', 'dark', 'dark', 'light'],
      ]) {
        it(`shows no earlier choice again after ${chosen}, with promises: ${returnsPromise}`, async () => {
          const { storage, store, finishNext } = slowStorage({ returnsPromise });
          const { subject } = await open({ ...options, storage });
          for (const each of chosen) subject.setTheme(each);
          for (let left = chosen.length; left--;) {
            await finishNext();
            expect(subject.resolvedTheme).to.equal('light');
          }
          await nextTask(store(KEY, 'dark'));
          expect(subject.resolvedTheme).to.equal('dark');
        });
      }
    }

    it('shows no earlier choice again when a cache is told of its own writes', async () => {
      const { storage, store, finishNext } = slowStorage({ returnsPromise: true });
      const set = (key, value) => (store(key, value), storage.set(key, value));
      const { subject } = await open({ ...options, storage: { ...storage, set } });
      for (const each of ['dark', 'light']) subject.setTheme(each);
      await finishNext();
      expect(subject.resolvedTheme).to.equal('light');
      await finishNext();
      await nextTask(store(KEY, 'dark'));
      expect(subject.resolvedTheme).to.equal('dark');
    });

    it('follows a later change from elsewhere to a name whose write was skipped', async () => {
      const { storage, store } = slowStorage();
      store(KEY, 'light');
      const { subject, view } = await open({ ...options, storage });
      for (const each of ['dark', 'light']) subject.setTheme(each);
      view.Date.now = () => Date.now() + 60_000;
      await nextTask(store(KEY, 'dark'));
      expect(subject.resolvedTheme).to.equal('dark');
    });

    it('follows a change from elsewhere while its own is on the way', async () => {
      const { storage, store, finishNext } = slowStorage();
      const { subject } = await open({ ...options, storage });
      subject.setTheme('dark');
      await nextTask(store(KEY, 'light'));
      expect(subject.resolvedTheme).to.equal('light');
      await finishNext();
      expect(subject.resolvedTheme).to.equal('dark');
    });
  });
}

describe('a choice that storage does not have', () => {
  afterEach(forgetChoices);

  async function another({ document: page }, properties) {
    const provider = Object.assign(page.createElement('theme-provider'), options, properties);
    page.body.append(provider);
    await settled(page);
    return provider;
  }

  for (const [kind, before, storage] of [
    ['full', 'Storage.prototype.setItem = () => { throw Error() }'],
    ['blocked', 'Object.defineProperty(window, "localStorage", { get() { throw Error() } })'],
    ['slow', '', slowStorage().storage],
    ['failing', '', { get() {}, set: () => Promise.reject(new Error()) }],
  ]) {
    it(`reaches every provider with that key, later ones too, if storage is ${kind}`, async () => {
      const axes = { size: { values: { small: {}, big: {} } } };
      const shared = { themes: { themes, axes }, storage };
      const { subject, view } = await withElement({ ...options, ...shared }, before);
      const earlier = await another(view, shared);
      const unrelated = await another(view, { ...shared, storageKey: 'other' });
      earlier.setTheme('light');
      subject.setTheme('dark');
      subject.setAxis('size', 'big');
      const all = [subject, earlier, await another(view, shared), unrelated];
      expect(all.map((each) => `${each.resolvedTheme} ${each.resolvedAxes.size}`)).to.eql([
        ...Array(3).fill('dark big'),
        'sepia small',
      ]);
    });
  }

  /** Opens a page with an element, and a `ThemeChoice` from another copy of the package. */
  async function withBoth() {
    const page = await withElement(options, 'Storage.prototype.setItem = () => { throw Error() }');
    const { ThemeChoice } = await page.view.eval('import("/src/entries/choice.ts")');
    return { ...page, choice: new ThemeChoice(options) };
  }

  it('reaches another copy of the package', async () => {
    const { subject, choice } = await withBoth();
    subject.setTheme('dark');
    expect(choice.resolvedTheme).to.equal('dark');
  });

  it("ends with the last that has its key, so that an app's next test starts afresh", async () => {
    const { subject, choice, view } = await withBoth();
    subject.setTheme('dark');
    await nextTask(subject.remove());
    const second = await another(view);
    expect(second.resolvedTheme).to.equal('dark');
    choice.dispose();
    await nextTask(second.remove());
    expect((await another(view)).resolvedTheme).to.equal('sepia');
  });

  it('does not reach a provider with the same key in another storage', async () => {
    const { subject, view } = await withElement({ ...options, storage: slowStorage().storage });
    subject.setTheme('dark');
    for (const storage of [slowStorage().storage, 'session'])
      expect((await another(view, { storage })).resolvedTheme).to.equal('sepia');
  });

  it('stays when each render passes a new object for the same storage', async () => {
    const { storage } = slowStorage();
    const { subject } = await withElement({ ...options, storage });
    subject.setTheme('dark');
    subject.storage = { ...storage };
    await subject.ready;
    expect(subject.resolvedTheme).to.equal('dark');
  });
});
