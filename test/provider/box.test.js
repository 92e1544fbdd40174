import { expect } from '@open-wc/testing';
import '../../src/entries/index.ts';
import { renderTheme } from '../../src/entries/server.ts';
import { markup } from '../integrations/server/fixtures.js';
import {
  BUNDLE,
  loadScript,
  mount,
  openPage,
  settled,
  styleOf,
  until,
} from '../support/helpers.js';

async function open(html) {
  const view = await openPage(html);
  await settled(view.document);
  return view;
}

describe('contents', () => {
  const APP = '<header>Header</header><main>Main</main><footer>Footer</footer>';
  const boxesOn = ({ document: page }) =>
    [...page.querySelectorAll('header, main, footer')].map((element) =>
      element.getBoundingClientRect().toJSON(),
    );

  for (const layout of [
    'body{min-height:100vh;display:flex;flex-direction:column} main{flex:1}',
    'body{display:grid;grid-template-columns:1fr 2fr 1fr;gap:8px}',
    'html,body,main{height:100%}',
  ]) {
    it(`leaves the layout as it is without a provider: ${layout}`, async () => {
      const page = `<style>${layout}</style>`;
      const expected = boxesOn(await open(page + APP));
      const view = await open(page + markup(renderTheme({ global: true, contents: true }), APP));
      expect(boxesOn(view)).to.eql(expected);
      await loadScript(view);
      await settled(view.document);
      expect(boxesOn(view)).to.eql(expected);

      const provider = view.document.querySelector('theme-provider');
      provider.addEventListener('theme-error', (event) => event.preventDefault());
      provider.contents = false;
      expect(boxesOn(view)).not.to.eql(expected);
    });
  }

  it('still themes, isolates and hides', async () => {
    const { host, text } = await mount(
      `<div style="letter-spacing:9px"><theme-provider id="host" contents isolate css=":host{color:var(--c)}"
        theme='{"c":"green"}'><b id="text">Text</b></theme-provider></div>`,
    );
    expect([styleOf(host, 'display'), styleOf(text), styleOf(text, 'letter-spacing')]).to.eql([
      'contents',
      'rgb(0, 128, 0)',
      'normal',
    ]);
    host.hidden = true;
    expect(text.checkVisibility()).to.equal(false);
  });
});

describe('a global provider that is in the way of a layout', () => {
  const inParent = (style, attributes) =>
    mount(
      `<section style="${style}"><div style="display:contents"><theme-provider id="host" ${attributes}></theme-provider></div></section>`,
    );

  for (const display of ['flex', 'inline-grid']) {
    it(`is reported once, with the cure, for ${display}`, async () => {
      const { host, errors } = await inParent(`display:${display}`, 'global');
      host.setTheme('dark');
      await host.ready;
      expect(errors.map(({ code }) => code)).to.eql(['extra-box']);
      expect(errors[0].message).to.match(/<section>.*Add the attribute contents/);
    });
  }

  for (const [style, attributes] of [
    ['display:block', 'global'],
    ['display:flex', ''],
    ['display:flex', 'global contents'],
    ['display:flex', 'global style="display:contents"'],
  ]) {
    it(`is not "${attributes}" in ${style}`, async () =>
      expect((await inParent(style, attributes)).errors).to.eql([]));
  }
});

describe('a global attribute does on a provider what it does on a <div>', () => {
  const traitsOf = (view) => [
    styleOf(view.host, 'display'),
    styleOf(view.host, 'position'),
    styleOf(view.text, 'direction'),
    view.host.offsetHeight,
    view.text.checkVisibility(),
    view.text.isContentEditable,
  ];
  const content = '<p id="text">שלום</p>';

  for (const [name, value] of [
    ['hidden', ''],
    ['hidden', 'hidden'],
    ['hidden', 'until-found'],
    ['hidden', 'UNTIL-FOUND'],
    ['popover', ''],
    ['popover', 'manual'],
    ['dir', 'auto'],
    ['inert', ''],
    ['contenteditable', ''],
  ]) {
    it(`${name}="${value}"`, async () => {
      const attributes = { id: 'host', [name]: value };
      const views = [
        await open(`<div id="host" ${name}="${value}">${content}</div>`),
        await open(markup(renderTheme(), content, attributes)),
        await open(
          `${BUNDLE}<theme-provider id="host" ${name}="${value}">${content}</theme-provider>`,
        ),
      ];
      const expectAlike = () => {
        const [expected, ...ours] = views.map(traitsOf);
        // A browser without `until-found` hides the <div> in the older way.
        if (/until/i.test(value) && expected[0] === 'none') expected[0] = 'block';
        expect(ours).to.eql([expected, expected]);
      };
      expectAlike();
      if (name !== 'popover') return;
      for (const { host } of views) host.showPopover();
      expectAlike();
    });
  }
});

describe("under native, the root's overflow is the viewport's", () => {
  const CONTENT = '<header id="bar">Bar</header><main style="height:2000px;width:2000px"></main>';
  const STICKY = 'body{margin:0} header{position:sticky;top:0}';

  async function isSticky(html) {
    const view = await open(`<body style="margin:0">${html}`);
    await until(() => (view.scrollTo(0, 500), view.scrollY));
    return view.bar.getBoundingClientRect().top === 0;
  }

  for (const [overflow, sticks] of [
    ['body{overflow-x:hidden}', true],
    ['body{overflow-x:hidden!important}', true],
    ['body{overflow:hidden auto}', true],
    ['body{overflow-y:scroll}', true],
    ['html{overflow-x:hidden;overflow-y:scroll}', true],
    ['@media (min-width:1px){:root,.other{overflow:auto}}', true],
    ['html.locked{overflow:hidden} body{overflow-x:hidden}', true],
    ['html{overflow:visible} body{overflow-x:hidden}', true],
    ['html,body{overflow-x:hidden}', false],
  ]) {
    it(`so a header ${sticks ? 'sticks' : 'scrolls away'} as on a page, with ${overflow}`, async () => {
      const css = STICKY + overflow;
      const provider = (more) =>
        `${BUNDLE}<theme-provider native ${more} css="${css}">${CONTENT}</theme-provider>`;
      expect([
        await isSticky(`<style>${css}</style>${CONTENT}`),
        await isSticky(provider('')),
        await isSticky(provider('isolate')),
        await isSticky(markup(renderTheme({ css, native: true }), CONTENT)),
      ]).to.eql([sticks, sticks, sticks, sticks]);
    });
  }

  it('and what it hides does not widen the page', async () => {
    const { document: page } = await open(
      `${BUNDLE}<theme-provider native css="body{overflow-x:hidden}">${CONTENT}</theme-provider>`,
    );
    expect(page.documentElement.scrollWidth).to.equal(page.documentElement.clientWidth);
  });
});
