// Runs every sample in the manual. The checks are in checks/, by page and then by heading. Each
// takes the samples under its heading, so a sample that is added without a check fails here.
// A check pastes its sample where the text says, and adds nothing that the sample needs to work.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test } from 'node:test';
import { faultsSeen, INSTALLED_IN, openPart } from './reader.js';
import { codeIn, PAGES, samplesOn } from './samples.js';

const OUTSIDE_THE_MANUAL = ['architecture', 'performance'];

const CHECKS = {};
for (const file of readdirSync('test/docs/checks')) {
  const { default: pages } = await import(`./checks/${file}`);
  for (const [page, checks] of Object.entries(pages)) CHECKS[page] = { ...CHECKS[page], ...checks };
}

test('every sample has a check, and every check its samples', () => {
  const pages = PAGES.filter((page) => !OUTSIDE_THE_MANUAL.includes(basename(page, '.md')));
  const samples = pages.flatMap((page) =>
    samplesOn(page).flatMap(({ section, file }) => (file ? [] : `${page}: ${section}`)),
  );
  const checked = Object.entries(CHECKS).flatMap(([page, checks]) =>
    Object.entries(checks).flatMap(([section, { length }]) =>
      Array(length).fill(`${page}: ${section}`),
    ),
  );
  assert.deepEqual(samples.sort(), checked.sort());
});

// `npm run test:apps` runs those files.
test('a sample that links to a file of an app is that file', () => {
  const linked = PAGES.flatMap(samplesOn).filter(({ file }) => file);
  assert.ok(linked.length >= 10);
  for (const { file, code } of linked) assert.equal(code, readFileSync(file, 'utf8'), file);
});

test('a sample has a fault if it warns, throws, lacks a token or has a switcher for nothing', async () => {
  const { settled } = await openPart(`<theme-provider theme="drak" css="p { color: var(--ink) }">
    <theme-switcher axis="density"></theme-switcher></theme-provider><script>absent()</script>`);
  await settled();
  const faults = (await faultsSeen()).join('\n');
  for (const fault of [/absent/, /drak/, /No token ink/, /hidden switcher/])
    assert.match(faults, fault);
});

for (const [page, checks] of Object.entries(CHECKS)) {
  for (const [section, check] of Object.entries(checks)) {
    if (check.needsInstall && !INSTALLED_IN) continue;
    test(`${page}: ${section}`, async () => {
      await check(...codeIn(page, section));
      assert.deepEqual(await faultsSeen(), []);
    });
  }
}
