import { expect } from '@open-wc/testing';
import '../../src/entries/index.ts';
import { GREEN, mount, nextTask, openPage, styleOf } from '../support/helpers.js';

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

  it('reports the style attributes of a portal, while it is one', async () => {
    const { host, menu, item, errors } = await mount(
      `<theme-provider id="host" theme="{}" css="p{width:var(--x);top:var(--y);left:var(--z)}"></theme-provider>
      <div id="menu" style="--x:1px"><p id="item"></p></div>`,
    );
    const reported = () => errors.map(({ token }) => token);
    expect(reported()).to.eql([]);
    const detach = host.attach(menu);
    await host.ready;
    expect(reported()).to.eql(['x']);
    item.style.setProperty('--y', '1px');
    await nextTask();
    expect(reported()).to.eql(['x', 'y']);
    detach();
    item.style.setProperty('--z', '1px');
    await nextTask();
    expect(reported()).to.eql(['x', 'y']);
  });
});

describe('what a style attribute cannot have', () => {
  const FONT = '@font-face{font-family:Icons;src:local(Arial)}';
  const COUNTER = '@counter-style dots{system:cyclic;symbols:"."}';
  const FADE = '@keyframes fade{to{opacity:0}}';

  async function problems(attributes, css, style, pageCss = '') {
    const { host, errors } = await mount(
      `<style>${pageCss}</style><theme-provider id="host" theme="{}" style="width:9rem" ${attributes}><p style="${style}"></p></theme-provider>`,
      { host: { css } },
    );
    host.append(host.lastChild.cloneNode());
    await nextTask();
    return errors.map(({ code, message }) => `${code}: ${message}`);
  }

  for (const [cause, ...input] of [
    ['rem', 'isolate', '', 'width:2rem', 'html{font-size:62.5%}'],
    ['rem', 'native', 'html{font-size:62.5%}', 'width:calc(1rem * var(--scale))'],
    ['rem', 'root-font-size="12"', '', '--gap:.5rem'],
    ['Icons', 'isolate', FONT, 'font:9px Icons,serif'],
    ['dots', 'isolate', COUNTER, 'list-style:dots'],
    ['fade', 'native', FADE, 'animation:spin 1s,fade 1s', '@keyframes fade{to{top:0}}'],
  ]) {
    it(`is reported once: ${input[2]}, with ${input[0]}`, async () => {
      const found = await problems(...input);
      expect(found).to.have.length(1);
      expect(found[0])
        .to.match(/^style-attribute: /)
        .and.to.include(cause);
    });
  }

  for (const input of [
    ['isolate', '', 'width:2rem'],
    ['isolate', '', 'width:2em', 'html{font-size:62.5%}'],
    ['native', 'html{font-size:100%}', 'width:2rem'],
    ['isolate', FONT + COUNTER, 'font-family:serif;list-style:square'],
    ['native', FONT + FADE, 'font-family:Icons;animation:fade 1s'],
  ]) {
    it(`is not reported where it works: ${input[2]}, with ${input[0]}`, async () =>
      expect(await problems(...input)).to.eql([]));
  }
});
