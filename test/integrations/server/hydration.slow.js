import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { renderToString } from 'react-dom/server';
import { bundle } from '../../support/bundle.js';
import { BLACK, BLUE, GREEN, RED } from './fixtures.js';
import { wholeDocument } from './react-app.js';
import { elementCode, heldScript, NONCE, STRICT_POLICY, visit } from './site.js';

const reactCode = await bundle(new URL('react-client.js', import.meta.url));

/** Opens the app with dark stored, lets the scripts in one by one, and notes the colours. */
async function hydrate(order, settings) {
  const scripts = { element: heldScript(elementCode), react: heldScript(reactCode) };
  const visitor = await visit(
    `<!doctype html>${renderToString(wholeDocument({ nonce: NONCE, ...settings }))}`,
    {
      stored: { theme: 'dark' },
      policy: STRICT_POLICY,
      routes: { '/element.js': scripts.element.route, '/react.js': scripts.react.route },
    },
  );
  const { page, styleOf, takenOver } = visitor;
  const colorsNow = async () => [await styleOf('#text'), await styleOf('#inner')];
  const colors = [await colorsNow()];
  for (const name of order) {
    scripts[name].release();
    await (name === 'react' ? page.waitForFunction(() => window.isHydrated) : takenOver());
    colors.push(await colorsNow());
  }
  return { ...visitor, colors, colorsNow };
}

const TARGETS = {
  'a container': {},
  'a whole document': { isWhole: true },
  'a whole document with a global provider': { isWhole: true, isGlobal: true },
};

for (const [target, settings] of Object.entries(TARGETS)) {
  describe(`hydrating ${target}`, () => {
    for (const order of [
      ['element', 'react'],
      ['react', 'element'],
    ]) {
      it(`logs nothing and stays dark when ${order[0]} loads first`, async () => {
        const { page, colors, colorsNow, styleOf, takenOver, serverBlockCount, complaints } =
          await hydrate(order, settings);
        assert.deepEqual(colors, Array(3).fill([BLUE, GREEN]));
        assert.ok(await page.evaluate(() => window.serverText.isConnected), 'the nodes are kept');
        assert.equal(await serverBlockCount(), 0);

        await page.click('theme-switcher >>> button');
        assert.deepEqual(await colorsNow(), [RED, GREEN]);

        // React now writes other attributes and another style for the inner provider.
        await page.click('#inner');
        await page.waitForFunction(() => window.inner.parentNode.theme.ink !== 'green');
        await takenOver();
        assert.deepEqual(await colorsNow(), [RED, BLACK]);
        assert.equal(await styleOf('#inner', 'border-radius'), '0px');
        assert.equal(await serverBlockCount(), 0);
        assert.deepEqual(complaints, []);
      });
    }

    it("does warn of a provider that lacks the server's attribute", async () => {
      const { complaints } = await hydrate(['element', 'react'], { ...settings, isUnmarked: true });
      assert.match(complaints.join(), /hydrated but some attributes[^]*data-tp-/);
    });
  });
}
