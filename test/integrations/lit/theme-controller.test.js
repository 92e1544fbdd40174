import { expect } from '@open-wc/testing';
import { css, html, LitElement } from 'lit';
import { ThemeProviderElement } from '../../../src/entries/index.ts';
import { ThemeController } from '../../../src/entries/lit.ts';
import { expressions } from '../../../src/entries/expressions.ts';
import {
  BLACK,
  BLUE,
  BUNDLE,
  GREEN,
  loadScript,
  mount,
  mountNow,
  nextTask,
  onCleanup,
  openPage,
  RED,
  serve,
  settled,
  styleOf,
} from '../../support/helpers.js';

const THEMES = `themes='{"light":{"ink":"red","gap":"7px"},"dark":{"ink":"blue"}}'`;
const INK = 'p { color: var(--ink) }';
const FIELDS = 'theme resolvedTheme scheme forcedTheme tokens themeNames resolvedAxes'.split(' ');

const provider = (ink, content = '', id = ink) =>
  `<theme-provider id="${id}" theme='{"ink":"${ink}"}'>${content}</theme-provider>`;

let count = 0;
function define(Class) {
  const tag = `x-${count++}`;
  customElements.define(tag, Class);
  return tag;
}

/** Defines a component that records the controller's fields at each render, and gives its markup. */
function component(themable, { styles, isLight } = {}) {
  const tag = define(
    class extends LitElement {
      static styles = styles;
      theme = new ThemeController(this, themable);
      renders = [];
      get text() {
        return this.renderRoot.querySelector('p');
      }
      createRenderRoot() {
        return isLight ? this : super.createRenderRoot();
      }
      render() {
        this.renders.push(Object.fromEntries(FIELDS.map((name) => [name, this.theme[name]])));
        return html`<p>${this.theme.tokens.ink}</p>`;
      }
    },
  );
  return (id = 'card', attributes = '') => `<${tag} id="${id}" ${attributes}></${tag}>`;
}

const Card = component(css`
  :host {
    display: block;
    padding: var(--gap);
  }
  p {
    color: var(--ink);
  }
`);
const inkOf = (card) => [card.text.textContent, styleOf(card.text)];
const sheetsOf = (card) => [...card.shadowRoot.adoptedStyleSheets];

describe("ThemeController's fields", () => {
  it('are right in the first render, which is the only one', async () => {
    const { card } = await mount(
      `<theme-provider ${THEMES} theme="dark">${Card()}</theme-provider>`,
    );
    expect(card.renders).to.eql([
      {
        theme: 'dark',
        resolvedTheme: 'dark',
        scheme: 'dark',
        forcedTheme: undefined,
        tokens: { ink: 'blue' },
        themeNames: ['light', 'dark'],
        resolvedAxes: {},
      },
    ]);
  });

  it('have the properties that the provider gets right after it has connected', async () => {
    const { card } = await mount(`<theme-provider id="p">${Card()}</theme-provider>`, {
      p: { theme: { ink: 'green' } },
    });
    expect(card.renders.map(({ tokens }) => tokens.ink)).to.eql(['green']);
  });

  it('can be read in connectedCallback and willUpdate', async () => {
    const seen = [];
    const tag = define(
      class extends LitElement {
        theme = new ThemeController(this);
        connectedCallback() {
          super.connectedCallback();
          seen.push(this.theme.tokens.ink);
        }
        willUpdate() {
          seen.push(this.theme.tokens.ink);
        }
      },
    );
    await mount(provider('red', `<${tag}></${tag}>`), { red: { theme: { ink: 'green' } } });
    expect(seen).to.eql(['red', 'green']);
  });

  it("have the page's value for a built-in token, as the CSS has", async () => {
    const Plain = component('p { color: var(--foreground) }');
    const { card } = await mount(
      `<div style="--foreground: green"><theme-provider>${Plain()}</theme-provider></div>`,
    );
    expect([card.renders.at(-1).tokens.foreground, styleOf(card.text)]).to.eql(['green', GREEN]);
  });

  it('wake a component that does not update until it has a token', async () => {
    const tag = define(
      class extends LitElement {
        theme = new ThemeController(this);
        shouldUpdate() {
          return !!this.theme.tokens.ink;
        }
      },
    );
    const { p, card } = await mount(
      `<theme-provider id="p"><${tag} id="card"></${tag}></theme-provider>`,
    );
    expect(card.hasUpdated).to.equal(false);
    p.theme = { ink: 'red' };
    await settled();
    expect(card.hasUpdated).to.equal(true);
  });

  it('wait for a view transition, as the provider does', async function () {
    if (!document.startViewTransition) this.skip();
    const { p, card } = await mount(
      `<theme-provider id="p" transition="view" ${THEMES}>${Card()}</theme-provider>`,
    );
    p.setTheme('dark');
    for (let turn = 0; turn < 10; turn++) await card.updateComplete;
    expect(inkOf(card)).to.eql(['red', RED]);
    await settled();
    expect(inkOf(card)).to.eql(['blue', BLUE]);
  });

  it('switch the theme and an axis, and render once for each', async () => {
    const themes = {
      themes: { light: { ink: 'red' }, dark: { ink: 'blue' } },
      axes: { density: { values: { cosy: { gap: '8px' }, compact: { gap: '2px' } } } },
    };
    const { p, card, errors } = await mount(`<theme-provider id="p">${Card()}</theme-provider>`, {
      p: { themes },
    });
    const { setTheme, setAxis } = card.theme;
    setTheme('dark');
    expect(styleOf(card.text)).to.equal(BLUE);
    await settled();
    setAxis('density', 'compact');
    await settled();
    expect(styleOf(card, 'padding-top')).to.equal('2px');
    p.forcedTheme = 'light';
    await settled();
    expect(errors).to.eql([]);
    expect(
      card.renders.map((each) => [each.scheme, each.resolvedAxes.density, each.forcedTheme]),
    ).to.eql([
      ['light', 'cosy', undefined],
      ['dark', 'cosy', undefined],
      ['dark', 'compact', undefined],
      ['light', 'compact', 'light'],
    ]);
  });

  it('get a theme that is added further out', async () => {
    const { p, card } = await mount(
      `<theme-provider id="p" ${THEMES}><theme-provider>${Card()}</theme-provider></theme-provider>`,
    );
    p.themes = { light: { ink: 'red', gap: '7px' }, dark: { ink: 'blue' }, sepia: {} };
    await settled();
    expect(card.renders.at(-1).themeNames).to.eql(['light', 'dark', 'sepia']);
  });

  it('get the themes of a file when it arrives', async () => {
    const url = await serve('themes.json', '{"light":{"ink":"green"}}');
    const { card } = await mount(`<theme-provider themes-src="${url}">${Card()}</theme-provider>`);
    expect(inkOf(card)).to.eql(['green', GREEN]);
  });

  it('need no CSS', async () => {
    const { card } = await mount(provider('red', component()()));
    expect(inkOf(card)).to.eql(['red', BLACK]);
    expect(sheetsOf(card)).to.eql([]);
  });

  it('are empty outside a provider, where the component renders with what needs no token', async () => {
    const Lone = component('p { margin: 3px; color: var(--ink, green); padding: var(--gap) }');
    const { card } = await mount(provider('red') + Lone());
    expect(card.renders).to.have.length(1);
    expect(card.renders[0]).to.deep.include({ tokens: {}, themeNames: [], scheme: undefined });
    expect([styleOf(card.text), styleOf(card.text, 'margin-top')]).to.eql([GREEN, '3px']);
    expect(() => card.theme.setTheme('dark'))
      .to.throw(card.localName)
      .with.property('code', 'no-provider');
  });
});

describe("ThemeController's CSS", () => {
  it("comes after the component's own, which shows where a declaration is pruned", async () => {
    const styles = css`
      p {
        color: green;
        padding: 1px;
      }
    `;
    const Own = component('p { color: var(--ink); padding: var(--gap) }', { styles });
    const { p, card } = await mount(`<theme-provider id="p" ${THEMES}>${Own()}</theme-provider>`);
    const seen = () => [styleOf(card.text), styleOf(card.text, 'padding-top')];
    for (let round = 0; round < 2; round++) {
      expect(seen()).to.eql([RED, '7px']);
      p.setTheme('dark');
      expect(seen()).to.eql([BLUE, '1px']);
      expect(sheetsOf(card)).to.have.length(2);
      p.setTheme('light');
    }
  });

  it('is adopted by the end of the first render', async () => {
    let first;
    const tag = define(
      class extends LitElement {
        theme = new ThemeController(this, ':host { color: var(--ink) }');
        firstUpdated() {
          first = styleOf(this);
        }
      },
    );
    await mount(provider('red', `<${tag}></${tag}>`));
    expect(first).to.equal(RED);
  });

  it('fills conditions, and takes conditions on the host', async () => {
    const Wide = component('@media (min-width: var(--gap)) { :host.big p { color: var(--ink) } }');
    const { big, small } = await mount(
      `<theme-provider ${THEMES}>${Wide('big', 'class="big"')}${Wide('small')}</theme-provider>`,
    );
    expect([styleOf(big.text), styleOf(small.text)]).to.eql([RED, BLACK]);
  });

  it("is read with the provider's keep, varPrefix and plugins", async () => {
    const Mixed = component(`p {
      color: var(--x-ink); background-color: var(--own); /*![app.ink]*/ outline-color: black }`);
    const { card } = await mount(
      `<theme-provider id="p" keep="own" var-prefix="x-" namespace="app" theme='{"ink":"red"}'>
        ${Mixed('card', 'style="--own: blue"')}</theme-provider>`,
      { p: { plugins: [expressions()] } },
    );
    const seen = ['color', 'background-color', 'outline-color'].map((n) => styleOf(card.text, n));
    expect(seen).to.eql([RED, BLUE, RED]);
  });

  it('has the font names and the rem of an isolated provider', async () => {
    const Sized = component('p { font-family: var(--font); padding: var(--gap) }');
    const { card, plain } = await mount(
      `<theme-provider isolate root-font-size="10" theme='{"font":"Own","gap":"2rem"}'
        css="@font-face { font-family: Own; src: local(Arial) } b { font-family: var(--font) }">
        <b id="plain"></b>${Sized()}</theme-provider>`,
    );
    expect(styleOf(plain, 'font-family')).to.match(/Own-/);
    expect(styleOf(card.text, 'font-family')).to.equal(styleOf(plain, 'font-family'));
    expect(styleOf(card.text, 'padding-top')).to.equal('20px');
  });

  it('is one sheet for the instances with one theme, under any provider', async () => {
    const { a, b, c, d, red } = await mount(
      provider('red', Card('a') + Card('b')) +
        provider('red', Card('c'), 'other') +
        provider('blue', Card('d')),
    );
    const distinct = (...cards) => new Set(cards.flatMap(sheetsOf)).size;
    expect([distinct(a, b, c), distinct(a, d)]).to.eql([1, 2]);
    red.theme = { ink: 'blue' };
    await settled();
    expect([distinct(a, b, d), distinct(a, c)]).to.eql([1, 2]);
    expect([a, b, c, d].map(({ text }) => styleOf(text))).to.eql([BLUE, BLUE, RED, BLUE]);
  });

  it('leaves no sheet behind, in the component, the document or a cache', async () => {
    const before = document.adoptedStyleSheets.length;
    const Registers = component(
      '@property --own { syntax: "<color>"; inherits: false; initial-value: green } p { color: var(--own) }',
    );
    const { card, container } = await mount(Registers());
    const [sheet] = sheetsOf(card);
    expect(styleOf(card.text)).to.equal(GREEN);
    card.remove();
    expect(sheetsOf(card)).to.eql([]);
    expect(document.adoptedStyleSheets).to.have.length(before);
    container.append(card);
    expect(styleOf(card.text)).to.equal(GREEN);
    expect(sheetsOf(card)).to.not.include(sheet);
  });

  it('keeps the order of two controllers when only the first changes', async () => {
    const tag = define(
      class extends LitElement {
        first = new ThemeController(this, ':host { color: var(--ink) }');
        second = new ThemeController(this, ':host { color: green }');
      },
    );
    const { p, card } = await mount(
      `<theme-provider id="p" ${THEMES}><${tag} id="card"></${tag}><${tag}></${tag}></theme-provider>`,
    );
    p.setTheme('dark');
    expect(styleOf(card)).to.equal(GREEN);
  });

  it('reports a mistake once, with its place, and applies the rest', async () => {
    const Broken = component(`@import "other.css";\n${INK}`);
    const { card, errors } = await mount(provider('red', Broken() + Broken('b')));
    expect(errors.map(({ line }) => line)).to.eql([1]);
    expect(styleOf(card.text)).to.equal(RED);
  });

  it('is refused if it is no CSS', () => {
    expect(() => new ThemeController(document.createElement('p'), [INK]))
      .to.throw('must be a string')
      .with.property('code', 'invalid-option');
  });

  it('stays within a component that renders into the light DOM', async () => {
    const Light = component(':host { padding: var(--gap) } p { color: var(--ink) }', {
      isLight: true,
    });
    const before = document.adoptedStyleSheets.length;
    const { p, card, other, beside, container } = await mount(
      `<theme-provider id="p" ${THEMES} css="p { color: green }">${Light()}<p id="beside"></p>
      </theme-provider>${provider('blue', Light('other'))}`,
    );
    expect([card.text, other.text, beside].map((e) => styleOf(e))).to.eql([RED, BLUE, GREEN]);
    expect(styleOf(card, 'padding-top')).to.equal('7px');
    p.setTheme('dark');
    expect([styleOf(card.text), styleOf(card, 'padding-top')]).to.eql([BLUE, '0px']);
    container.remove();
    await nextTask();
    expect(card.getAttributeNames()).to.eql(['id']);
    expect(document.adoptedStyleSheets).to.have.length(before);
  });
});

describe('the provider that ThemeController follows', () => {
  it('is the nearest, through shadow roots', async () => {
    const { outer, inner, blue } = mountNow(
      provider('red', `<div id="outer"></div>${provider('blue', '<div id="inner"></div>')}`),
    );
    const cards = [outer, inner].map((element) => {
      const root = element.attachShadow({ mode: 'closed' });
      root.innerHTML = `<div>${Card()}</div>`;
      return root.querySelector('#card');
    });
    await settled();
    blue.theme = { ink: 'green' };
    await settled();
    const inks = cards.map(({ renders }) => renders.map(({ tokens }) => tokens.ink));
    expect(inks).to.eql([['red'], ['blue', 'green']]);
    expect(cards.map(({ text }) => styleOf(text))).to.eql([RED, GREEN]);
  });

  it('is the one around its slot, even if that is rendered later or the slot changes', async () => {
    const { shell, card } = await mount(`<x-shell id="shell">${Card()}</x-shell>`);
    customElements.define(
      'x-shell',
      class extends LitElement {
        render() {
          return html`<theme-provider .theme=${{ ink: 'red' }}><slot></slot></theme-provider>
            <theme-provider .theme=${{ ink: 'blue' }}><slot name="blue"></slot></theme-provider>
            <slot name="none"></slot>`;
        }
      },
    );
    await shell.updateComplete;
    await settled(shell.shadowRoot);
    expect(inkOf(card)).to.eql(['red', RED]);
    for (const [slot, expected] of [
      ['blue', ['blue', BLUE]],
      ['none', ['', BLACK]],
      ['', ['red', RED]],
    ]) {
      card.slot = slot;
      await nextTask();
      expect(inkOf(card)).to.eql(expected);
    }
  });

  it('may be defined later', async () => {
    const { card } = await mount(
      provider('red', `<late-provider theme='{"ink":"blue"}'>${Card()}</late-provider>`),
    );
    expect(inkOf(card)).to.eql(['red', RED]);
    (class extends ThemeProviderElement {}).define('late-provider');
    await nextTask();
    expect(inkOf(card)).to.eql(['blue', BLUE]);
  });

  it('changes when the component is moved, and is let go of while it is off the page', async () => {
    const { red, blue, card } = await mount(provider('red', Card()) + provider('blue'));
    blue.append(card);
    red.theme = { ink: 'pink' };
    await settled();
    expect(inkOf(card)).to.eql(['blue', BLUE]);
    card.remove();
    blue.theme = { ink: 'green' };
    await settled();
    expect(card.renders).to.have.length(2);
    blue.append(card);
    await settled();
    expect(inkOf(card)).to.eql(['green', GREEN]);
  });

  it("is a portal's, for as long as that is attached", async () => {
    const { red, card } = await mount(provider('red') + Card());
    const detach = red.attach(card);
    await settled();
    expect(inkOf(card)).to.eql(['red', RED]);
    detach();
    await settled();
    expect(inkOf(card)).to.eql(['', BLACK]);
  });

  it('is a global one, if none is around it', async () => {
    const { card } = await mount(Card());
    const { p } = await mount(`<theme-provider id="p" global ${THEMES}></theme-provider>`);
    card.theme.setTheme('dark');
    await settled();
    expect(inkOf(card)).to.eql(['blue', BLUE]);
    p.remove();
    await nextTask();
    expect(inkOf(card)).to.eql(['', BLACK]);
  });

  it('may move to another document with it', async () => {
    const view = await openPage('');
    const { red, card } = await mount(provider('red', Card()));
    view.document.body.append(red);
    onCleanup(() => red.remove());
    await settled(view.document);
    expect(inkOf(card)).to.eql(['red', RED]);
  });

  for (const [where, markup] of [
    ['around it', `<theme-provider ${THEMES}><main></main></theme-provider>`],
    ['of the whole page', `<theme-provider global ${THEMES}></theme-provider><main></main>`],
  ]) {
    it(`may be the one ${where} in a frame that has its own script`, async () => {
      const view = await openPage(BUNDLE + markup);
      const { card } = await mount(Card());
      view.document.querySelector('main').append(card);
      await settled(view.document);
      await card.updateComplete;
      expect(inkOf(card)).to.eql(['red', RED]);
      card.theme.setTheme('dark');
      await card.updateComplete;
      expect(inkOf(card)).to.eql(['blue', BLUE]);
    });
  }

  it('may come from a script tag that loads later', async () => {
    const view = await openPage(`<theme-provider ${THEMES}><x-card></x-card></theme-provider>
      <script type="module">
        import { LitElement } from '/node_modules/lit/index.js';
        import { ThemeController } from '/src/entries/lit.ts';
        customElements.define('x-card', class extends LitElement {
          theme = new ThemeController(this, ':host { color: var(--ink) }');
        });
      </script>`);
    const card = view.document.querySelector('x-card');
    expect([card.hasUpdated, styleOf(card)]).to.eql([true, BLACK]);
    await loadScript(view);
    await settled(view.document);
    expect(styleOf(card)).to.equal(RED);
    card.theme.setTheme('dark');
    expect(styleOf(card)).to.equal(BLUE);
  });
});
