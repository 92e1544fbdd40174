import { expect } from '@open-wc/testing';
import { currentTheme } from '../../src/entries/index.ts';
import {
  BLACK,
  BLUE,
  mount,
  mountNow,
  nextTask,
  openPage,
  RED,
  serve,
  settled,
  styleOf,
} from '../support/helpers.js';

const BUNDLE = '<script src="/dist/theme-provider.min.js"></script>';
const PROVIDER = `<theme-provider theme='{"c":"red"}'><style type="text/theme">p{color:var(--c)}</style><p></p></theme-provider>`;
const textIn = (root) => styleOf(root.querySelector('p'));

describe('<theme-provider> where elements really live', () => {
  it('is upgraded before its children are parsed, and reports nothing for half of them', async () => {
    const view = await openPage('');
    const page = view.document.open();
    const errors = [];
    view.addEventListener('theme-error', ({ detail }) => errors.push(detail.message));
    page.write(`<!doctype html><body>${BUNDLE}`);
    await view.customElements.whenDefined('theme-provider');
    const chunks = [
      '<theme-provider theme="sea">',
      '<script type="application/json">{"sea":',
      '{"c":"blue"}}</script><style type="text/theme">p{col',
      'or:var(--c)}</style><p></p>',
    ];
    for (const chunk of chunks) {
      page.write(chunk);
      await nextTask();
    }
    expect([textIn(page), page.readyState]).to.eql([BLUE, 'loading']);
    page.close();
    await settled(page);
    expect(errors).to.eql([]);
  });

  it('takes properties that were set before it was defined', async () => {
    const view = await openPage(`<theme-provider id="early"><p></p></theme-provider>
      <script>early.css = 'p{color:var(--c)}'; early.theme = { c: 'red' };</script>${BUNDLE}`);
    expect(textIn(view.document)).to.equal(RED);
    view.early.theme = { c: 'blue' };
    await view.early.ready;
    expect(textIn(view.document)).to.equal(BLUE);
  });

  it('adopts into its own shadow root, with one sheet for all such roots', async () => {
    const roots = [0, 1].map(() => mountNow('').container.attachShadow({ mode: 'open' }));
    for (const root of roots) root.innerHTML = PROVIDER;
    await nextTask();
    expect([...roots.map(textIn), document.adoptedStyleSheets.length]).to.eql([RED, RED, 0]);
    expect(roots[0].adoptedStyleSheets[0]).to.equal(roots[1].adoptedStyleSheets[0]);
  });

  it('has its @property rules honoured from a shadow root, until it leaves', async () => {
    const root = mountNow('').container.attachShadow({ mode: 'open' });
    root.innerHTML = PROVIDER.replace(
      'p{color:var(--c)}',
      '@property --p{syntax:"<color>";inherits:false;initial-value:var(--c)}p{color:var(--p)}',
    );
    await settled(root);
    expect(textIn(root)).to.equal(RED);
    root.replaceChildren();
    await nextTask();
    expect([root.adoptedStyleSheets.length, document.adoptedStyleSheets.length]).to.eql([0, 0]);
  });

  it('is moved, reconnected and cloned', async () => {
    const { container } = await mount(PROVIDER);
    const provider = container.firstChild;
    const [sheet] = document.adoptedStyleSheets;
    mountNow('').container.append(provider);
    await provider.ready;
    expect([...document.adoptedStyleSheets]).to.have.members([sheet]);
    const clone = provider.cloneNode(true);
    clone.theme = {};
    provider.remove();
    provider.theme = { c: 'blue' };
    await nextTask();
    container.append(provider, clone);
    await settled();
    expect([textIn(provider), textIn(clone)]).to.eql([BLUE, BLACK]);
  });

  it("is adopted by an iframe's document, and back", async () => {
    const { container } = await mount(PROVIDER);
    const provider = container.firstChild;
    const { document: framed } = await openPage('');
    framed.body.append(provider);
    await provider.ready;
    expect([
      textIn(framed),
      styleOf(provider, 'display'),
      document.adoptedStyleSheets.length,
    ]).to.eql([RED, 'block', 0]);
    container.append(provider);
    await provider.ready;
    expect([textIn(container), framed.adoptedStyleSheets.length]).to.eql([RED, 0]);
  });

  it("works under default-src 'self' with Trusted Types", async () => {
    const watcher = await serve(
      'watch.js',
      `violations = []; addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));`,
    );
    const src = await serve('a.css', 'p{top:1px}');
    const policy = "default-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";
    const view = await openPage(
      `<script src="${watcher}"></script>${BUNDLE}<theme-provider src="${src}" css="p{color:var(--c)}" theme='{"c":"red"}'><p></p></theme-provider><b style="color:red"></b>`,
      { headers: { 'content-security-policy': policy } },
    );
    await settled(view.document);
    expect([textIn(view.document), styleOf(view.document.querySelector('p'), 'top')]).to.eql([
      RED,
      '1px',
    ]);
    // The style attribute shows that the policy is in force and that violations are heard.
    expect([...view.violations]).to.eql(['style-src-attr']);
  });

  it('works with the script loaded twice', async () => {
    const view =
      await openPage(`<script>errors = []; onerror = (message) => errors.push(message)</script>
      ${BUNDLE}<theme-provider css="p{color:var(--c)}" themes='{"a":{"c":"red"},"b":{"c":"blue"}}'><p></p></theme-provider>${BUNDLE}`);
    view.ThemeProvider.setTheme('b');
    expect([textIn(view.document), view.ThemeProvider.currentTheme(), view.errors.length]).to.eql([
      BLUE,
      'b',
      0,
    ]);
    expect(currentTheme()).to.equal(undefined);
  });

  it('outlasts other code reassigning or emptying adoptedStyleSheets', async () => {
    const { container } = await mount(PROVIDER);
    const theirs = new CSSStyleSheet();
    document.adoptedStyleSheets = [theirs];
    await nextTask();
    expect([textIn(container), document.adoptedStyleSheets[0]]).to.eql([RED, theirs]);
    document.adoptedStyleSheets.length = 0;
    container.firstChild.theme = { c: 'blue' };
    await settled();
    expect([textIn(container), document.adoptedStyleSheets.includes(theirs)]).to.eql([BLUE, false]);
  });
});
