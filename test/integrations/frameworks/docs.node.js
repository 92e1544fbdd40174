import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { elementCode, heldScript, NONCE, STRICT_POLICY, visit } from '../server/site.js';

it('the page for any server is dark before its element loads, and after', async () => {
  const [, code] = /^```js\n([^]*?)^```/m.exec(
    readFileSync('docs/guides/server-rendering.md', 'utf8'),
  );
  const entry = 'theme-provider-element/server';
  const source = code.replace(entry, import.meta.resolve(entry));
  const { page } = await import(`data:text/javascript,${encodeURIComponent(source)}`);
  const { route, release } = heldScript(elementCode);
  const { styleOf, takenOver, serverBlockCount } = await visit(page(NONCE), {
    stored: { theme: 'dark' },
    policy: STRICT_POLICY,
    routes: { '/theme-provider.min.js': route },
  });
  assert.equal(await styleOf('p'), 'rgb(238, 238, 238)');
  release();
  await takenOver();
  assert.deepEqual([await styleOf('p'), await serverBlockCount()], ['rgb(238, 238, 238)', 0]);
});
