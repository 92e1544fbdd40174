import assert from 'node:assert/strict';
import { readdir, readFile } from 'node:fs/promises';
import { it } from 'node:test';
import postcss from 'postcss';
import tailwind3 from 'tailwindcss3';
import { tailwindFor } from '../../../demo/libraries/tailwind.js';
import { shadcn } from '../../../dist/entries/libraries.js';
import { LibraryPage } from './support/library-page.js';
import { assertBrandInDarkPart } from './support/own-mode.js';
import { testPreset } from './support/test-preset.js';

const PACKAGE = 'node_modules/@rjsf/shadcn';

/** shadcn's default theme is grey, which no search could tell from other greys. This one is indigo. */
const theme = (await readFile(`${PACKAGE}/dist/clean-slate.css`, 'utf8')).match(
  /(?::root|\.dark)\{--background[^}]*\}/g,
);
const COLOR_NAMES = theme[1]
  .match(/[{;]--(?!shadow)[\w-]+(?=:oklch)/g)
  .map((text) => text.slice(3));

/** The package's own build has `dark:` follow the system. An app made by shadcn has it follow a class. */
async function appCss() {
  const folder = `${PACKAGE}/src/components/ui`;
  const sources = await Promise.all(
    (await readdir(folder)).map((file) => readFile(`${folder}/${file}`, 'utf8')),
  );
  return tailwindFor(
    `class="${sources.join(' ').replace(/["']/g, ' ')}"`,
    `${theme.join('')}
    @theme inline {
      ${COLOR_NAMES.map((name) => `--color-${name}: var(--${name});`).join('')}
      --radius-md: calc(var(--radius) - 2px);
      --radius-lg: var(--radius);
    }
    @layer base {
      * { @apply border-border outline-ring/50 }
      body { @apply bg-background text-foreground }
    }`,
  );
}

const library = {
  preset: shadcn,
  stylesheets: ['/app.css'],
  routes: async () => ({ '/app.css': await appCss() }),
  script: new URL('shadcn-app.jsx', import.meta.url),
  stock: ['#6366f1', '#818cf8'],
  text: 'p',
  button: 'button',
  font: 'p',
  override: { css: 'button { color: rgb(1, 2, 3) }', target: 'button', property: 'color' },
};

testPreset('shadcn', library, (getPage) => {
  it("has each colour of shadcn's theme, and no other", () => {
    assert.deepEqual(
      Object.keys(shadcn({ brand: 'teal' }).themes.dark)
        .filter((name) => !/-fill|-in-dark$/.test(name))
        .sort(),
      COLOR_NAMES.toSorted(),
    );
  });

  it('keeps the brand in a dark part of a light page', () =>
    assertBrandInDarkPart(getPage(), shadcn, { attribute: ['class', 'dark'], button: 'button' }));

  it('sets the radius that the components work theirs out from', async () => {
    await getPage().showGlobal(shadcn({ brand: 'teal', radius: 12 }));
    assert.equal(await getPage().styleOf('[role=alert]', 'border-top-left-radius'), '12px');
  });
});

it('gives channels that Tailwind 3 can add an opacity to', async (test) => {
  const html = '<p class="bg-primary">Solid</p><div class="bg-primary/50">Faint</div>';
  const colors = { primary: 'hsl(var(--primary))' };
  const plugin = tailwind3({ content: [{ raw: html }], theme: { extend: { colors } } });
  const { css } = await postcss([plugin]).process('@tailwind base; @tailwind utilities', {
    from: undefined,
  });
  const page = await LibraryPage.open({ stylesheets: ['/3.css'], routes: { '/3.css': css }, html });
  test.after(() => page.close());
  const inputs = shadcn({ brand: '#c2185b', channels: true, font: 'Georgia' });
  await page.showTenants([{ ...inputs, theme: 'light' }]);
  assert.equal(await page.styleOf('p', 'background-color'), 'rgb(194, 24, 91)');
  assert.equal(await page.styleOf('p + div', 'background-color'), 'rgba(194, 24, 91, 0.5)');
  assert.equal(
    await page.styleOf('p', 'color'),
    shadcn({ brand: '#c2185b' }).themes.light.foreground,
  );
  assert.match(await page.styleOf('p', 'font-family'), /^Georgia/);
});
