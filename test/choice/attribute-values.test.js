import { expect } from '@open-wc/testing';
import { renderTheme, themeScript } from '../../src/entries/server.ts';
import { markup } from '../integrations/server/fixtures.js';
import { BUNDLE, loadScript, openPage, settled, until } from '../support/helpers.js';
import { forgetChoices, KEY, SUBJECTS, withElement } from './pages.js';

const themes = { light: {}, dark: {}, sepia: {}, 'deep sea': { config: { colorScheme: 'dark' } } };
const OPTIONS = {
  themes,
  storageKey: KEY,
  schemeAttribute: 'class data-mode',
  themeAttribute: 'class data-name',
  attributeValues: { dark: 'sl-theme-dark skin', light: '', sepia: 'skin warm' },
};
/** The classes, `data-mode` and `data-name` for each theme. */
const WRITTEN = {
  light: ['', undefined, undefined],
  dark: ['skin sl-theme-dark', 'sl-theme-dark skin', 'sl-theme-dark skin'],
  sepia: ['skin warm', undefined, 'skin warm'],
  'deep sea': ['deep-sea skin sl-theme-dark', 'sl-theme-dark skin', 'deep sea'],
};
const writtenOn = ({ classList, dataset }) => [
  [...classList].sort().join(' '),
  dataset.mode,
  dataset.name,
];

const elementIn = async (view) => {
  await loadScript(view);
  await settled(view.document);
  return view.document.querySelector('theme-provider');
};

async function choiceIn(view, options) {
  const { ThemeChoice } = await view.eval('import("/src/entries/choice.ts")');
  return new ThemeChoice(options);
}

/** Each gives a page's HTML, the element that is written on, and a way to start the app's code. */
const PAGES = {
  'a ThemeChoice': (options) => [
    themeScript({ ...options, standalone: true }),
    'html',
    (view) => choiceIn(view, options),
  ],
  'standalone CSS'(options) {
    const { choice } = renderTheme({ ...options, standalone: true, global: true });
    return PAGES['a ThemeChoice'](JSON.parse(JSON.stringify(choice)));
  },
  'a global provider': (options) => [
    themeScript({ ...options, global: true }) + markup(renderTheme({ ...options, global: true })),
    'html',
    elementIn,
  ],
  'a scoped provider': (options) => [
    themeScript(options) + markup(renderTheme(options)),
    'theme-provider',
    elementIn,
  ],
  'an inner provider'(options) {
    const outer = renderTheme(options);
    const html = themeScript(options) + markup(outer, markup(renderTheme({ outer })));
    return [html, 'theme-provider theme-provider', elementIn];
  },
};

async function open(pageFor, options, stored) {
  localStorage[KEY] = stored;
  const [html, selector, start] = pageFor(options);
  const view = await openPage(html);
  return { view, target: view.document.querySelector(selector), start: () => start(view) };
}

describe('attributeValues', () => {
  afterEach(forgetChoices);

  for (const [name, pageFor] of Object.entries(PAGES)) {
    for (const first of Object.keys(themes)) {
      it(`is right for ${name} at the first paint of ${first}, and after each switch`, async () => {
        const { target, start } = await open(pageFor, OPTIONS, first);
        expect(writtenOn(target)).to.eql(WRITTEN[first]);
        const subject = await start();
        for (const next of [first, ...Object.keys(themes)]) {
          subject.setTheme(next);
          expect(writtenOn(target), next).to.eql(WRITTEN[next]);
        }
      });
    }
  }

  it('is in the markup where the server knows the theme', () => {
    const { attributes } = renderTheme({ ...OPTIONS, theme: 'deep sea' });
    expect([attributes.class, attributes['data-mode']]).to.eql([
      'sl-theme-dark skin deep-sea',
      'sl-theme-dark skin',
    ]);
  });

  it('is JSON on the script, and takes no name for a member of every object', async () => {
    const view = await openPage(`<script src="/dist/theme-choice.min.js" data-theme="dark"
      data-themes='["dark","constructor"]' data-theme-attribute="class"
      data-attribute-values='{"dark":"night"}'></script>`);
    const { className } = view.document.documentElement;
    view.themeChoice.setTheme('constructor');
    expect([className, view.document.documentElement.className]).to.eql(['night', 'constructor']);
  });

  it('reaches an inner provider when it changes, and keeps the last good one', async () => {
    const view = await openPage(`${BUNDLE}<theme-provider id="host" theme="dark"
      scheme-attribute="class" attribute-values='{"dark":"a"}'><theme-provider id="inner">`);
    const messages = [];
    view.addEventListener('theme-error', (event) => {
      event.preventDefault();
      messages.push(event.detail.message);
    });
    for (const attributeValues of [{ dark: 'b' }, { dark: 1 }]) {
      view.host.attributeValues = attributeValues;
      await settled(view.document);
      expect([view.host.className, view.inner.className]).to.eql(['b', 'b']);
    }
    expect(messages).to.eql(['attributeValues must give a text for each name']);
  });

  it('is not fed back into darkClass', async () => {
    const { subject, root } = await withElement({
      schemeAttribute: 'class',
      darkClass: 'night',
      attributeValues: { dark: 'night' },
    });
    subject.setTheme('dark');
    subject.setTheme('system');
    expect(root.className).to.equal('light');
  });

  it('stays text in the script and the markup', async () => {
    const dark = '"\'></script><i id=out>$&';
    const options = { ...OPTIONS, attributeValues: { dark } };
    const { view, target } = await open(PAGES['a scoped provider'], options, 'dark');
    expect([target.dataset.mode, target.dataset.name, view.out]).to.eql([dark, dark, undefined]);
  });
});

describe('what was written ahead of the first paint', () => {
  afterEach(forgetChoices);
  const options = { ...OPTIONS, attributeValues: undefined };

  for (const [name, pageFor] of Object.entries(PAGES)) {
    it(`goes when ${name} switches to a theme without a scheme`, async () => {
      const { target, start } = await open(pageFor, options, 'dark');
      (await start()).setTheme('sepia');
      expect(writtenOn(target)).to.eql(['sepia', undefined, 'sepia']);
    });

    it(`goes when another tab has chosen such a theme before ${name} starts`, async () => {
      const { target, start } = await open(pageFor, options, 'dark');
      localStorage.setItem(KEY, 'sepia');
      await start();
      expect(writtenOn(target)).to.eql(['sepia', undefined, 'sepia']);
    });
  }

  it("is the theme's scheme, even if the page's CSS sets another color-scheme", async () => {
    const own = '<style>:root,theme-provider{color-scheme:light!important}</style>';
    for (const name of ['a global provider', 'a scoped provider']) {
      const schemed = { storageKey: KEY, schemeAttribute: 'class' };
      const pageFor = (given) => PAGES[name](given).map((each, at) => (at ? each : own + each));
      expect((await open(pageFor, schemed, 'dark')).target.className, name).to.equal('dark');
    }
  });

  it('gives no scheme to an inner theme that only inherits a color-scheme', async () => {
    const outer = renderTheme({ ...options, theme: 'dark' });
    const inner = markup(renderTheme({ outer, theme: 'sepia' }));
    const { document: page } = await openPage(themeScript(options) + markup(outer, inner));
    expect(writtenOn(page.querySelector('#text').parentNode)).to.eql(['sepia', undefined, 'sepia']);
  });

  it('goes when the choice is disposed of', async () => {
    const { target, start } = await open(PAGES['a ThemeChoice'], options, 'deep sea');
    (await start()).dispose();
    expect([...writtenOn(target), target.style.colorScheme]).to.eql(['', undefined, undefined, '']);
  });

  for (const theme of [undefined, 'deep sea']) {
    it(`goes with its option, if ${theme ? 'the server' : 'the script'} wrote it`, async () => {
      const pageFor = PAGES['a scoped provider'];
      const { target, start } = await open(pageFor, { ...options, theme }, 'deep sea');
      Object.assign(await start(), { schemeAttribute: '', themeAttribute: '' });
      await until(() => !target.className);
      expect(writtenOn(target)).to.eql(['', undefined, undefined]);
    });
  }

  for (const [name, openWith] of Object.entries(SUBJECTS)) {
    it(`by the page itself gives way to ${name}, and comes back after it`, async () => {
      const own = 'document.documentElement.className = "dark"';
      const given = { themes, theme: 'dark', schemeAttribute: 'class' };
      const { subject, root, settled: done } = await openWith(given, own);
      subject.setTheme('sepia');
      expect(root.className).to.equal('');
      (subject.dispose ?? subject.remove).call(subject);
      await until(() => root.className === 'dark');
      await done();
    });
  }
});

describe('scriptProps', () => {
  const scriptWith = async (options) =>
    (await openPage(themeScript({ storageKey: KEY, ...options }))).document.scripts[0];

  it('become attributes of the script, and stay text', async () => {
    const scriptProps = { 'data-cfasync': false, id: '"><i>', defer: true, async: false, n: 0 };
    const { attributes } = await scriptWith({ scriptProps });
    expect([...attributes].map(({ name, value }) => `${name}=${value}`)).to.eql([
      'data-cfasync=false',
      'id="><i>',
      'defer=',
      'n=0',
    ]);
  });

  it('may hold the nonce, unless that is given too', async () => {
    const scriptProps = { nonce: 'a' };
    expect((await scriptWith({ scriptProps })).nonce).to.equal('a');
    expect((await scriptWith({ scriptProps, nonce: 'b' })).nonce).to.equal('b');
  });

  it('refuse a name that no attribute can have', () => {
    expect(() => themeScript({ storageKey: KEY, scriptProps: { 'a onload': 'x' } })).to.throw(
      '"a onload" is not an attribute\'s name',
    );
  });
});
