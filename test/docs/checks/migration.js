// test/migration.test.js takes the ways out that the other libraries' tables list.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { expectStyles, render, run } from '../reader.js';

const PAGE = 'docs/guides/migration.md';
const DARK_VISITOR = { stored: { theme: 'dark' } };

/** Each piece of inline code in the section on next-themes that is a prop with its value. */
function propsInText() {
  const [, section] = readFileSync(PAGE, 'utf8').split(/^## /m);
  return [...section.matchAll(/`(\w+=["{][^`]*)`/g)].map(([, prop]) => prop);
}

export default {
  [PAGE]: {
    async 'next-themes'(plain, withNames) {
      const shown = async (jsx, visitor) =>
        (await render(jsx, '<Providers />', visitor)).attribute('html', 'data-theme');
      assert.equal(await shown(plain, DARK_VISITOR), 'dark');
      assert.equal(await shown(withNames), 'cupcake');
      assert.equal(await shown(withNames, DARK_VISITOR), 'night');

      // `render` fails if the page logs anything, as it would for a prop that does not work.
      const props = propsInText();
      assert.ok(props.length >= 5);
      const providers = props.map((prop) => `<ThemeProvider ${prop} />`);
      await render(plain, `<>${providers.join('')}</>`);
    },
    'livefyre-theme-styler': expectStyles(
      (js) => run(js, { html: '<p id="app"><a></a></p>' }),
      'a',
      'color',
      'rgb(9, 94, 109)',
    ),
  },
};
