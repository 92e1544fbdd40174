import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { PAGES as pages } from './samples.js';

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^```[^]*?^```/gm, '');

const linksOn = (page) =>
  [...proseOf(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)].map(
    ([, path, anchor]) => ({
      page,
      target: path ? join(dirname(page), decodeURI(path)) : page,
      anchor,
    }),
  );

const anchorsOn = (page) =>
  [...proseOf(page).matchAll(/^#+ (.+)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link leads to a file, and to a heading if it names one', () => {
  const links = pages.flatMap(linksOn);
  assert.ok(links.length > pages.length);
  const isBroken = ({ target, anchor }) =>
    !existsSync(target) || (anchor && !anchorsOn(target).includes(anchor));
  assert.deepEqual(links.filter(isBroken), []);
});

test('the README links to every page', () => {
  const linked = linksOn('README.md').map(({ target }) => target);
  assert.deepEqual(
    pages.slice(1).filter((page) => !linked.includes(page)),
    [],
  );
});
