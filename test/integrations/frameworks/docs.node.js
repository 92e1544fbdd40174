import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';

// `npm run test:apps` runs those files.
for (const page of ['frameworks', 'server-rendering']) {
  it(`each recipe in docs/${page}.md is the file that it links to`, () => {
    const text = readFileSync(`docs/${page}.md`, 'utf8');
    const recipes = [
      ...text.matchAll(/\]\(\.\.\/(demo\/[^)]+)\)[^\n[]*:\n\n```\w+\n([^]*?)^```/gm),
    ];
    assert.ok(recipes.length >= 3);
    for (const [, path, code] of recipes) assert.equal(code, readFileSync(path, 'utf8'), path);
  });
}
