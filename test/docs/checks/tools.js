import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { BLACK, NAVY, SKY_BLUE } from '../colors.js';
import {
  INSTALLED_IN,
  newFolder,
  PROJECT,
  render,
  save,
  serve,
  shell,
  visit,
  whenInstalled,
} from '../reader.js';
import { codeIn } from '../samples.js';

const BUTTON_COLOR = `(color) => {
  const button = document.querySelector('#storybook-preview-iframe')?.contentDocument.querySelector('#storybook-root button');
  return button && getComputedStyle(button).backgroundColor === color;
}`;

async function storybook(install, main, preview, stories) {
  shell(install);
  save({
    '.storybook/main.mjs': main,
    '.storybook/preview.js': preview,
    'button.stories.js': stories,
  });
  shell('npx storybook build --disable-telemetry --quiet');
  const origin = await serve({}, join(PROJECT, 'storybook-static'));
  const { page } = await visit(`${origin}/?path=/story/button--plain`);
  const turns = (color) => page.waitForFunction(`(${BUTTON_COLOR})('${color}')`);
  await turns(NAVY);
  await page.locator('button::-p-text(system)').click();
  await page.locator('[role=option]::-p-text(dark)').click();
  await turns(SKY_BLUE);
  assert.match(page.url(), /globals=theme(:|%3A)dark/);
  await page.goto(`${origin}/?path=/story/button--always-dark`);
  await turns(SKY_BLUE);
}

/** Asks the library behind VS Code's HTML support what it offers at the end of some markup. */
function vsCode(settings) {
  const require = createRequire(join(PROJECT, 'package.json'));
  const {
    getLanguageService,
    newHTMLDataProvider,
    TextDocument,
  } = require('vscode-html-languageservice');
  const customDataProviders = JSON.parse(settings)['html.customData'].map((path) =>
    newHTMLDataProvider(path, JSON.parse(readFileSync(join(PROJECT, path)))),
  );
  const service = getLanguageService({ customDataProviders });
  function offered(html, label) {
    const file = TextDocument.create('file:///index.html', 'html', 1, html);
    const { items } = service.doComplete(
      file,
      file.positionAt(html.length),
      service.parseHTMLDocument(file),
    );
    return items.find((item) => item.label === label);
  }
  assert.match(offered('<theme-', 'theme-switcher').documentation.value, /visitor/);
  assert.match(offered('<theme-provider ', 'storage-key').documentation.value, /choice/);
  assert.equal(offered('<theme-provider ', 'global').textEdit.newText, 'global');
  assert.ok(offered('<theme-provider storage="', 'cookie'));
}

/** The lines of `code` that TypeScript refuses, beside these other files. */
async function refusedLines(code, others) {
  const { default: ts } = await import('typescript');
  // Only inside the clone does the package's own name resolve.
  const folder = newFolder(INSTALLED_IN ?? join(PROJECT, 'test/docs'));
  const files = { 'app.ts': code, ...others };
  save(files, folder);
  const program = ts.createProgram(
    Object.keys(files).map((name) => join(folder, name)),
    {
      strict: true,
      skipLibCheck: true,
      types: [],
      target: ts.ScriptTarget.ES2022,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    },
  );
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ file, start }) =>
      file.text.split('\n').at(file.getLineAndCharacterOfPosition(start).line),
    );
}

export default {
  'docs/guides/tools.md': {
    'Set it up': whenInstalled(storybook),
    async 'With React'(jsx) {
      const [, , preview] = codeIn('docs/guides/tools.md', 'Set it up');
      const [constants] = /^const css[^]*?^};/m.exec(preview);
      const story = "withTheme(() => <button />, { globals: { theme: 'dark' } })";
      const { style } = await render(jsx + constants, story);
      assert.equal(await style('button', 'backgroundColor'), SKY_BLUE);
      assert.equal(await style('button', 'color'), BLACK);
      assert.equal(await style('theme-provider', 'backgroundColor'), BLACK);
    },
    'Complete tags and attributes': whenInstalled(vsCode),
    async 'Have TypeScript check your names'(declaration, code) {
      const marked = code.split('\n').filter((line) => line.endsWith('// error'));
      assert.equal(marked.length, 3);
      assert.deepEqual(await refusedLines(code, { 'theme-names.d.ts': declaration }), marked);
      assert.deepEqual(await refusedLines(code), []);
    },
  },
};
