import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { build } from 'esbuild';

/** The files of which a browser's bundle holds anything. */
async function filesFor(contents) {
  const { metafile } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    external: ['react', 'vue'],
    bundle: true,
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter((file) => inputs[file].bytesInOutput);
}

const ALL_FILES = await filesFor(
  `export * from 'theme-provider-element'; export * from 'theme-provider-element/server'`,
);

/** A pattern that matches no file of the package would pass for any bundle, so it fails. */
function assertLacks(files, patterns) {
  for (const pattern of patterns) {
    const matching = (all) => all.filter((file) => pattern.test(file));
    assert.notDeepEqual(matching(ALL_FILES), [], `${pattern} matches no file of the package`);
    assert.deepEqual(matching(files), []);
  }
}

const foldersIn = (files) => [
  ...new Set(files.flatMap((file) => /features\/(\w+)/.exec(file)?.[1] ?? [])),
];
const FEATURES = readdirSync('src/features').filter((name) => name !== 'shared');

test('the main entry holds every feature, so the checks below can see each one', () => {
  assert.ok(FEATURES.length > 0);
  assert.deepEqual(foldersIn(ALL_FILES).sort(), [...FEATURES, 'shared'].sort());
});

for (const names of [[], ...FEATURES.map((name) => [name])]) {
  test(`/lite with ${names[0] ?? 'nothing'} holds no other feature`, async () => {
    const files =
      await filesFor(`import { ThemeProviderElement, ${names} } from 'theme-provider-element/lite';
      ThemeProviderElement.use(${names}); ThemeProviderElement.define();`);
    assert.deepEqual(
      foldersIn(files).filter((name) => !names.length || name !== 'shared'),
      names,
    );
  });
}

for (const entry of ['choice', 'choice/react', 'choice/vue']) {
  test(`/${entry} holds no Lit, no CSS code and no first-paint script`, async () => {
    const files = await filesFor(`export * from 'theme-provider-element/${entry}'`);
    assert.ok(files.includes('dist/choice/theme-choice.js'));
    assertLacks(files, [
      /@lit/,
      /syntax/,
      /dist\/dom\/define/,
      /dist\/provider\//,
      /dist\/switcher\//,
      /first-paint/,
    ]);
  });
}

for (const entry of ['react', 'vue']) {
  test(`/${entry} leaves the server's renderer out`, async () => {
    const files = await filesFor(`export * from 'theme-provider-element/${entry}'`);
    assert.deepEqual(foldersIn(files).sort(), [...FEATURES, 'shared'].sort());
    assertLacks(files, [/render-theme/, /theme-script/, /server\/rules/]);
  });
}

test('/lit holds no element, no feature and no Lit of its own', async () => {
  const files = await filesFor(`export * from 'theme-provider-element/lit'`);
  assert.ok(files.includes('dist/styler/theme-styler.js'));
  assertLacks(files, [/@lit/, /-element\.js/, /provider\/update/, /features/, /dist\/choice\//]);
});
