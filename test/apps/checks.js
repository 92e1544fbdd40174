import assert from 'node:assert/strict';
import { it } from 'node:test';
import { visit } from './visitor.js';

export const ACCENT = { light: 'rgb(67, 56, 202)', dark: 'rgb(165, 180, 252)' };
export const BRAND = 'rgb(13, 148, 136)';
export const BUILT_IN_TEXT = { light: 'rgb(27, 27, 31)', dark: 'rgb(242, 242, 245)' };

/** What holds in every app. `text` is the colour of its text in each scheme. */
export function checkApp({ origin, otherPath, text }) {
  const home = (scheme) => ({ nav: [text[scheme]], '#home': [ACCENT[scheme]] });
  const other = (scheme) => ({
    nav: [text[scheme]],
    '#other': [ACCENT[scheme]],
    '#branded': [BRAND],
  });

  for (const [path, last, expected] of [
    ['/', '#home', home],
    [otherPath, '#branded', other],
  ]) {
    it(`${path} is dark in every frame, before its scripts and through hydration`, async () => {
      const { page, colorsUntil, hydrate } = await visit(origin + path);
      assert.deepEqual(await colorsUntil(last), expected('dark'));
      assert.equal(await page.evaluate(() => !!customElements.get('theme-provider')), false);
      const served = await page.$(last);
      await hydrate();
      assert.deepEqual(await colorsUntil(last), expected('dark'));
      assert.ok(await served.evaluate(({ isConnected }) => isConnected), 'the nodes are kept');
    });
  }

  it('is dark in every frame of a navigation in the client, and of the way back', async () => {
    const { page, colorsUntil, hydrate } = await visit(`${origin}/`);
    await hydrate();
    await page.evaluate(() => (window.isSamePage = true));
    await page.click('nav a');
    await page.waitForSelector('#branded');
    await page.evaluate(() => new Promise(requestAnimationFrame).then(() => history.back()));
    await page.waitForSelector('#branded', { hidden: true });
    assert.deepEqual(await colorsUntil('#home'), { ...home('dark'), ...other('dark') });
    assert.ok(await page.evaluate(() => window.isSamePage));
  });

  it('switches from code and with the switcher, and keeps the choice for the next visit', async () => {
    const { page, colorsUntil, hydrate, untilButtonSays } = await visit(origin + otherPath);
    await colorsUntil('#branded');
    await hydrate();
    for (const [control, scheme] of [
      ['nav > button', 'light'],
      ['theme-switcher', 'dark'],
      ['theme-switcher', 'light'],
    ]) {
      await page.click(control);
      await untilButtonSays(scheme);
      await colorsUntil('#branded');
      assert.deepEqual(await colorsUntil('#branded'), other(scheme));
    }
    await page.goto(origin + otherPath);
    await untilButtonSays('light');
    assert.deepEqual(await colorsUntil('#branded'), other('light'));
  });
}
