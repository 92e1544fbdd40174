import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isBroken, linksOn } from './links.js';
import { PAGES as pages } from './samples.js';

test('every link leads to a file, and to a heading if it names one', () => {
  const links = [...pages, 'CONTRIBUTING.md'].flatMap(linksOn);
  assert.ok(links.length > pages.length);
  assert.deepEqual(links.filter(isBroken), []);
});

test('the README links to every page', () => {
  const linked = linksOn('README.md').map(({ target }) => target);
  assert.deepEqual(
    pages.slice(1).filter((page) => !linked.includes(page)),
    [],
  );
});
