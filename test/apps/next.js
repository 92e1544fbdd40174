import assert from 'node:assert/strict';
import { it } from 'node:test';
import { ACCENT, BRAND, checkApp } from './checks.js';
import { buildWithoutProvider, NEXT } from './next-without-provider.js';
import { serve } from './serve.js';
import { visit } from './visitor.js';

const START = [NEXT, 'start', '-H', '127.0.0.1'];
const originWithoutProvider = await serve(buildWithoutProvider(), START);
const origin = await serve('next', START);
// The app's own `--foreground`.
const text = { light: 'rgb(28, 25, 23)', dark: 'rgb(245, 245, 244)' };

checkApp({ origin, otherPath: '/streamed', text });

it('themes what is streamed in after hydration', async () => {
  const { colorsUntil, hydrate } = await visit(`${origin}/streamed`);
  await hydrate();
  assert.deepEqual(await colorsUntil('#branded'), {
    nav: [text.dark],
    '#other': [ACCENT.dark],
    '#branded': [BRAND],
  });
});

it("leaves each page's own theme-color, since the app has its own background", async () => {
  const { page, colorsUntil, hydrate } = await visit(`${origin}/`);
  const contents = () =>
    page.$$eval('meta[name=theme-color]', (all) => all.map(({ content }) => content));
  await hydrate();
  assert.deepEqual(new Set(await contents()), new Set(['red']));
  await page.click('nav a');
  await colorsUntil('#branded');
  assert.deepEqual(await contents(), ['green']);
});

it('has the dark background and the footer in place before any script file has run', async () => {
  const { page } = await visit(`${origin}/`);
  const shown = await page.$eval('footer', (footer) => [
    getComputedStyle(document.body).backgroundColor,
    footer.getBoundingClientRect().bottom === innerHeight,
  ]);
  assert.deepEqual(shown, ['rgb(12, 10, 9)', true]);
});

it('gives the chart the dark colours as it mounts, on loading and after a navigation', async () => {
  const { page, hydrate } = await visit(`${origin}/`);
  await page.evaluate(() => {
    const { prototype } = CanvasRenderingContext2D;
    const { fillRect } = prototype;
    window.fills = [];
    prototype.fillRect = function (...box) {
      window.fills.push(this.fillStyle);
      fillRect.apply(this, box);
    };
  });
  const fills = async () => {
    await page.waitForFunction(() => window.fills.length);
    return new Set(await page.evaluate(() => window.fills.splice(0)));
  };
  await hydrate();
  assert.deepEqual(await fills(), new Set(['#fdba74', '#a5b4fc']));
  await page.click('nav a');
  await page.waitForSelector('#branded');
  assert.deepEqual(await fills(), new Set(['#fdba74', '#a5b4fc']));
});

/** Runs in the page: the box and the colours of each of the app's own elements. */
const looks = () =>
  [...document.querySelectorAll('html, body, body :not(theme-provider[global])')]
    .filter((element) => element.checkVisibility() && element.localName !== 'next-route-announcer')
    .map((element) => {
      const style = getComputedStyle(element);
      const colors = [...style].filter((name) => /color$/.test(name));
      return {
        tag: element.localName,
        box: element.getBoundingClientRect().toJSON(),
        colors: colors.map((name) => `${name}: ${style.getPropertyValue(name)}`).sort(),
      };
    });

for (const [path, last] of [
  ['/', '#home'],
  ['/streamed', '#branded'],
]) {
  it(`${path} has the same boxes and light colours as without the provider`, async () => {
    const [ours, bare] = [
      await visit(origin + path, { stored: 'light' }),
      await visit(originWithoutProvider + path, { stored: 'light' }),
    ];
    const expectSame = async () => {
      for (const { colorsUntil } of [ours, bare]) await colorsUntil(last);
      const expected = await bare.page.evaluate(looks);
      assert.ok(expected.length > 10);
      assert.deepEqual(await ours.page.evaluate(looks), expected);
    };
    await expectSame();
    for (const { page, hydrate } of [ours, bare]) {
      await hydrate();
      await page.waitForFunction(() =>
        [...document.querySelectorAll('theme-provider')].every(({ cssText }) => cssText),
      );
    }
    await expectSame();
  });
}
