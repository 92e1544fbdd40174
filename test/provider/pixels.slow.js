// What no computed value tells of.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { renderTheme } from 'theme-provider-element/server';
import { markup } from '../integrations/server/fixtures.js';
import { documentOf, heldScript, visit } from '../integrations/server/site.js';

const BUNDLE = '<script src="/dist/theme-provider.min.js"></script>';

async function pictureOf(html, { head, isDarkened, routes } = {}) {
  const { page } = await visit(documentOf(html, head), {
    routes,
    scheme: isDarkened ? 'dark' : 'light',
  });
  const session = await page.createCDPSession();
  await session.send('Emulation.setAutoDarkModeOverride', { enabled: !!isDarkened });
  return page.screenshot({ encoding: 'base64' });
}

describe("under Chrome's Auto Dark", () => {
  const TEXT = '<p style="background:#eee">Text</p>';
  const META = '<meta name="color-scheme" content="only light">';
  const live = (attributes) =>
    `${BUNDLE}<theme-provider ${attributes} theme="light">${TEXT}</theme-provider>`;

  for (const [name, head, html] of [
    ['a global provider', META, live('global')],
    ['a scoped provider', META, live('')],
    ['a server-rendered one', META, markup(renderTheme({ global: true, theme: 'light' }), TEXT)],
    [
      'a page that opts out in CSS',
      '<style>:root{color-scheme:only light}</style>',
      live('global'),
    ],
  ]) {
    it(`${name} stays as light as the page asked`, async () => {
      const light = await pictureOf(TEXT, { head, isDarkened: true });
      assert.ok(light === (await pictureOf(html, { head, isDarkened: true })));
      assert.ok(
        light !== (await pictureOf(html, { isDarkened: true })),
        'without the opt-out, it is darkened',
      );
    });
  }
});

describe('cloak', () => {
  const CONTENT = `Bare text <b style="visibility:visible">Bold</b><input value="Field"><ul><li>Item</ul>
    <theme-provider contents>More text <a href="/">Link</a></theme-provider>
    <dialog id="box">Dialog</dialog><script>box.showModal()</script>`;

  for (const attributes of ['', 'contents', 'native isolate']) {
    it(`paints nothing with "${attributes}"`, async () => {
      const routes = { '/slow.css': heldScript('').route };
      // However slow this machine is, the time is not up.
      const head = '<script>setTimeout = () => 0</script>';
      const picture = (more) =>
        pictureOf(
          `${BUNDLE}<theme-provider ${attributes} ${more} src="/slow.css">${CONTENT}</theme-provider>`,
          { head, routes },
        );
      const blank = await pictureOf('');
      assert.ok(blank === (await picture('cloak')));
      assert.ok(blank !== (await picture('')));
    });
  }
});
