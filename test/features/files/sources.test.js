import { expect } from '@open-wc/testing';
import '../../../src/entries/index.ts';
import {
  BLACK,
  BLUE,
  GREEN,
  mount,
  mountNow,
  newFolder,
  nextTask,
  RED,
  requestsFor,
  serve,
  styleOf,
} from '../../support/helpers.js';

const withSrc = (url) =>
  mount(
    `<theme-provider id="host" src="${url}" theme='{"c":"red"}'><p id="text"></p></theme-provider>`,
  );
const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const utf16 = (text) =>
  new Uint8Array(Uint16Array.from(text, (character) => character.charCodeAt(0)).buffer);
const swapBytes = (bytes) => bytes.map((_, index) => bytes[index ^ 1]);

describe('src', () => {
  it('is fetched once for many providers', async () => {
    const url = await serve('a.css', 'p{color:var(--c)}');
    const mounted = await Promise.all([withSrc(url), withSrc(url), withSrc(url)]);
    mounted.push(await withSrc(url));
    expect(mounted.map(({ text }) => styleOf(text))).to.eql([RED, RED, RED, RED]);
    expect(await requestsFor(url)).to.equal(1);
  });

  it('comes before child styles, which come before css, and holds up neither', async () => {
    const url = await serve('a.css', 'p{color:red;top:1px;left:1px}', { delay: 100 });
    const { host, text } = mountNow(`<theme-provider id="host" src="${url}" css="p{color:blue}">
      <style type="text/theme">p{color:green;top:2px}</style><p id="text"></p></theme-provider>`);
    const values = () => ['color', 'top', 'left'].map((name) => styleOf(text, name));
    await host.updateComplete;
    expect(values()).to.eql([BLUE, '2px', 'auto']);
    await host.ready;
    expect(values()).to.eql([BLUE, '2px', '1px']);
  });

  it('inlines imports with their conditions, and resolves URLs against each file', async () => {
    const folder = newFolder();
    const files = {
      'parts/base.css':
        '@import url(../deep.css);#text{color:green}p{top:1px;background-image:url(i.png)}',
      'deep.css': 'p{right:1px}',
      'never.css': 'p{left:1px}',
      'main.css': `@import "parts/base.css" layer(base) supports(display: grid) screen and (min-width: 0px), print;
        @import "never.css" print; @import "never.css" supports(no: such); p{color:var(--c);list-style-image:url(j.png)}`,
    };
    for (const [name, css] of Object.entries(files)) await serve(name, css, { folder });
    const { text, errors } = await withSrc(`${folder}/main.css`);
    expect(errors).to.eql([]);
    expect(['color', 'top', 'right', 'left'].map((name) => styleOf(text, name))).to.eql([
      RED,
      '1px',
      '1px',
      'auto',
    ]);
    expect(styleOf(text, 'background-image')).to.include(`${folder}/parts/i.png`);
    expect(styleOf(text, 'list-style-image')).to.include(`${folder}/j.png`);
  });

  it('inlines the imports of inline CSS', async () => {
    const url = await serve('a.css', 'p{color:green}');
    const { text } = await mount(
      `<theme-provider css="@import '${url}';"><p id="text"></p></theme-provider>`,
    );
    expect(styleOf(text)).to.equal(GREEN);
  });

  it('never lets a slow earlier response overwrite a later one', async () => {
    const slow = await serve('slow.css', 'p{color:green}', { delay: 300 });
    const { host, text } = await withSrc(await serve('first.css', 'p{color:red}'));
    const fast = await serve('fast.css', 'p{color:blue}');
    host.src = slow;
    await host.updateComplete;
    expect(styleOf(text)).to.equal(RED);
    host.src = fast;
    await withSrc(slow);
    expect(styleOf(text)).to.equal(BLUE);
    host.removeAttribute('src');
    await host.ready;
    expect(styleOf(text)).to.equal(BLACK);
  });

  it('does not keep ready waiting for a file that it no longer wants', async () => {
    const { host, text } = await withSrc(await serve('first.css', 'p{color:red}'));
    const [stalled, next] = [
      await serve('stalled.css', '', { delay: 60_000 }),
      await serve('next.css', 'p{color:blue}'),
    ];
    host.src = stalled;
    const { ready } = host;
    await nextTask();
    host.src = next;
    await ready;
    expect(styleOf(text)).to.equal(BLUE);
  });

  const CSS = 'p {\n  color: var(--c);\n  font-family: "Café Noir";\n}\n';
  const declared = latin1(`@charset "windows-1252";\n${CSS}`);
  const savedAs = {
    'UTF-8 with a BOM': [`\ufeff${CSS}`],
    'UTF-16LE': [utf16(`\ufeff${CSS}`)],
    'UTF-16BE': [swapBytes(utf16(`\ufeff${CSS}`))],
    'UTF-16 without a BOM': [utf16(CSS)],
    CRLF: [CSS.replaceAll('\n', '\r\n')],
    '@charset': [declared],
    '@charset, served as UTF-8': [declared, 'text/css; charset=utf-8'],
    'a charset in the header': [latin1(CSS), 'text/css; charset=iso-8859-1'],
  };
  for (const [name, [body, type = 'text/css']] of Object.entries(savedAs)) {
    it(`reads ${name}`, async () => {
      const { text, errors } = await withSrc(
        await serve('a.css', body, { headers: { 'content-type': type } }),
      );
      expect([styleOf(text), styleOf(text, 'font-family'), errors]).to.eql([
        RED,
        '"Café Noir"',
        [],
      ]);
    });
  }

  async function cycle() {
    const folder = newFolder();
    await serve('b.css', '@import "a.css";', { folder });
    return serve('a.css', '@import "b.css";p{color:blue}', { folder });
  }
  const failures = [
    ['a 404', () => `${newFolder()}/gone.css`, 'load-failed', /HTTP 404.*gone\.css/],
    ['an HTML page', () => serve('a.css', '<!DOCTYPE html><p>Sign in'), 'load-failed', /HTML page/],
    ['an unknown encoding', () => serve('a.css', latin1(CSS)), 'load-failed', /save it as UTF-8/],
    [
      'a missing import',
      () => serve('a.css', '@import "gone.css";p{color:blue}'),
      'load-failed',
      /gone\.css/,
    ],
    ['an import cycle', cycle, 'import-cycle', /a\.css → .*b\.css → .*a\.css/],
    [
      'imports past the size limit',
      async () =>
        serve(
          'a.css',
          `@import "${await serve('b.css', `/*${' '.repeat(2 ** 20)}*/`)}";`.repeat(9),
        ),
      'limit',
      /8 MB/,
    ],
  ];
  for (const [name, address, code, message] of failures) {
    it(`reports ${name}, and the last good CSS stays`, async () => {
      const { host, text, errors } = await withSrc(await serve('good.css', 'p{color:var(--c)}'));
      host.src = await address();
      await host.ready;
      expect(errors.map((error) => error.code)).to.eql([code]);
      expect(errors[0].message).to.match(message);
      host.theme = { c: 'green' };
      await host.ready;
      expect([styleOf(text), errors.length]).to.eql([GREEN, 1]);
    });
  }

  it('uses the rest of a first file whose import fails', async () => {
    const { text, errors } = await withSrc(await cycle());
    expect([styleOf(text), errors.length]).to.eql([BLUE, 1]);
  });

  it('names the file and line of a syntax error', async () => {
    const url = await serve('a.css', 'p{\n oops;}');
    expect((await withSrc(url)).errors[0]).to.include({
      url: location.origin + url,
      line: 2,
      column: 2,
    });
  });

  it('tries a failed URL again', async () => {
    const folder = newFolder();
    await withSrc(`${folder}/a.css`);
    const { text, errors } = await withSrc(await serve('a.css', 'p{color:green}', { folder }));
    expect([styleOf(text), errors.join()]).to.eql([GREEN, '']);
  });
});

describe('themes-src', () => {
  const JSON_TEXT = '{\n  "light": { "c": "red" },\n  "café": { "c": "blue" }\n}';
  const withThemes = (url) =>
    mount(
      `<theme-provider id="host" themes-src="${url}" theme="café" css="p{color:var(--c)}"><p id="text"></p></theme-provider>`,
    );

  for (const [name, body] of [
    ['a BOM', `\ufeff${JSON_TEXT}`],
    ['UTF-16', utf16(`\ufeff${JSON_TEXT}`)],
  ]) {
    it(`reads ${name}, without taking the theme for unknown meanwhile`, async () => {
      const { text, errors } = await withThemes(await serve('t.json', body));
      expect([styleOf(text), errors]).to.eql([BLUE, []]);
    });
  }

  const tokenFiles = {
    DTCG: { color: { ink: { $value: '{color.base}' } } },
    'Tokens Studio': { global: { ink: { value: '#111', type: 'color' } } },
    'a resolver': { version: '2025.10', resolutionOrder: [] },
    shadcn: { name: 'moss', cssVars: { light: {} } },
  };
  for (const [name, json] of Object.entries(tokenFiles)) {
    it(`says what to do with a token file: ${name}`, async () => {
      const { errors } = await withThemes(await serve('t.json', JSON.stringify(json)));
      expect(errors[0].message).to.include('themesFromTokens').and.to.include('t.json');
    });
  }

  const mistakes = [
    ['a comment', JSON_TEXT.replace('"café"', '// night\n"café"'), 3, 3],
    ['a trailing comma', JSON_TEXT.replace('"blue"', '"blue",'), 3, 24],
    ['an unexpected "', JSON_TEXT.replace('},', '}'), 3, 3],
  ];
  for (const [cause, body, line, column] of mistakes) {
    it(`names the place of ${cause}, and the last good themes stay`, async () => {
      const { host, text, errors } = await withThemes(await serve('t.json', JSON_TEXT));
      host.themesSrc = await serve('bad.json', body);
      await host.ready;
      expect(errors[0]).to.include({ code: 'invalid-json', line, column });
      expect(errors[0].message).to.include(cause).and.to.include('bad.json');
      expect(styleOf(text)).to.equal(BLUE);
    });
  }
});
