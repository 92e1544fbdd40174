import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { renderTheme, themeScript } from 'theme-provider-element/server';
import { BLUE, computedStyles, css, differences, markup, RED, themes } from './fixtures.js';
import { bodyOf, SCENARIOS } from './scenarios.js';
import { documentOf, elementCode, heldScript, NONCE, STRICT_POLICY, visit } from './site.js';

const BUNDLE = `<script async nonce="${NONCE}" src="/element.js"></script>`;
const SCRIPT = themeScript({ storageKey: 'theme', nonce: NONCE });
const renderWithNonce = (options) => renderTheme({ ...options, nonce: NONCE });

/** Opens a page under a nonce policy, with the bundle held back until `takeOver` is called. */
async function openHeld(body, head, options) {
  const { route, release } = heldScript(elementCode);
  const visitor = await visit(documentOf(body, head + BUNDLE), {
    policy: STRICT_POLICY,
    routes: { '/element.js': route },
    ...options,
  });
  return { ...visitor, takeOver: () => (release(), visitor.takenOver()) };
}

describe('the takeover changes no computed value', () => {
  for (const [name, scenario] of Object.entries(SCENARIOS)) {
    // The browser tests cover the light system.
    it(`of ${name}, on a dark system`, async () => {
      const { page, styleOf, takeOver, serverBlockCount, complaints } = await openHeld(
        bodyOf(scenario, renderWithNonce),
        SCRIPT,
        {
          scheme: 'dark',
          stored: scenario.stored && { theme: scenario.stored },
        },
      );
      // Rules that arrive during parsing can start transitions, and ending one can start a child's.
      await page.evaluate(() => {
        while (document.getAnimations().length)
          document.getAnimations().forEach((each) => each.finish());
      });
      assert.equal(await styleOf(), scenario.colors[1]);
      assert.equal(await serverBlockCount(), scenario.providers.length);
      const before = await page.evaluate(computedStyles);
      await takeOver();
      assert.equal(await serverBlockCount(), 0);
      assert.deepEqual(differences(before, await page.evaluate(computedStyles)), []);
      assert.equal(await page.evaluate(() => document.getAnimations().length), 0);
      assert.deepEqual(complaints, []);
    });
  }
});

describe('a stored dark choice on a light system, under a nonce policy', () => {
  const stored = { theme: 'dark' };
  // It runs as soon as the text is parsed, so before anything can have painted it.
  const PROBE = `<script nonce="${NONCE}">firstColor = getComputedStyle(text).color</script>`;
  const body = markup(
    renderWithNonce({ css, themes, storageKey: 'theme' }),
    `<p id="text">Text</p>${PROBE}`,
  );

  it('is dark from the first while the bundle is held back, and can then be changed', async () => {
    const { page, styleOf, takeOver, complaints } = await openHeld(body, SCRIPT, { stored });
    assert.deepEqual(
      await page.evaluate(() => [window.firstColor, !!customElements.get('theme-provider')]),
      [BLUE, false],
    );
    assert.equal(await styleOf('#text', 'color-scheme'), 'dark');
    await takeOver();
    assert.equal(await styleOf(), BLUE);
    await page.$eval('theme-provider', (provider) => provider.setTheme('light'));
    assert.equal(await styleOf(), RED);
    assert.equal(await styleOf('#text', 'border-radius'), '0px');
    assert.deepEqual(complaints, []);
  });

  it('flashes when the script lacks the nonce, which shows that the policy is in force', async () => {
    const { styleOf, takeOver, complaints } = await openHeld(
      body,
      themeScript({ storageKey: 'theme' }),
      { stored },
    );
    assert.equal(await styleOf(), RED);
    await takeOver();
    assert.equal(await styleOf(), BLUE);
    assert.match(complaints.join(), /Content Security Policy/);
  });

  it('falls back to the system, quietly, when storage is blocked', async () => {
    const prepare = () =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Blocked', 'SecurityError');
        },
      });
    const { styleOf, takeOver, complaints } = await openHeld(body, SCRIPT, { stored, prepare });
    assert.equal(await styleOf(), RED);
    await takeOver();
    assert.deepEqual(complaints, []);
  });
});

describe('a provider whose file is slow', () => {
  it("keeps the server's rules until the file has come", async () => {
    const file = heldScript(JSON.stringify(themes));
    const rendered = renderTheme({ css, themes, themesSrc: '/themes.json', theme: 'dark' });
    const { page, styleOf, takenOver, serverBlockCount } = await visit(
      documentOf(markup(rendered), '<script src="/element.js"></script>'),
      {
        routes: { '/element.js': elementCode, '/themes.json': file.route },
      },
    );
    await page.$eval('theme-provider', ({ updateComplete }) => updateComplete);
    assert.deepEqual([await styleOf(), await serverBlockCount()], [BLUE, 1]);
    file.release();
    await takenOver();
    assert.deepEqual([await styleOf(), await serverBlockCount()], [BLUE, 0]);
  });
});
