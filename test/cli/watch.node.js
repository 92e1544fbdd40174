import assert from 'node:assert/strict';
import { renameSync, rmSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { project } from './program.js';

test(
  '--watch follows every input, and outlives what goes wrong',
  { timeout: 60_000 },
  async (t) => {
    const site = project({
      'src/a.css': '@import "../parts/b.css";',
      'parts/b.css': 'b{color:var(--ink)}',
      't.json': { ink: 'red' },
    });
    const child = site.start('build src/*.css --themes t.json --out out.css --watch');
    t.after(() => child.kill());
    const lines = createInterface(child.stderr)[Symbol.asyncIterator]();

    /** Waits for the next build, and checks its messages and the output. */
    async function expect(messages, output) {
      let text = '';
      while (!text.includes('Watching')) {
        const { value, done } = await lines.next();
        assert.ok(!done, text);
        text += `${value}\n`;
      }
      assert.match(text, messages);
      assert.match(site.read('out.css'), output);
    }
    function saveByRenaming(name, content) {
      site.save('draft', content);
      renameSync(site.path('draft'), site.path(name));
    }

    await expect(/^Built out.css/, /red/);
    for (const ink of ['blue', 'teal']) {
      saveByRenaming('t.json', { ink });
      await expect(/^Built/, new RegExp(ink));
    }
    saveByRenaming('t.json', '{ "ink": ');
    await expect(/^t.json:1:9: error.*\nLeft out.css as it was/, /teal/);
    saveByRenaming('t.json', { ink: 'gold' });
    await expect(/^Built/, /gold/);
    rmSync(site.path('parts'), { recursive: true });
    await expect(/^src\/a.css:1:1: error: Could not read parts\/b.css/, /gold/);
    site.save('parts/b.css', 'b{top:1px}');
    await expect(/^Built/, /1px/);
    saveByRenaming('src/new.css', '@import "../out.css";');
    await expect(/is also an input/, /1px/);
    saveByRenaming('src/new.css', 'n{top:2px}');
    await expect(/^Built/, /1px[^]*2px/);
  },
);
