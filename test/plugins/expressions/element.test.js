import { expect } from '@open-wc/testing';
import { expressions, Theme } from '../../../src/entries/expressions.ts';
import '../../../src/entries/index.ts';
import {
  BLUE,
  GREEN,
  mount,
  RED,
  requestsFor,
  serve,
  settled,
  styleOf,
} from '../../support/helpers.js';

const plugins = [expressions()];
const CSS = 'p { /*![shop.colors.ink]*/ color: green; /*![blog.colors.ink]*/ fill: green }';
const page = (attributes = '', css = CSS) => `
  <theme-provider id="provider" ${attributes}>
    <style type="text/theme">${css}</style><p id="p"></p>
  </theme-provider><p id="outside"></p>`;

describe('expressions on <theme-provider>', () => {
  it("follow the theme, in the element's namespace", async () => {
    const { p, outside, provider } = await mount(page('namespace="shop"'), {
      provider: { plugins, theme: { colors: { ink: 'red' } } },
    });
    expect([styleOf(p), styleOf(p, 'fill')]).to.eql([RED, GREEN]);
    expect(styleOf(outside)).not.to.be.oneOf([RED, GREEN]);
    provider.theme = { other: 1 };
    await settled();
    expect(styleOf(p)).to.equal(GREEN);
  });

  it('take any namespace if none is set', async () => {
    const { p } = await mount(page(), { provider: { plugins, theme: { colors: { ink: 'red' } } } });
    expect([styleOf(p), styleOf(p, 'fill')]).to.eql([RED, RED]);
  });

  it('take a Theme, with its name, namespace and images', async () => {
    const image = await serve(
      'a.svg',
      '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
    );
    const data = { colors: { ink: 'blue' } };
    const theme = new Theme({ namespace: 'shop', name: 'night', data, preloadImages: [image] });
    const { p, provider, errors } = await mount(page(), { provider: { plugins, theme } });
    expect([styleOf(p), styleOf(p, 'fill'), ...errors]).to.eql([BLUE, GREEN]);
    expect([provider.resolvedTheme, provider.className]).to.eql(['night', '']);
    expect(await requestsFor(image)).to.equal(1);
  });

  it('are decided by the nearest provider', async () => {
    const { near, far } = await mount(
      `<theme-provider id="outer"><p id="far"></p>
        <theme-provider theme='{"colors": {"ink": "blue"}}'><p id="near"></p></theme-provider>
      </theme-provider>`,
      { outer: { plugins, css: CSS, theme: { colors: { ink: 'red' } } } },
    );
    expect([styleOf(far), styleOf(near)]).to.eql([RED, BLUE]);
  });

  it('can put the provider inside a selector', async () => {
    const css = '.page p { /*![setRuleScope(.page, after)]*/ /*![shop.ink]*/ color: green }';
    const { p, outside } = await mount(`<div class="page">${page('', css)}</div>`, {
      provider: { plugins, theme: { ink: 'red' } },
    });
    expect(styleOf(p)).to.equal(RED);
    expect(styleOf(outside)).not.to.equal(RED);
  });

  it('report problems through theme-error', async () => {
    const { errors } = await mount(page('', 'p {\n/*![sparkle()]*/ color: green }'), {
      provider: { plugins },
    });
    expect(errors.map(({ code, line }) => [code, line])).to.eql([['unknown-function', 2]]);
  });
});
