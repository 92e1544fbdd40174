import assert from 'node:assert/strict';

/** A part of a light page that has the library's own `attribute` for dark must get the dark brand. */
export async function assertBrandInDarkPart(page, preset, { attribute, button }) {
  const inputs = preset({ brand: 'navy' });
  await page.showGlobal({ ...inputs, theme: 'dark' });
  const inDark = await page.styleOf(button, 'background-color');
  await page.update({ theme: 'light' });
  assert.notEqual(await page.styleOf(button, 'background-color'), inDark);
  await page.page.$eval(
    '#sample',
    (part, [name, value]) => part.setAttribute(name, value),
    attribute,
  );
  assert.equal(await page.styleOf(button, 'background-color'), inDark);
}
