import { expect } from '@open-wc/testing';
import { openPage, styleOf } from '../support/helpers.js';
import { forgetChoices, KEY, withChoice } from './pages.js';

describe('ThemeChoice', () => {
  afterEach(forgetChoices);

  it('tells a subscriber at once and after each change, until it stops', async () => {
    const { subject } = await withChoice({ defaultTheme: 'light' });
    const schemes = [];
    const stop = subject.subscribe(({ scheme }) => schemes.push(scheme));
    subject.setTheme('dark');
    subject.setTheme('dark');
    stop();
    subject.setTheme('light');
    expect(schemes).to.eql(['light', 'dark']);
  });

  it('takes back what it wrote when it is disposed of', async () => {
    const { subject, root } = await withChoice({
      theme: 'dark',
      schemeAttribute: 'class data-mode',
    });
    subject.dispose();
    subject.setTheme('light');
    expect([root.className, root.dataset.mode, styleOf(root, 'color-scheme')]).to.eql([
      '',
      undefined,
      'normal',
    ]);
  });

  it("writes color-scheme again when it is overwritten, and gives the page's own back", async () => {
    const own = 'document.documentElement.style.colorScheme = "light dark"';
    const { subject, root, settled } = await withChoice({ theme: 'dark' }, own);
    root.setAttribute('style', 'top:0');
    await settled();
    expect(styleOf(root, 'color-scheme')).to.equal('dark');
    subject.dispose();
    expect(styleOf(root, 'color-scheme')).to.equal('light dark');
  });

  describe('with CSS transitions', () => {
    async function withFadingPage() {
      const page = await withChoice({ theme: 'dark', storageKey: KEY, schemeAttribute: 'class' });
      const { body } = page.view.document;
      body.innerHTML = `<style>p { color: red; transition: all 1000s } .dark p { color: blue }
        .open p { opacity: 0 }</style><p></p>`;
      return { ...page, text: body.lastChild };
    }

    it('does not fade in from styles that a router computed while the choice was gone', async () => {
      const { view, root, text, settled } = await withFadingPage();
      view.document.head.replaceChildren();
      root.className = '';
      expect(styleOf(text, 'color')).to.equal('rgb(255, 0, 0)');
      await settled();
      expect(styleOf(text, 'color')).to.equal('rgb(0, 0, 255)');
    });

    it("leaves the page's own running when it only writes a class again", async () => {
      const { view, root, text, settled } = await withFadingPage();
      expect(styleOf(text, 'opacity')).to.equal('1');
      root.className = 'open';
      view.document.head.append(view.document.createElement('meta'));
      await settled();
      expect(text.getAnimations().map((each) => each.transitionProperty)).to.eql(['opacity']);
    });
  });

  it('keeps the stored name when it is given an empty one', async () => {
    localStorage[KEY] = 'dark';
    const { subject } = await withChoice({ storageKey: KEY });
    expect(() => subject.setTheme('')).to.throw('""; there are: light, dark');
    expect(localStorage[KEY]).to.equal('dark');
  });

  it('warns of an unknown value in axes, and applies the others', async () => {
    const values = { a: {}, b: {} };
    const { subject, view } = await withChoice(
      { themes: { axes: { one: { values }, two: { values } } }, axes: 'one:gone two:b' },
      'warnings = []; console.warn = ({ message }) => warnings.push(message)',
    );
    expect(subject.resolvedAxes).to.eql({ one: 'a', two: 'b' });
    expect([...view.warnings]).to.eql(['No one "gone"; there are: a, b, system']);
  });

  it('lists what there is for an unknown name or option, and keeps its theme', async () => {
    const { subject, view } = await withChoice({ themes: ['day', 'night'], theme: 'night' });
    expect(() => subject.setTheme('drak')).to.throw('"drak"; there are: day, night');
    expect(() => subject.setAxis('size', 'big')).to.throw('"size"; there are: none');
    expect(() => new view.ThemeChoice({ attribute: 'class' })).to.throw(
      /"attribute".*schemeAttribute/,
    );
    expect(subject.resolvedTheme).to.equal('night');
  });

  for (const [options, code, message] of [
    [{ storage: 'cookies' }, 'invalid-option', 'local, session, cookie'],
    [{ transition: 'fade' }, 'invalid-option', '"fade"; there are: none, view'],
    [{ printTheme: 'dark' }, 'invalid-option', '"dark"; there are: light, current'],
    [{ schemeAttribute: 'class,data-mode' }, 'invalid-option', '"class,data-mode"'],
    [{ theme: 'dark', darkSelector: '[dark=' }, 'invalid-option', 'not a selector: [dark='],
    [{ themes: 'light dark' }, 'invalid-json', 'themes'],
  ]) {
    it(`gives one error for ${JSON.stringify(options)}, and leaves nothing running`, async () => {
      const { subject, root, view, settled } = await withChoice({});
      subject.dispose();
      const later = [];
      view.onerror = (text) => later.push(text);
      expect(() => new view.ThemeChoice(options))
        .to.throw(message)
        .with.property('code', code);
      root.lang = 'de';
      await settled();
      expect([later, styleOf(root, 'color-scheme')]).to.eql([[], 'normal']);
    });
  }

  it('goes by theme again when it is given another storageKey', async () => {
    localStorage[KEY] = 'dark';
    const { subject } = await withChoice({ theme: 'light' });
    subject.configure({ theme: 'light', storageKey: KEY });
    expect(subject.resolvedTheme).to.equal('light');
  });

  it('prints in the light theme', async () => {
    const { subject, view } = await withChoice({ theme: 'dark' });
    view.dispatchEvent(new Event('beforeprint'));
    expect(subject.scheme).to.equal('light');
    view.dispatchEvent(new Event('afterprint'));
    expect(subject.scheme).to.equal('dark');
  });

  it('starts no CSS transition with transition: none', async () => {
    const countWith = async (transition) => {
      const { subject, root, view } = await withChoice({
        theme: 'light',
        schemeAttribute: 'class',
        transition,
      });
      view.document.head.insertAdjacentHTML(
        'beforeend',
        '<style>body{transition:9s}.dark body{opacity:.5}</style>',
      );
      root.getBoundingClientRect();
      subject.setTheme('dark');
      return view.document.getAnimations().length;
    };
    expect(await countWith()).to.be.above(0);
    expect(await countWith('none')).to.equal(0);
  });

  it('is its own first-paint script in <head>', async () => {
    localStorage[KEY] = 'dark';
    const view =
      await openPage(`<script src="/dist/theme-choice.min.js" data-storage-key="${KEY}" data-scheme-attribute="class"></script>
      <script>early = document.documentElement.className</script>`);
    expect([view.early, view.themeChoice.resolvedTheme]).to.eql(['dark', 'dark']);
  });

  it('works in a script tag to which a host has added data, and names what it passed over', async () => {
    const view =
      await openPage(`<script>warnings = []; console.warn = ({ message }) => warnings.push(message)</script>
      <script src="/dist/theme-choice.min.js" data-cfasync="false" data-no-optimize="1" data-theme="dark"></script>`);
    expect(view.themeChoice.resolvedTheme).to.equal('dark');
    expect(view.warnings).to.have.length(1);
    expect(view.warnings[0]).to.match(/"noOptimize".*storageKey/);
  });
});
