import { expect } from '@open-wc/testing';
import { BLACK, openPage, RED, serve, settled, styleOf } from '../support/helpers.js';

/** Features are shared by a whole page, so each test has its own. */
async function pageWith(html) {
  const view = await openPage(`${html}<script type="module">
    import * as lite from '/src/entries/lite.ts';
    Object.assign(window, { lite, errors: [], wasDefined: !!customElements.get('theme-provider') });
    addEventListener('theme-error', (event) => {
      event.preventDefault();
      errors.push(event.detail);
    });
    lite.ThemeProviderElement.define();
  </script>`);
  await settled(view.document);
  const use = (...names) => {
    view.lite.ThemeProviderElement.use(...names.map((name) => view.lite[name]));
    return settled(view.document);
  };
  return Object.assign(view, { use });
}

const provider = (attributes) =>
  `<theme-provider id="host" ${attributes}><p id="text"></p></theme-provider>`;
const CSS = 'css="p{color:red}"';

describe('/lite', () => {
  it('registers nothing, and themes with no feature', async () => {
    const view = await pageWith(provider(`css="p{color:var(--ink)}" theme='{"ink":"red"}'`));
    expect([view.wasDefined, styleOf(view.text), view.errors.length]).to.eql([false, RED, 0]);
  });

  for (const [feature, attributes, colorBefore] of [
    ['native', async () => `native ${CSS}`, BLACK],
    ['isolate', async () => `isolate ${CSS}`, BLACK],
    ['portals', async () => `portals=".menu" ${CSS}`, RED],
    ['files', async () => `src="${await serve('a.css', 'p{color:red}')}"`, BLACK],
    [
      'axes',
      async () =>
        `css="p{color:var(--ink)}" themes='{"axes":{"a":{"values":{"b":{"ink":"red"}}}}}'`,
      BLACK,
    ],
  ]) {
    it(`reports once that ${feature} is missing, and catches up when it comes`, async () => {
      const view = await pageWith(provider(await attributes()));
      expect(styleOf(view.text)).to.equal(colorBefore);
      await view.use(feature, feature);
      expect(styleOf(view.text)).to.equal(RED);
      expect([...view.errors].map(({ code }) => code)).to.eql(['missing-feature']);
      expect(view.errors[0].message).to.contain(`import { ${feature} } from`);
    });
  }

  it('themes what was attached before portals came', async () => {
    const view = await pageWith(`${provider(CSS)}<div id="portal"><p id="far"></p></div>`);
    view.host.attach(view.portal);
    await view.use('portals');
    expect(styleOf(view.far)).to.equal(RED);
  });

  it('refuses what is not a feature', async () => {
    const view = await pageWith('');
    expect(() => view.use('setTheme')).to.throw('use() takes features: files');
  });
});
