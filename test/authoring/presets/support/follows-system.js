import assert from 'node:assert/strict';
import { wcagContrast } from 'culori';
import { renderTheme } from '../../../../dist/entries/server.js';

/** On a page with no script and no attribute, `token` and the library's page must turn dark together. */
export async function assertFollowsSystem(libraryPage, preset, stylesheet, token) {
  const inputs = preset({ brand: 'navy' });
  const { css } = renderTheme({ ...inputs, standalone: true, selector: ':root' });
  await libraryPage.showGlobal(inputs);
  const { page } = libraryPage;
  await page.setContent(`<!doctype html><link rel="stylesheet" href="${stylesheet}">
    <style>${css} p { color: var(--${token}) }</style><p>Text</p>`);
  for (const value of ['dark', 'light']) {
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    const [text, background] = await page.$eval('p', (text) => [
      getComputedStyle(text).color,
      getComputedStyle(document.documentElement).backgroundColor,
    ]);
    assert.equal(text, inputs.themes[value][token]);
    assert.ok(wcagContrast(text, background) >= 4.5, `${value}: ${text} on ${background}`);
  }
}
