import assert from 'node:assert/strict';
import { BRAND } from '../colors.js';
import { logsAsPromised, run } from '../reader.js';
import { codeIn } from '../samples.js';

const PAGE = 'docs/reference/design-tokens.md';
const [FIRST] = codeIn(PAGE, 'A first example');
const [RESOLVER] = codeIn(PAGE, 'Keeping brand and density as axes');

/** Runs a sample after the first one, on which it builds, and gives what `result` then is. */
async function resultOf(code, result, files) {
  const { page } = await run(`${FIRST}${code}\nawait provider.ready; window.result = ${result}`, {
    html: '<theme-provider></theme-provider>',
    files,
  });
  return page.evaluate('result');
}

export default {
  [PAGE]: {
    async 'A first example'(js) {
      const { style } = await run(js);
      assert.equal(await style('button', 'backgroundColor'), BRAND);
      assert.equal(await style('button', 'padding'), '8px');
    },
    async 'Reading one theme'(js) {
      const { page } = await run(FIRST + js);
      const theme = await page.$eval('theme-provider', ({ theme }) => theme);
      assert.deepEqual(theme, { button: 'teal', 'space-s': '4px', gap: '12px' });
    },
    async 'Reading a folder of files'(js) {
      const [resolver] = /^const resolver[^]*?^};/m.exec(RESOLVER);
      const json = JSON.stringify(new Function(`${resolver} return resolver`)());
      const files = {
        '/tokens/site.resolver.json': json.replace(
          '{"button":{"$value":"pink"}}',
          '{"$ref":"button.json"}',
        ),
        '/tokens/button.json': '{"button": {"$value": "teal"}}',
      };
      assert.equal(await resultOf(js, 'provider.themes["light-cosy"].vars.button', files), 'teal');
    },
    async 'Going on after a bad token'(js) {
      const before = `file.core.bad = { type: 'color', value: '{absent}' };
        const console = { log: (code) => (window.code = code) };`;
      const result = await resultOf(before + js, '[code, provider.tokens.gap]');
      assert.deepEqual(result, ['missing-token', '8px']);
    },
    'Giving units to bare numbers': (js) => logsAsPromised(FIRST + js),
    async 'Keeping brand and density as axes'(js, json) {
      const result = await resultOf(js, '[provider.themes, provider.tokens.gap]');
      assert.deepEqual(result, [JSON.parse(json), '4px']);
    },
  },
};
