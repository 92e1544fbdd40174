// Cookies need several hosts. Every name under `localhost` leads to the test's own server.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { parse, serialize } from 'cookie';
import { themeScript } from 'theme-provider-element/server';
import { startServer } from '../../demo/static-server.js';
import { launchChromium } from '../support/browsers.js';

const themes = {
  themes: { light: {}, dark: {}, 'deep sea': {} },
  axes: { density: { attribute: 'data-density', values: { cosy: {}, compact: {}, roomy: {} } } },
};
const OPTIONS = { themes, storageKey: 'theme', storage: 'cookie', themeAttribute: 'data-theme' };

let browser;
before(async () => (browser = await launchChromium()));
after(() => browser.close());

/** Opens the app on `app.site.localhost`, after a server has sent `cookies`. */
async function openApp(t, { options: own, cookies = [], isFramed, profile } = {}) {
  const options = { ...OPTIONS, ...own };
  let sent;
  const server = await startServer({
    routes: {
      '/earlier': (request, response) => response.writeHead(200, { 'set-cookie': cookies }).end(),
      '/shop/cart'(request, response) {
        sent = request.headers.cookie ?? '';
        response.writeHead(200, { 'content-type': 'text/html' }).end(`<!doctype html>
          ${themeScript({ ...options, standalone: true })}
          <script>shown = () => Object.values(document.documentElement.dataset).join(); early = shown()</script>
          <script type="module">
            import { ThemeChoice } from '/dist/entries/choice.js';
            window.choice = new ThemeChoice(${JSON.stringify(options)});
          </script>`);
      },
      '/host': (request, response) =>
        response
          .writeHead(200, { 'content-type': 'text/html' })
          .end(`<iframe src="${on('app.site')}/shop/cart"></iframe>`),
    },
  });
  const on = (name) => server.origin.replace('127.0.0.1', `${name}.localhost`);
  const context = await (profile
    ? launchChromium(`--user-data-dir=${profile}`)
    : browser.createBrowserContext());
  t.after(() => context.close().finally(server.close));
  const page = await context.newPage();
  await page.goto(`${on('app.site')}/earlier`);
  const run = (code) => page.frames().at(-1).evaluate(code);
  const app = {
    run,
    cookies: () => context.cookies(),
    /** The `Cookie` header of the last request for the page. */
    sent: () => sent,
    /** Loads the page, and gives what it shows, which the first paint has to agree with. */
    async load(name = 'app.site') {
      await page.goto(isFramed ? `${on('other')}/host` : `${on(name)}/shop/cart`);
      const [early, shown] = await run('[early, shown()]');
      assert.equal(early, shown, 'the first paint');
      return shown;
    },
  };
  return app;
}

describe('the cookie', () => {
  for (const [where, twins] of Object.entries({
    'the parent domain': ['Domain=site.localhost; Path=/'],
    "the host's subdomains": ['Domain=app.site.localhost; Path=/'],
    'a longer path': ['Path=/shop', 'Path=/shop/', 'Path=/shop/cart; Domain=site.localhost'],
    'a partition': ['Path=/; Secure; SameSite=None; Partitioned'],
  })) {
    for (const cookieDomain of [undefined, 'site.localhost']) {
      it(`wins over a twin on ${where}, with cookieDomain ${cookieDomain}`, async (t) => {
        const cookies = twins.map((attributes) => `theme=light; ${attributes}`);
        const app = await openApp(t, { options: { cookieDomain, defaultTheme: 'dark' }, cookies });
        assert.equal(await app.load(), 'light,cosy');
        await app.run('choice.setTheme("deep sea")');
        assert.equal(await app.load(), 'deep sea,cosy');
        assert.equal(app.sent(), 'theme=deep%20sea');
        assert.equal(await app.load('blog.site'), cookieDomain ? 'deep sea,cosy' : 'dark,cosy');
      });
    }
  }

  it('is an ordinary one on an ordinary page, and leaves the others alone', async (t) => {
    const app = await openApp(t, { cookies: ['themes=1; Domain=site.localhost'] });
    await app.load();
    await app.run('choice.setTheme("dark")');
    const described = (await app.cookies()).map(
      ({ name, domain, secure, sameSite }) => `${name} ${domain} ${secure} ${sameSite}`,
    );
    assert.deepEqual(described.sort(), [
      'theme app.site.localhost false Lax',
      'themes .site.localhost false undefined',
    ]);
  });

  it('is kept in a frame in another site, in a partition of its own', async (t) => {
    const app = await openApp(t, { isFramed: true });
    await app.load();
    await app.run('choice.setTheme("light"), choice.setTheme("dark")');
    assert.equal(await app.load(), 'dark,cosy');
    assert.equal(app.sent(), 'theme=dark');
    const [{ partitionKey }] = await app.cookies();
    assert.match(partitionKey.sourceOrigin, /other\.localhost/);
  });

  it('wins in such a frame over a twin, if the browser allows third-party cookies', async (t) => {
    const profile = mkdtempSync(join(tmpdir(), 'profile-'));
    mkdirSync(join(profile, 'Default'));
    const preferences = { profile: { cookie_controls_mode: 0, block_third_party_cookies: false } };
    writeFileSync(join(profile, 'Default/Preferences'), JSON.stringify(preferences));
    const cookies = ['theme=deep%20sea; Secure; SameSite=None'];
    const app = await openApp(t, { isFramed: true, cookies, profile });
    t.after(() => rmSync(profile, { recursive: true, maxRetries: 5 }));
    assert.equal(await app.load(), 'deep sea,cosy');
    await app.run('choice.setTheme("dark")');
    assert.equal(await app.load(), 'dark,cosy');
  });

  for (const storageKey of ['__Host-theme', '__Secure-theme']) {
    it(`may be named ${storageKey}`, async (t) => {
      const app = await openApp(t, { options: { storageKey, cookieDomain: 'site.localhost' } });
      await app.load();
      await app.run('choice.setTheme("light"), choice.setTheme("dark")');
      await app.run('choice.setAxis("density", "roomy")');
      assert.equal(await app.load(), 'dark,roomy');
      assert.equal(parse(app.sent())[storageKey], 'dark');
    });
  }

  it('gives way to localStorage if the page may not write it', async (t) => {
    const app = await openApp(t, { cookies: ['theme=light; HttpOnly'] });
    await app.load();
    await app.run('choice.setTheme("dark")');
    assert.equal(await app.load(), 'dark,cosy');
  });

  it('may be in quotes', async (t) => {
    const app = await openApp(t, { cookies: ['theme="deep sea"'] });
    assert.equal(await app.load(), 'deep sea,cosy');
  });
});

describe("an axis's cookie", () => {
  const name = 'theme%3Adensity';

  it("has a name that Express's library can read and write", async (t) => {
    const app = await openApp(t, { cookies: [serialize(name, 'roomy')] });
    assert.equal(await app.load(), 'light,roomy');
    await app.run('choice.setAxis("density", "compact")');
    await app.load();
    assert.deepEqual({ ...parse(app.sent()) }, { [name]: 'compact' });
  });

  // Version 1 of the format, which is frozen.
  const OLD = 'theme:density=compact; path=/; samesite=lax; max-age=31536000';

  it('is still read under its name with a colon, which the next choice replaces', async (t) => {
    const app = await openApp(t, { cookies: [OLD] });
    assert.equal(await app.load(), 'light,compact');
    await app.run('choice.setAxis("density", "roomy")');
    assert.equal(await app.load(), 'light,roomy');
    assert.equal(app.sent(), `${name}=roomy`);
  });

  it('outranks that one, whichever comes first', async (t) => {
    for (const cookies of [
      [OLD, `${name}=roomy`],
      [`${name}=roomy`, OLD],
    ])
      assert.equal(await (await openApp(t, { cookies })).load(), 'light,roomy');
  });
});
