import { expect } from '@open-wc/testing';
import '../../../src/entries/index.ts';
import { renderTheme, themeScript } from '../../../src/entries/server.ts';
import { markup } from '../../integrations/server/fixtures.js';
import {
  BLACK,
  BLUE,
  GREEN,
  loadScript,
  mount,
  mountNow,
  newFolder,
  nextTask,
  onCleanup,
  openPage,
  openRequestsFor,
  RED,
  release,
  requestsFor,
  serve,
  settled,
  styleOf,
  until,
} from '../../support/helpers.js';

const css = 'b{color:var(--ink)}';
const themes = { light: { ink: 'red' }, dark: { ink: 'blue' } };
const held = (name, body = '') => serve(name, body, { isHeld: true });
const provider = (attributes, content = '<b id="text">Text</b>') =>
  `<theme-provider id="host" ${attributes}>${content}</theme-provider>`;
const codesOf = (errors) => errors.map(({ code }) => code);
const isLoading = (element) => element.matches(':state(loading)');
const isPainted = (element) =>
  element.checkVisibility({ opacityProperty: true, visibilityProperty: true });

function store(name) {
  localStorage.setItem('theme', name);
  onCleanup(() => localStorage.removeItem('theme'));
}

describe(':state(loading)', () => {
  for (const [kind, name, body, attributes] of [
    ['src', 'a.css', css, (url) => `src="${url}"`],
    ['themes-src', 't.json', '{}', (url) => `themes-src="${url}"`],
    ['an import', 'a.css', css, (url) => `css="@import '${url}';"`],
  ]) {
    it(`matches while ${kind} is on its way, in inner providers too`, async () => {
      const url = await held(name, body);
      const { host, inner } = mountNow(
        provider(attributes(url), '<theme-provider id="inner"></theme-provider>'),
      );
      await nextTask();
      expect([host, inner].map(isLoading)).to.eql([true, true]);
      await release(url);
      await inner.ready;
      expect([host, inner].map(isLoading)).to.eql([false, false]);
    });
  }

  it('ends with a failure, and matches again for the next file', async () => {
    const { host } = await mount(provider(`src="${newFolder()}/gone.css"`));
    expect(isLoading(host)).to.equal(false);
    host.src = await held('a.css');
    await nextTask();
    expect(isLoading(host)).to.equal(true);
  });
});

describe('cloak', () => {
  const CONTENT = `<b id="text" style="visibility:visible;transition:all 60s">Text</b><input id="field">
    <theme-provider contents><i id="deep">Deep</i></theme-provider><dialog id="dialog">Dialog</dialog>`;

  for (const more of ['', 'contents', 'global contents', 'isolate', 'native']) {
    it(`hides the content in its place until both files are there, with "${more}"`, async () => {
      const [src, file] = [await held('a.css', css), await held('t.json', JSON.stringify(themes))];
      const { host, text, field, deep, dialog, after } = mountNow(
        provider(`cloak ${more} theme="dark" src="${src}" themes-src="${file}"`, CONTENT) +
          '<p id="after">After</p>',
      );
      await nextTask();
      field.focus();
      expect(document.activeElement).to.equal(field);
      dialog.showModal();
      const painted = () => [text, deep, dialog, after].map(isPainted);
      const { top } = after.getBoundingClientRect();
      await release(src);
      await until(async () => !(await openRequestsFor(src)));
      expect(painted()).to.eql([false, false, false, true]);
      await release(file);
      await host.ready;
      expect(painted()).to.eql([true, true, true, true]);
      expect([styleOf(text), text.getAnimations()]).to.eql([BLUE, []]);
      expect(after.getBoundingClientRect().top).to.equal(top);
    });
  }

  it('hides portals too', async () => {
    const { host, portal } = mountNow(
      `${provider(`cloak src="${await held('a.css')}"`)}<p id="portal">Portal</p>`,
    );
    onCleanup(host.attach(portal));
    await nextTask();
    expect(isPainted(portal)).to.equal(false);
  });

  it('shows the content after a failure, and does not hide it for a later file', async () => {
    const { host, text } = await mount(provider(`cloak src="${newFolder()}/gone.css"`));
    expect(isPainted(text)).to.equal(true);
    host.src = await held('a.css');
    await nextTask();
    expect(isPainted(text)).to.equal(true);
  });

  it('gives up on a file that stalls', async () => {
    const { host, text } = mountNow(provider(`cloak src="${await held('a.css')}"`));
    await nextTask();
    expect(isPainted(text)).to.equal(false);
    await until(() => isPainted(text));
    expect(isLoading(host)).to.equal(true);
  });

  it('hides nothing without a file, or where a server has styled the content', async () => {
    const src = await held('a.css', css);
    const rendered = renderTheme({ src, css, cloak: true, theme: themes.dark });
    const { text, served } = mountNow(provider('cloak') + markup(rendered, '<b id="served">B</b>'));
    await nextTask();
    expect([isPainted(text), isPainted(served), styleOf(served)]).to.eql([true, true, BLUE]);
  });
});

describe('while themes-src is on its way', () => {
  for (const [name, attributes, stored] of [
    ['a stored dark', 'storage-key="theme"', 'dark'],
    ['a stored dark beside an inline light', `storage-key="theme" themes='{"light":{}}'`, 'dark'],
    ['theme="dark"', 'theme="dark"'],
    ['default-theme="dark"', 'default-theme="dark"'],
  ]) {
    it(`${name} is dark throughout`, async () => {
      if (stored) store(stored);
      const url = await held('t.json', JSON.stringify(themes));
      const { host, text, inner, errors } = mountNow(
        provider(
          `${attributes} scheme-attribute="class" css="${css}" themes-src="${url}"`,
          '<b id="text"></b><theme-provider id="inner"></theme-provider>',
        ),
      );
      const shown = () => [host.className, inner.className, styleOf(text, 'color-scheme')];
      await host.updateComplete;
      expect(shown()).to.eql(['dark', 'dark', 'dark']);
      await release(url);
      await host.ready;
      expect([...shown(), styleOf(text), errors]).to.eql(['dark', 'dark', 'dark', BLUE, []]);
    });
  }

  it('a stored dark stays dark if the file fails', async () => {
    store('dark');
    const { host, errors } = await mount(
      provider(`storage-key="theme" themes-src="${newFolder()}/gone.json"`),
    );
    expect([host.scheme, codesOf(errors)]).to.eql(['dark', ['load-failed']]);
  });
});

describe('a server-rendered provider', () => {
  async function open(options) {
    onCleanup(() => localStorage.removeItem('theme'));
    const rendered = renderTheme({ themes, defaultTheme: 'light', onError() {}, ...options });
    const view = await openPage(
      themeScript({ storageKey: 'theme' }) + markup(rendered, '<b id="text"></b>', { id: 'host' }),
    );
    view.addEventListener('theme-error', (event) => event.preventDefault());
    await loadScript(view);
    return view;
  }

  it('switches after an import has failed', async () => {
    const { host, text } = await open({ css: `@import "${newFolder()}/gone.css";${css}` });
    await host.ready;
    host.setTheme('dark');
    expect(styleOf(text)).to.equal(BLUE);
  });

  it('switches while an import stalls', async () => {
    const { host, text } = await open({ css: `@import "${await held('a.css')}";${css}` });
    host.setTheme('dark');
    expect(styleOf(text)).to.equal(BLUE);
  });

  it('switches after an import in its src has failed', async () => {
    const file = `@import "gone.css";${css}`;
    const { host, text } = await open({ src: await serve('a.css', file), css: file });
    await host.ready;
    host.setTheme('dark');
    expect(styleOf(text)).to.equal(BLUE);
  });

  it("switches through the server's rules when its src has failed", async () => {
    const src = `${newFolder()}/gone.css`;
    const { host, text } = await open({ src, css, storageKey: 'theme', schemeAttribute: 'class' });
    await host.ready;
    expect(styleOf(text)).to.equal(RED);
    host.setTheme('dark');
    expect([styleOf(text), host.className]).to.eql([BLUE, 'dark']);
  });
});

describe('a file that failed', () => {
  const AGAIN = {
    'the provider is put back': async ({ host, container }) => {
      host.remove();
      await nextTask();
      container.append(host);
    },
    'the network returns': () => window.dispatchEvent(new Event('online')),
    'src is set again': ({ host }) => Object.assign(host, { src: host.src }),
  };
  const FILES = {
    src: ['a.css', 'b{color:green}', (url) => `src="${url}"`],
    'an import': ['a.css', 'b{color:green}', (url) => `css="@import '${url}';"`],
    'themes-src': ['t.json', '{"a":{"ink":"green"}}', (url) => `css="${css}" themes-src="${url}"`],
  };
  for (const [when, cause] of Object.entries(AGAIN)) {
    for (const [kind, [name, body, attributes]] of Object.entries(FILES)) {
      it(`is loaded again as ${kind} when ${when}`, async () => {
        const folder = newFolder();
        const mounted = await mount(
          provider(attributes(await serve(name, '', { folder, status: 503 }))),
        );
        const { host, text, errors } = mounted;
        // Only a retry that the page has asked for is reported again.
        const codes = Array(when === 'src is set again' ? 2 : 1).fill('load-failed');
        await cause(mounted);
        await host.ready;
        expect([styleOf(text), codesOf(errors)]).to.eql([BLACK, codes]);
        await serve(name, body, { folder });
        await cause(mounted);
        await host.ready;
        expect([styleOf(text), errors.length]).to.eql([GREEN, codes.length]);
      });
    }

    it(`is loaded again as a theme's image when ${when}`, async () => {
      const url = await serve('a.svg', '', { status: 503 });
      const mounted = await mount(provider(`themes='{"a":{"preloadImages":["${url}"]}}'`));
      const before = await requestsFor(url);
      await cause(mounted);
      await mounted.host.ready;
      expect(await requestsFor(url)).to.be.above(before);
    });
  }
});

describe('a load that is no longer wanted', () => {
  const isOpen = async (url) => (await openRequestsFor(url)) > 0;

  it('is aborted, so that stalled files never use up the connections', async () => {
    const { host, text } = await mount(provider(''));
    for (let count = 0; count < 8; count++) {
      const url = await held('a.css');
      const last = host.src;
      host.src = url;
      await until(async () => (await isOpen(url)) && !(last && (await isOpen(last))));
    }
    host.src = await serve('a.css', 'b{color:green}');
    await host.ready;
    expect(styleOf(text)).to.equal(GREEN);
  });

  it('is aborted with the child style that imports it', async () => {
    const url = await held('a.css');
    const { host } = mountNow(provider('', `<style type="text/theme">@import "${url}";</style>`));
    await until(() => isOpen(url));
    host.replaceChildren();
    await until(async () => !(await isOpen(url)));
    expect(isLoading(host)).to.equal(false);
  });

  it('is aborted when its provider leaves, and starts again when it returns', async () => {
    const url = await held('a.css', 'b{color:green}');
    const { host, text, container, errors } = mountNow(provider(`src="${url}"`));
    await until(() => isOpen(url));
    host.remove();
    await until(async () => !(await isOpen(url)));
    await release(url);
    container.append(host);
    await host.ready;
    expect([styleOf(text), errors]).to.eql([GREEN, []]);
  });

  it('goes on for another provider that wants it, and for one that is only moved', async () => {
    const url = await held('a.css', 'b{color:green}');
    const [first, second] = [1, 2].map(() => mountNow(provider(`src="${url}"`)));
    await until(() => isOpen(url));
    first.host.remove();
    first.container.append(second.host);
    await nextTask();
    await nextTask();
    await release(url);
    await settled();
    expect([styleOf(second.text), await requestsFor(url)]).to.eql([GREEN, 1]);
  });
});

describe('the content of a file', () => {
  for (const [attribute, name, limit] of [
    ['src', 'a.css', '8 MB'],
    ['themesSrc', 't.json', '64 MB'],
  ]) {
    it(`is read no further than ${limit} for ${attribute}`, async () => {
      const url = await serve(name, ' '.repeat(2 ** 16), { isEndless: true });
      const { host, text, errors } = await mount(provider(`css="b{color:green}"`));
      host[attribute] = url;
      await host.ready;
      expect([codesOf(errors), styleOf(text)]).to.eql([['limit'], GREEN]);
      expect(errors[0].message).to.include(`The file is over the limit of ${limit}`);
      await until(async () => !(await openRequestsFor(url)));
    });
  }

  it('is measured in characters, not bytes', async () => {
    const url = await serve('a.css', `/*${'漢'.repeat(3 * 2 ** 20)}*/b{color:green}`);
    expect(styleOf((await mount(provider(`src="${url}"`))).text)).to.equal(GREEN);
  });

  const JSON_TEXT = '{"Café":{}}';
  for (const [encoding, body] of [
    ['UTF-8', JSON_TEXT],
    ['Latin-1', Uint8Array.from(JSON_TEXT, (character) => character.charCodeAt(0))],
  ]) {
    it(`is read as ${encoding} if it is that, in JSON labelled ISO-8859-1`, async () => {
      const headers = { 'content-type': 'application/json; charset=ISO-8859-1' };
      const url = await serve('t.json', body, { headers });
      expect((await mount(provider(`themes-src="${url}"`))).host.themeNames).to.eql(['Café']);
    });
  }

  it('is imported under the conditions that the browser honours', async () => {
    const url = await serve('a.css', 'b{color:green}');
    const conditions = `|layer|layer()|layer( )|layer(/**/)|LAYER()|layer() screen|layer(a)|layer(a.b)
      |layer(a b)|layer(a,b)|layer(1)|layer("a")|layer(a.)|supports()|supports|supports(top:0)
      |layer supports()|supports(top:0) layer|screen layer|layer layer|layer() supports(top:0)`;
    const colors = { ours: {}, browser: {} };
    for (const condition of conditions.split('|')) {
      const text = `@import "${url}" ${condition};`;
      const view = await openPage(`<style>${text}</style><b id="text"></b>`);
      colors.browser[condition] = styleOf(view.text);
      colors.ours[condition] = styleOf((await mount(provider(''), { host: { css: text } })).text);
    }
    expect(colors.ours).to.eql(colors.browser);
    expect([colors.ours['layer()'], colors.ours.layer]).to.eql([BLACK, GREEN]);
  });
});
