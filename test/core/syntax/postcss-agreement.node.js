import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import postcss from 'postcss';
import { parse } from '../../../dist/core/syntax/parser.js';
import { validCss } from '../../fuzz/inputs.js';

const tidy = (text) => text.replace(/\/\*[^]*?\*\//g, '').replace(/\s+/g, '');

const ours = (nodes) =>
  nodes
    ?.filter(({ type }) => type !== 'comment')
    .map(({ head, body, children }) => [tidy(head + body), ours(children)]);

function heading(node) {
  if (node.type === 'decl')
    return `${node.prop}:${node.value}${node.important ? '!important' : ''}`;
  return node.type === 'rule' ? node.selector : `@${node.name}${node.params}`;
}

const theirs = (nodes) =>
  nodes
    ?.filter(({ type, name }) => type !== 'comment' && name !== 'charset')
    .map((node) => [tidy(heading(node)), theirs(node.nodes)]);

function assertAgreement(text) {
  assert.deepEqual(ours(parse({ text }, assert.ifError)), theirs(postcss.parse(text).nodes));
}

test('the parser agrees with PostCSS on generated CSS', () => {
  fc.assert(fc.property(validCss, assertAgreement), { seed: 1, numRuns: 1000 });
});

for (const path of [
  'bootstrap/dist/css/bootstrap.css',
  'bulma/css/bulma.min.css',
  '@picocss/pico/css/pico.css',
]) {
  test(`the parser agrees with PostCSS on ${path}`, () => {
    assertAgreement(readFileSync(`node_modules/${path}`, 'utf8'));
  });
}
