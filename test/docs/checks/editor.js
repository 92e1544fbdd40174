import assert from 'node:assert/strict';
import { contrast } from 'theme-provider-element/colors';
import { importInNode, open, run } from '../reader.js';

const SCRIPT =
  '<script src="node_modules/theme-provider-element/dist/theme-editor.min.js"></script>';
const asJson = (value) => JSON.parse(JSON.stringify(value));

async function type(page, name, text) {
  const field = await page.$(`theme-editor >>> [type=text][name=${name}]`);
  await field.click({ count: 3 });
  await field.type(text);
  await field.press('Tab');
}

const textOf = (page, part) =>
  page.$eval(`theme-editor >>> [part=${part}]`, ({ textContent }) => textContent.trim());

export default {
  'docs/guides/customer-themes.md': {
    async 'Show the form'(html) {
      const { page, style, logs } = await open(html);
      assert.equal(await style('a', 'backgroundColor'), 'rgb(194, 24, 91)');
      await type(page, 'brand', '#ffcc00');
      assert.match(await textOf(page, 'note'), /^Darker/);
      await page.keyboard.press('Enter');
      assert.equal(await style('a', 'backgroundColor'), 'rgb(255, 204, 0)');
      assert.deepEqual(logs, []);
    },
    async 'Check what is posted'(code) {
      const { page } = await run(`${code};window.css = css`);
      const css = await page.evaluate('css');
      const html = `<style>:root { --border: 3px solid } body { background: white }</style>
        <style>${css}</style><p style="color: var(--brand-primary); border: var(--border)">`;
      const { style } = await open(html, { scheme: 'dark' });
      assert.equal(await style('p', 'color'), 'rgb(255, 204, 0)');
      assert.equal(await style('p', 'borderTopWidth'), '3px');
      assert.ok(contrast(await style('body', 'color'), await style('body', 'backgroundColor')) > 7);
    },
  },

  'docs/reference/theme-editor.md': {
    async Presets(schema, client, server) {
      const modules = { 'schema.js': schema };
      const html = `<form><theme-editor name="look" for="preview"></theme-editor></form>
        <theme-provider id="preview"></theme-provider>`;
      const { page, logs } = await run(client, { html, modules });
      await type(page, 'logo', 'acme.png');
      const posted = await page.$eval('form', (form) => new FormData(form).get('look'));
      const inputs = asJson((await importInNode(server, modules)).inputsFor(posted));
      const shown = await page.$eval(
        '#preview',
        (provider, names) => Object.fromEntries(names.map((name) => [name, provider[name]])),
        Object.keys(inputs),
      );
      assert.equal(inputs.themes.dark.logo, 'url("https://cdn.example.com/logos/acme.png")');
      assert.deepEqual([shown, logs], [inputs, []]);
    },
    async 'The stored value'(json) {
      const { page, logs } = await open(`${SCRIPT}<theme-editor value='${json}'></theme-editor>`);
      const value = await page.$eval('theme-editor', (editor) => editor.value);
      assert.deepEqual([value, logs], [JSON.parse(json), []]);
    },
    async Translation(html) {
      const { page } = await open(SCRIPT + html);
      await type(page, 'brand', 'rot');
      assert.equal(await textOf(page, 'label'), 'Markenfarbe');
      assert.equal(await textOf(page, 'error'), '„rot“ ist hier nicht möglich.');
    },
  },
};
