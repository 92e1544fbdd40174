import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { wcagContrast } from 'culori';
import { tailwindFor } from '../../../demo/libraries/tailwind.js';
import { logsAsPromised, newFolder, open, render, run, saveForNode } from '../reader.js';

const PINK = 'rgb(194, 24, 91)';
const GREEN = 'rgb(0, 105, 92)';
const LINK = '<link rel="stylesheet" href="node_modules/bootstrap/dist/css/bootstrap.css">';
const BUTTON = '<button class="btn btn-primary" style="transition: none">Save</button>';

const ASSIGN = `import 'theme-provider-element';
  const assign = (inputs) => Object.assign(document.querySelector('theme-provider'), inputs);`;

export default {
  'docs/reference/colors.md': { '`radius` and `font`: corners and type': logsAsPromised },

  'docs/guides/brand.md': {
    async 'Put a brand colour on a library'(html) {
      const { page, style, attribute } = await open(html);
      await page.addStyleTag({ content: '.btn { transition: none }' });
      assert.equal(await style('button', 'backgroundColor'), PINK);
      assert.equal(await style('button', 'borderRadius'), '12px');
      await page.click('theme-switcher');
      assert.equal(await attribute('html', 'data-bs-theme'), 'dark');
    },
    async 'In React or Vue'(jsx) {
      const app =
        '<Branded brand="#c2185b"><a className="btn btn-primary" style={{ transition: "none" }} /></Branded>';
      const { style } = await render(jsx, app, { html: `${LINK}<main></main>` });
      assert.equal(await style('.btn', 'backgroundColor'), PINK);
    },
    async 'Show two brands on one page'(code) {
      const tenant = (id) => `<theme-provider id="${id}">${BUTTON}</theme-provider>`;
      const { styles } = await run(code, { html: LINK + tenant('acme') + tenant('zen') });
      assert.deepEqual(await styles('button', 'backgroundColor'), [PINK, GREEN]);
    },
    async 'Load the library into one part of a page'(code) {
      const { styles } = await run(code, {
        html: `<theme-provider>${BUTTON}</theme-provider>${BUTTON}`,
      });
      const [inside, outside] = await styles('button', 'backgroundColor');
      assert.equal(inside, PINK);
      assert.equal(outside, 'rgb(239, 239, 239)');
    },
    async 'Compile it to a file'(code) {
      const cwd = newFolder();
      execFileSync(process.execPath, [await saveForNode(code)], { cwd });
      const files = { '/theme.css': readFileSync(join(cwd, 'theme.css'), 'utf8') };
      const html = `${LINK}<link rel="stylesheet" href="theme.css">${BUTTON}<a href="#">Link</a>`;
      const { page, style } = await open(html, { files });
      assert.equal(await style('button', 'backgroundColor'), PINK);
      await page.evaluate(() => (document.documentElement.dataset.bsTheme = 'dark'));
      assert.ok(
        wcagContrast(await style('a', 'color'), await style('body', 'backgroundColor')) >= 4.5,
      );
    },
    async 'Use the scale in Tailwind'(css) {
      const button =
        '<button class="bg-primary-600 text-white dark:bg-primary-400 dark:text-primary-950">';
      const built = await tailwindFor(button, css.replace("@import 'tailwindcss';", ''));
      const { style, prefer } = await run(
        `${ASSIGN}
        import { tailwind } from 'theme-provider-element/libraries';
        assign(tailwind({ brand: '#c2185b' }));`,
        { html: `<style>${built}</style><theme-provider global>${button}</theme-provider>` },
      );
      assert.equal(await style('button', 'backgroundColor'), PINK);
      await prefer('dark');
      assert.notEqual(await style('button', 'backgroundColor'), PINK);
      assert.ok(
        wcagContrast(await style('button', 'color'), await style('button', 'backgroundColor')) >=
          4.5,
      );
    },
    async 'Write your own preset'(code) {
      assert.ok(code.trim().split('\n').length <= 10);
      const library =
        'a { background: var(--ui-accent); color: var(--ui-on-accent); border-radius: var(--ui-radius) }';
      const { style, attribute } = await run(
        `${code}${ASSIGN} assign(myLibrary({ brand: '#c2185b', radius: 6 }));`,
        { html: `<style>${library}</style><theme-provider><a></a></theme-provider>` },
      );
      assert.equal(await style('a', 'backgroundColor'), PINK);
      assert.equal(await style('a', 'color'), 'rgb(255, 255, 255)');
      assert.equal(await style('a', 'borderRadius'), '6px');
      assert.equal(await attribute('theme-provider', 'data-mode'), 'light');
    },
  },
};
