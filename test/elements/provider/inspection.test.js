import { expect } from '@open-wc/testing';
import '../../../src/entries/index.ts';
import { GREEN, mount, nextTask, openPage, styleOf } from '../../support/helpers.js';

describe('what a provider tells of itself', () => {
  it('lists the themes on offer, inherited and added ones too', async () => {
    const { outer, inner } = await mount(`<theme-provider id="outer" themes='{"a":{},"b":{}}'>
      <theme-provider id="inner" themes='{"c":{}}'></theme-provider></theme-provider>`);
    outer.updateThemes({ d: {} });
    expect([outer.themeNames, inner.themeNames]).to.eql([
      ['a', 'b', 'd'],
      ['a', 'b', 'd', 'c'],
    ]);
    expect(document.createElement('theme-provider').themeNames).to.eql([]);
  });

  for (const mode of ['', 'native']) {
    it(`gives CSS that themes a copy of it elsewhere ${mode}`, async () => {
      const { host } =
        await mount(`<theme-provider id="host" ${mode} theme='{"a":"green","b":"green"}'
        css=":root{--a:red} p{color:var(--a)}"><p id="text"><i id="inline" style="outline-color:var(--b,red)"></i></p></theme-provider>`);
      const { text, inline } = await openPage(`<style>${host.cssText}</style>${host.outerHTML}`);
      expect([styleOf(text), styleOf(inline, 'outline-color')]).to.eql([GREEN, GREEN]);
    });
  }

  it('lists the missing tokens, and reports once each that a style attribute sets', async () => {
    const { host, text, errors } = await mount(`<theme-provider id="host" theme='{"c":"red"}'
      css="p{width:var(--x);top:var(--y);left:var(--z);color:var(--c)}"><p id="text" style="--x:1px;--c:blue"></p></theme-provider>`);
    expect(host.missing).to.eql(['x', 'y', 'z']);
    expect(errors[0].message).to.include('keep="x"').and.to.include('native');
    text.style.setProperty('--y', '1px');
    text.insertAdjacentHTML('afterend', '<div><p style="--x:2px;--z:1px"></p></div>');
    await nextTask();
    host.theme = { c: 'green' };
    await host.ready;
    expect(errors.map(({ code, token }) => `${code} ${token}`)).to.eql([
      'pruned-property x',
      'pruned-property y',
      'pruned-property z',
    ]);
    host.keep = 'x y';
    await host.ready;
    expect(host.missing).to.eql(['z']);
  });
});
