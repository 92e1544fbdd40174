import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ThemeStyler } from 'theme-provider-element/core';
import { fromDesignTokens } from 'theme-provider-element/tokens';

const EXAMPLES = new URL('../../../node_modules/dtcg-examples/', import.meta.url);
const read = (file) => JSON.parse(readFileSync(new URL(file, EXAMPLES), 'utf8'));

function merge(into, group) {
  for (const [key, member] of Object.entries(group)) {
    const isGroup = !key.startsWith('$') && !('$value' in member);
    into[key] = isGroup ? merge(into[key] ?? {}, member) : member;
  }
  return into;
}

/** A design system's files as one, with each of its modifiers at the default. */
function combined(system) {
  const { sets = {}, modifiers = {} } = read(`${system}.resolver.json`);
  return [
    ...Object.values(sets).flatMap(({ sources }) => sources),
    ...Object.values(modifiers).flatMap(
      (modifier) => modifier.contexts[modifier.default] ?? Object.values(modifier.contexts)[0],
    ),
  ]
    .map(({ $ref }) => read($ref))
    .reduce(merge, {});
}

const countTokens = (group) =>
  '$value' in group
    ? 1
    : Object.entries(group)
        .filter(([key]) => key === '$root' || !key.startsWith('$'))
        .reduce((count, [, member]) => count + countTokens(member), 0);

for (const system of [
  'adobe-spectrum',
  'apple-hig',
  'figma-sds',
  'github-primer',
  'ibm-carbon',
  'microsoft-fluent',
  'shopify-polaris',
]) {
  test(`${system} loads, and the styler accepts every token`, () => {
    const file = combined(system);
    const theme = fromDesignTokens(file);
    const names = Object.keys(theme);
    assert.ok(names.length >= countTokens(file));
    assert.doesNotMatch(Object.values(theme).join(), /undefined|NaN|\[object|[{}]/);

    const css = names.map((name) => `a { b: var(--${name}) }`).join('');
    const styler = new ThemeStyler({ css, onError: assert.ifError });
    assert.deepEqual(styler.missing(theme), []);
  });
}
