import { expect } from '@open-wc/testing';
import { nextTask, RED, styleOf, until } from '../support/helpers.js';
import { forgetChoices, KEY, SUBJECTS, SYSTEM_SCHEME } from './pages.js';

const themes = {
  light: {},
  dark: {},
  forest: { config: { colorScheme: 'dark', browserThemeColor: 'green' } },
  'a b;=é': {},
};
const stored = { storageKey: KEY, themes };

for (const [name, open] of Object.entries(SUBJECTS)) {
  describe(name, () => {
    afterEach(forgetChoices);

    it('writes the scheme and the name to several attributes, beside the classes of the page', async () => {
      const { subject, root, view, settled } = await open(
        { themes, schemeAttribute: 'class data-mode', themeAttribute: 'data-theme class' },
        'document.documentElement.className = "own"',
      );
      subject.setTheme('forest');
      await settled();
      expect([...root.classList]).to.have.members(['own', 'dark', 'forest']);
      expect([root.dataset.mode, root.dataset.theme]).to.eql(['dark', 'forest']);
      expect(styleOf(root, 'color-scheme')).to.equal('dark');
      expect(view.document.querySelector('[name=theme-color]').content).to.equal('green');
      subject.setTheme('light');
      await settled();
      expect([...root.classList]).to.have.members(['own', 'light']);
    });

    it('stores but does not show a choice while a theme is forced', async () => {
      const { subject, root, settled } = await open({ ...stored, forcedTheme: 'forest' });
      subject.setTheme('light');
      await settled();
      expect([subject.resolvedTheme, localStorage[KEY]]).to.eql(['forest', 'light']);
      subject.forcedTheme = undefined;
      await settled();
      expect([subject.resolvedTheme, styleOf(root, 'color-scheme')]).to.eql(['light', 'light']);
    });

    it('follows darkSelector', async () => {
      const { subject, view } = await open({ darkSelector: '[data-mode=night]' });
      expect(subject.scheme).to.equal('light');
      view.document.body.dataset.mode = 'night';
      await until(() => subject.scheme === 'dark');
    });

    it('follows a darkSelector that asks about another element', async () => {
      const { subject, view } = await open({ darkSelector: ':root:has(:checked, p .night)' });
      const { body } = view.document;
      body.insertAdjacentHTML('afterbegin', '<p><input id="toggle" type="checkbox"></p>');
      const changes = [
        [() => view.toggle.click(), 'dark'],
        [() => view.toggle.click(), 'light'],
        [() => (view.toggle.className = 'night'), 'dark'],
        [() => view.toggle.remove(), 'light'],
      ];
      for (const [change, scheme] of changes) {
        await nextTask();
        change();
        await until(() => subject.scheme === scheme);
      }
    });

    it('keeps the choice in sessionStorage', async () => {
      (await open({ ...stored, storage: 'session' })).subject.setTheme('forest');
      expect([sessionStorage[KEY], localStorage[KEY]]).to.eql(['forest', undefined]);
      expect((await open({ ...stored, storage: 'session' })).subject.resolvedTheme).to.equal(
        'forest',
      );
    });

    it('starts from localStorage until there is a cookie, and reads the cookie again on focus', async () => {
      localStorage[KEY] = 'forest';
      const { subject, view, settled } = await open({ ...stored, storage: 'cookie' });
      expect(subject.resolvedTheme).to.equal('forest');
      subject.setTheme('dark');
      expect([view.document.cookie, localStorage[KEY]]).to.eql([`${KEY}=dark`, 'forest']);
      // A cookie reaches other documents a moment later.
      await until(() => document.cookie === `${KEY}=dark`);
      document.cookie = `${KEY}=light;path=/`;
      await until(() => view.document.cookie === `${KEY}=light`);
      view.dispatchEvent(new Event('focus'));
      await settled();
      expect(subject.resolvedTheme).to.equal('light');
    });

    it('keeps a cookie for its own host where cookieDomain is refused', async () => {
      const options = { ...stored, storage: 'cookie', cookieDomain: 'example.com' };
      const { subject, view } = await open(options);
      subject.setTheme('forest');
      expect(view.document.cookie).to.equal(`${KEY}=forest`);
    });

    it('keeps an odd key and name as text in a cookie', async () => {
      const options = { themes, storageKey: 'a;b=c', storage: 'cookie' };
      (await open(options)).subject.setTheme('a b;=é');
      await until(() => document.cookie);
      expect(document.cookie.split('; ')).to.have.length(1);
      expect((await open(options)).subject.resolvedTheme).to.equal('a b;=é');
    });

    it("uses the app's own storage, and follows it", async () => {
      const values = { [KEY]: 'forest' };
      let notify;
      const storage = {
        get: (key) => values[key],
        set: (key, value) => (values[key] = value),
        subscribe: (key, given) => void (notify = given),
      };
      const { subject, settled } = await open({ ...stored, storage });
      expect(subject.resolvedTheme).to.equal('forest');
      subject.setTheme('dark');
      expect(values).to.eql({ [KEY]: 'dark' });
      values[KEY] = 'light';
      notify();
      await settled();
      expect(subject.resolvedTheme).to.equal('light');
    });

    it('stores nothing but a name', async () => {
      localStorage[KEY] = 'forest';
      const { subject, view } = await open(stored, 'console.warn = () => {}');
      for (const given of [undefined, null, 1, { ink: 'red' }]) {
        try {
          subject.setTheme(given);
        } catch (error) {
          expect(error.code).to.equal('unknown-theme');
        }
        expect(view.localStorage[KEY]).to.equal('forest');
      }
    });

    it('skips the transitions of pseudo-elements too', async () => {
      const parts = {
        li: ['marker', 'before'],
        '[placeholder]': ['placeholder'],
        '[type=file]': ['file-selector-button'],
        details: ['details-content'],
        dialog: ['backdrop'],
      };
      const pairs = Object.entries(parts).flatMap(([at, names]) =>
        names.map((each) => [at, `::${each}`]),
      );
      const rules = pairs.map(
        ([, part]) => `${part}{content:"x";color:red;transition:9s}.dark ${part}{color:blue}`,
      );
      async function unfinishedWith(transition) {
        const { subject, view } = await open({
          theme: 'light',
          schemeAttribute: 'class',
          transition,
        });
        const { document: page } = view;
        page.documentElement.insertAdjacentHTML(
          'beforeend',
          `<style>${rules.join('')}</style><li></li><input placeholder="x"><input type="file"><details open></details><dialog></dialog>`,
        );
        page.querySelector('dialog').showModal();
        const red = () =>
          pairs.filter(([at, part]) => styleOf(page.querySelector(at), 'color', part) === RED);
        red();
        subject.setTheme('dark');
        return red();
      }
      expect(await unfinishedWith()).not.to.eql([]);
      expect(await unfinishedWith('none')).to.eql([]);
    });

    const fail = () => {
      throw new Error('blocked');
    };
    for (const [kind, options, before] of [
      ['blocked', {}, 'Object.defineProperty(window, "localStorage", { get() { throw Error() } })'],
      ['full', {}, 'Storage.prototype.setItem = () => { throw Error() }'],
      ['foreign', {}, `localStorage["${KEY}"] = '{"mode":"dark"}'`],
      ['a damaged cookie', { storage: 'cookie' }, `document.cookie = "${KEY}=%E0%A4;path=/"`],
      ["the app's, and throws", { storage: { get: fail, set: fail, subscribe: fail } }],
    ]) {
      it(`switches when storage is ${kind}`, async () => {
        const { subject, settled } = await open({ ...stored, ...options }, before);
        expect(subject.resolvedTheme).to.equal(SYSTEM_SCHEME);
        subject.setTheme('forest');
        await settled();
        expect(subject.resolvedTheme).to.equal('forest');
      });
    }

    const axes = {
      density: { attribute: 'data-density', values: { cosy: {}, compact: {} } },
      width: { attribute: 'class', values: { narrow: {}, wide: { media: '(min-width: 500px)' } } },
    };

    it('stores an axis under its own key, and tells other tabs', async () => {
      localStorage[`${KEY}:density`] = 'gone';
      const options = { storageKey: KEY, themes: { axes } };
      const [one, other] = [await open(options), await open(options)];
      expect(one.subject.resolvedAxes).to.eql({ density: 'cosy', width: 'narrow' });
      one.subject.setAxis('density', 'compact');
      expect({ ...localStorage }).to.eql({ [`${KEY}:density`]: 'compact' });
      await until(() => other.root.dataset.density === 'compact');
    });

    it('takes a space after the colon in axes', async () => {
      const { subject } = await open({ themes: { axes }, axes: 'density: compact, width: wide' });
      expect(subject.resolvedAxes).to.eql({ density: 'compact', width: 'wide' });
    });

    it("follows a value's media until the visitor chooses, and again after system", async () => {
      const { subject, root, view } = await open({ themes: { axes } });
      view.frameElement.width = 600;
      await until(() => root.className === 'wide');
      subject.setAxis('width', 'narrow');
      await until(() => root.className === 'narrow');
      subject.setAxis('width', 'system');
      await until(() => root.className === 'wide');
    });
  });
}
