import assert from 'node:assert/strict';
import { test } from 'node:test';
import { themesFromTokens } from 'theme-provider-element/tokens';
import { MEGABYTE, range } from '../../core/large-inputs.js';

const COUNT = 15_000;
const numbered = (make, count = COUNT) => Object.fromEntries(range(count, make));
const long = (text) => text.repeat(Math.floor((MEGABYTE - 100) / text.length));
const declarations = (value) => range(COUNT, (n) => `--t${n}:${value(n)};`).join('');

/** Each has the number of tokens in its first theme, or the code that it is refused with. */
const FILES = {
  'plain values': [() => ({ space: numbered((n) => [n, n]) }), COUNT],
  'names with dots': [() => numbered((n) => [`a.${n}`, { value: n }]), COUNT],
  'sets of one token': [
    () => ({ ...numbered((n) => [`s${n}`, { [n]: { value: n } }]), $themes: [] }),
    COUNT,
  ],
  'rival dark sets': [
    () => ({ core: {}, ...numbered((n) => [`dark ${n}`, { a: { value: n } }]), $themes: [] }),
    'limit',
  ],
  "the plugin's aliases": [
    () =>
      numbered((n) => [
        `t ${n}`,
        { type: 'color', blendMode: 'normal', value: n ? '{T0}' : 'red' },
      ]),
    COUNT,
  ],
  'sets that each add a field': [
    () => ({
      ...numbered((n) => [`s${n}`, { a: { type: 'composition', value: { [n]: 1 } } }]),
      $themes: [],
    }),
    'limit',
  ],
  'a shadow of digits': [() => ({ shadow: { m: [long('1')] } }), 1],
  'a name of spaces': [() => `/* --${long('\xa0')} */:root{--a:1}`, 1],
  'a chain of channels': [
    () => `:root{${declarations((n) => (n ? `var(--t${n - 1})` : '0 0% 0%'))}}`,
    COUNT,
  ],
  'rules for parts of a page': [
    () => `:root{--a:0}${range(100_000, (n) => `.c${n}{--a:1}`).join('')}`,
    1,
  ],
  'rules for themes': [() => range(COUNT, (n) => `.theme-${n}{--a:1}`).join(''), 'limit'],
  'registry items': [() => range(COUNT, (name) => ({ name, cssVars: { light: {} } })), 'limit'],
  ...Object.fromEntries(
    [' ', '-', '1', '1,', 'hsl(var(--a) / )', 'hsl(var(--a,()) )', '/* */'].flatMap((text) => [
      [`a variable of "${text}"`, [() => `:root{--a:1 ${long(text)} b}`, 1]],
      [
        `a registry value of "${text}"`,
        [() => ({ cssVars: { light: { a: `1 ${long(text)} b` } } }), 1],
      ],
      [`a plain value of "${text}"`, [() => ({ b: 'red', gap: `1${long(text)} b` }), 2]],
    ]),
  ),
  ...Object.fromEntries(
    [' ', '\n', '-', '/--', '/*', '//\n', '\\"', 'a', '{ ', ', '].map((text) => [
      `text of ${JSON.stringify(text)}`,
      [() => long(text), 'invalid-json'],
    ]),
  ),
};

for (const [name, [make, expected]] of Object.entries(FILES)) {
  test(`a large file is read or refused: ${name}`, async () => {
    const outcome = await themesFromTokens(make(), { onError() {} }).then(
      (themes) => Object.keys(Object.values(themes)[0].vars).length,
      (error) => error.code ?? assert.ifError(error),
    );
    assert.equal(outcome, expected);
  });
}
