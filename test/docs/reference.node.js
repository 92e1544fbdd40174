// The reference pages leave nothing out.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { OPTION_NAMES } from '../../dist/choice/options.js';
import { ENGLISH } from '../../dist/editor/messages.js';

const read = (path) => readFileSync(path, 'utf8');
const tableRowsOn = (page) =>
  read(`docs/reference/${page}.md`)
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );

/** The names that are not in the first column of a table on the page. */
function unlistedOn(page, names) {
  assert.ok(names.length > 3);
  const listed = tableRowsOn(page).flatMap(([cell]) => cell.match(/[\w/-]+(\.[\w.]+js)?/g) ?? []);
  return names.filter((name) => !listed.includes(name));
}

const [provider, switcher, editor] = JSON.parse(read('custom-elements.json')).modules.flatMap(
  ({ declarations }) => declarations.filter(({ tagName }) => tagName),
);

test("the provider's page has each of its properties and methods", () => {
  const names = provider.members.flatMap(({ name, privacy }) =>
    privacy === 'private' ? [] : name,
  );
  assert.deepEqual(unlistedOn('provider', names), []);
});

test("the switcher's page has each of its attributes and custom properties", () => {
  const names = [...switcher.attributes, ...switcher.cssProperties].map(({ name }) => name);
  assert.deepEqual(unlistedOn('provider', names), []);
});

test("the editor's page has each of its attributes, parts, custom properties and messages", () => {
  const names = [...editor.attributes, ...editor.cssParts, ...editor.cssProperties].map(
    ({ name }) => name,
  );
  const messages = Object.keys(ENGLISH).filter((name) => !name.includes('.'));
  assert.deepEqual(unlistedOn('theme-editor', [...names, ...messages]), []);
});

test("ThemeChoice's page has each of its options", () => {
  assert.deepEqual(unlistedOn('choice', OPTION_NAMES), []);
});

test('the page of imports has each entry point and script', () => {
  const names = Object.keys(JSON.parse(read('package.json')).exports)
    .filter((path) => path !== '.' && !path.endsWith('.json'))
    .map((path) => path.replace(/^\.(\/dist\/)?/, ''));
  assert.deepEqual(unlistedOn('imports', names), []);
});

test('each error code has a cause and a cure, and no other code is listed', () => {
  const source = readdirSync('src', { recursive: true })
    .flatMap((file) => (file.endsWith('.ts') ? read(`src/${file}`) : []))
    .join('');
  const made = /(?:ThemeError\(|InputError\(|checkKnown\(|errorAt\(\w+,|code:)\s*'([a-z-]+)'/g;
  const codes = [...source.matchAll(made)].map(([, code]) => code);
  assert.deepEqual(unlistedOn('errors', codes), []);
  for (const [name, ...cells] of tableRowsOn('errors').filter(([name]) => name[0] === '`')) {
    assert.ok(source.includes(name.replaceAll('`', "'")), name);
    assert.deepEqual(
      cells.map((cell) => cell.endsWith('.')),
      [true, true],
      name,
    );
  }
});
