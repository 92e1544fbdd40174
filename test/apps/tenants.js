// One build of a widget's CSS, for two tenants on a hostile page.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { BRAND, NAVY } from '../docs/colors.js';
import { serve, visit } from '../docs/reader.js';

const PATH = '/demo/tenants/index.html';
const html = readFileSync(`.${PATH}`, 'utf8');
const without = (sheet, text = html) => text.replace(new RegExp(`<link.*${sheet}.*`, 'g'), '');
const open = async (text = html) => visit((await serve({ [PATH]: text })) + PATH);

/** Runs in the page: every standard property of these elements, and of their pseudo-elements. */
function stylesOf(elements) {
  for (const each of document.getAnimations()) each.finish();
  return elements.flatMap((element, index) =>
    ['', '::before', '::after', '::placeholder', '::first-letter'].flatMap((pseudo) => {
      const style = getComputedStyle(element, pseudo);
      if (/before|after/.test(pseudo) && style.content === 'none') return [];
      if (pseudo === '::placeholder' && !element.placeholder) return [];
      return [...style]
        .filter((name) => !name.startsWith('--'))
        .map(
          (name) =>
            `${index} ${element.localName}${pseudo} ${name}: ${style.getPropertyValue(name)}`,
        );
    }),
  );
}

/** The styles of the matching elements that are not the same on the two pages. */
async function differences(selector, ...texts) {
  const lists = [];
  for (const text of texts) lists.push(await (await open(text)).page.$$eval(selector, stylesOf));
  const [first, second] = lists.map((list) => new Set(list));
  assert.ok(first.size > 1000);
  return lists.flat().filter((line) => !first.has(line) || !second.has(line));
}

it('gives each tenant its own tokens, with no script', async () => {
  const { page, styles, logs } = await open();
  assert.deepEqual(await styles('.acme button', 'backgroundColor'), [NAVY, BRAND]);
  assert.deepEqual(await styles('.acme h2', 'color'), [NAVY, BRAND]);
  assert.deepEqual(await styles('.acme', 'borderRadius'), ['0px', '8px']);
  assert.deepEqual(await styles('.acme', 'padding'), ['16px', '16px']);
  assert.equal(await page.evaluate('document.scripts.length'), 0);
  assert.deepEqual(logs, []);
});

it("derives a hovered button's colour from its tenant's", async () => {
  const { page, styles } = await open();
  await page.hover('[data-tenant=zen] button');
  const [hovered, other] = await styles('.acme button', 'backgroundColor');
  assert.match(hovered, /^color\(srgb 0 0 0\.40/);
  assert.equal(other, BRAND);
});

it('computes the same styles as on an empty page', async () => {
  assert.deepEqual(await differences('.acme, .acme *', html, without('hostile.css')), []);
});

it("leaves the page's own elements as they were", async () => {
  assert.equal(await (await open()).style('main > h2', 'color'), 'rgb(255, 0, 0)');
  const changed = await differences('html, body, main, main > h2', html, without('dist/'));
  // The page's boxes grow with the widgets in them.
  assert.deepEqual(
    changed.filter((line) => !/ (height|block-size|\w+-origin):/.test(line)),
    [],
  );
});

it('keeps out even !important and ::first-letter, in a declarative shadow root', async () => {
  const inShadow = html
    .replace('</head>', '<style>* { background: red !important }</style>$&')
    .replace(
      /<link[^>]*widget\.css[^]*<\/div>/,
      '<span><template shadowrootmode="open">$&</template></span>',
    )
    .replaceAll('<button>', '<p>Free today</p>$&');
  const plain = without('hostile.css', html.replaceAll('<button>', '<p>Free today</p>$&'));
  assert.deepEqual(await differences('pierce/.acme, .acme *', inShadow, plain), []);
});
