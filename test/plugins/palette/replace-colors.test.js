import { expect } from '@open-wc/testing';
import {
  BLUE,
  GREEN,
  newFolder,
  openPage,
  RED,
  requestsFor,
  serve,
  styleOf,
} from '../../support/helpers.js';

const PALETTE = Object.freeze({
  light: Object.freeze({ ink: 'red', edge: 'red' }),
  dark: Object.freeze({ ink: 'blue' }),
});

const BUILT_CSS = `:root { --ink: 255, 0, 0; --edge: 255, 0, 0 } .dark { --ink: 0, 0, 255 }
  p { color: rgba(var(--ink), 1); fill: rgba(var(--edge), 1) }`;
const STATIC_CSS = 'p { color: red; fill: red } .dark p { color: blue }';

/** As the first release wrote it. Every release must read this, so it is never to be edited. */
const VERSION_1 = `{"version":1,"parts":["p{color:",{"palette":"light","key":"ink","alpha":1},
  ";fill:",{"palette":"light","key":"edge","alpha":1},";}.dark p{color:",
  {"palette":"dark","key":"ink","alpha":1},";fill:",{"palette":"dark","key":"edge","alpha":1},
  ";}b{background:",{"url":"dot.svg"}," ",{"palette":"light","key":"ink","alpha":0.5},";}"]}`;

/** A page of its own, since replaced colours last as long as the page does. */
async function open(isModern) {
  const page = await openPage(`<style>${isModern ? BUILT_CSS : ''}</style>
    <script>${isModern ? '' : 'CSS.supports = () => false;'}
      window.loading = import('/src/entries/palette.ts')</script>
    <p></p><div class="dark"><p></p></div><b></b>`);
  const api = await page.loading;
  const folder = newFolder();
  const cssUrl = await serve('old.css', STATIC_CSS, { folder });
  const jsonUrl = await serve('old.json', VERSION_1, { folder });
  await serve('dot.svg', '<svg xmlns="http://www.w3.org/2000/svg"/>', { folder });
  const errors = [];
  const onError = ({ code, token }) => errors.push(`${code} ${token}`);
  return {
    ...api,
    page,
    cssUrl,
    jsonUrl,
    errors,
    replace: (colors) => api.replaceColors(jsonUrl, colors, PALETTE, { onError }),
    shown: (property) => [...page.document.querySelectorAll('p')].map((p) => styleOf(p, property)),
  };
}

const codeOf = (promise) =>
  promise.then(
    () => 'no error',
    ({ code }) => code,
  );

for (const isModern of [true, false]) {
  describe(`replaceColors ${isModern ? 'with' : 'without'} custom properties`, () => {
    it('changes only what it is given, and adds calls up', async () => {
      const { replace, shown } = await open(isModern);
      await replace({ light: { ink: 'hsl(120, 100%, 25%)' } });
      expect(shown()).to.eql([GREEN, BLUE]);
      await Promise.all([replace({ dark: { ink: 'white' } }), replace({ dark: { ink: '#f00' } })]);
      expect(shown()).to.eql([GREEN, RED]);
    });

    it('carries a light colour into a palette that lacks the key', async () => {
      const { replace, shown } = await open(isModern);
      await replace({ light: { edge: 'green' } });
      expect(shown('fill')).to.eql([GREEN, GREEN]);
      await replace({ dark: { edge: 'blue' } });
      expect(shown('fill')).to.eql([GREEN, BLUE]);
    });

    it('keeps to one stylesheet', async () => {
      const { replace, page } = await open(isModern);
      for (const ink of ['green', 'blue', 'white']) await replace({ light: { ink } });
      const { head, adoptedStyleSheets } = page.document;
      const counts = [head.querySelectorAll('style').length, adoptedStyleSheets.length];
      expect(counts).to.eql(isModern ? [1, 1] : [2, 0]);
    });

    for (const [json, error] of [
      ['{"dark": {"ink": "red;}p{display:none"}}', 'invalid-color ink'],
      ['{"dark": {"ink": "url(x.png)"}}', 'invalid-color ink'],
      ['{"dark": {"ink": "#00f8"}}', 'invalid-color ink'],
      ['{"dark": {"ink": [{}]}}', 'invalid-token ink'],
      ['{"dark": {"gap": "red"}}', 'unknown-key gap'],
      ['{"dark": {"__proto__": "red"}}', 'unknown-key __proto__'],
      ['{"x,p": {"ink": "white"}}', 'unknown-key ink'],
      ['{"__proto__": {"ink": "white"}}', 'unknown-key ink'],
    ]) {
      it(`refuses ${json} and applies the rest`, async () => {
        const { replace, shown, errors } = await open(isModern);
        await replace({ light: { ink: 'green' }, ...JSON.parse(json) });
        expect(errors).to.eql([error]);
        expect(shown()).to.eql([GREEN, BLUE]);
      });
    }

    it('rejects what is no palette, and accepts nothing at all', async () => {
      const { replace, replaceColors, jsonUrl, shown } = await open(isModern);
      expect(await codeOf(replace({ light: { ink: 'green' }, dark: 1 }))).to.eql('invalid-theme');
      expect(await codeOf(replaceColors(jsonUrl, {}))).to.eql('invalid-option');
      await replace(null);
      expect(shown()).to.eql([RED, BLUE]);
    });
  });
}

describe('with custom properties', () => {
  it('colours change at once, and neither file is fetched', async () => {
    const { replace, shown, loadCSSVariablesFallback, cssUrl, jsonUrl } = await open(true);
    const replacing = replace({ light: { ink: 'green' } });
    expect(shown()).to.eql([GREEN, BLUE]);
    let calls = 0;
    await Promise.all([replacing, loadCSSVariablesFallback(cssUrl, () => calls++)]);
    expect([calls, await requestsFor(cssUrl), await requestsFor(jsonUrl)]).to.eql([0, 0, 0]);
  });
});

describe('without custom properties', () => {
  it('the static CSS is loaded before the callback', async () => {
    const { loadCSSVariablesFallback, cssUrl, shown } = await open(false);
    const seen = [];
    await loadCSSVariablesFallback(cssUrl, ({ type }) => seen.push(type, ...shown()));
    expect(seen).to.eql(['load', RED, BLUE]);
  });

  it('replaced colours win over static CSS that is loaded later', async () => {
    const { loadCSSVariablesFallback, cssUrl, replace, shown } = await open(false);
    await replace({ light: { ink: 'green' } });
    await loadCSSVariablesFallback(cssUrl);
    expect(shown()).to.eql([GREEN, BLUE]);
  });

  it('the JSON is fetched once, and is the base of its addresses', async () => {
    const { replace, jsonUrl, page } = await open(false);
    await replace({});
    await replace({ light: { ink: 'blue' } });
    const element = page.document.querySelector('b');
    expect(styleOf(element, 'background-color')).to.equal('rgba(0, 0, 255, 0.5)');
    expect(styleOf(element, 'background-image')).to.contain(jsonUrl.replace('old.json', 'dot.svg'));
    expect(await requestsFor(jsonUrl)).to.equal(1);
  });

  it('a missing file is an error', async () => {
    const { loadCSSVariablesFallback, replaceColors } = await open(false);
    const missing = `${newFolder()}/gone`;
    expect(await codeOf(loadCSSVariablesFallback(missing))).to.equal('load-failed');
    expect(await codeOf(replaceColors(missing, {}, PALETTE))).to.equal('load-failed');
    expect(await codeOf(replaceColors(null, {}, PALETTE))).to.equal('invalid-option');
  });

  for (const [json, code] of [
    ['{"version": 1,}', 'invalid-json'],
    ['null', 'invalid-fallback'],
    ['{"light": "", "dark": ""}', 'invalid-fallback'],
    ['{"version": 2, "parts": []}', 'invalid-fallback'],
    ['{"version": 1, "parts": [{"palette": "dark", "key": "x", "alpha": 1}]}', 'unknown-key'],
  ]) {
    it(`the JSON ${json} is an error`, async () => {
      const { replaceColors } = await open(false);
      expect(await codeOf(replaceColors(await serve('a.json', json), {}, PALETTE))).to.equal(code);
    });
  }
});
