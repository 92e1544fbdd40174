import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';

const guides = readdirSync('docs').filter((file) => file.endsWith('.md'));
const pages = ['README.md', ...guides.map((file) => `docs/${file}`)];
const proseOf = (page) => readFileSync(page, 'utf8').replace(/^```[^]*?^```/gm, '');

const linksOn = (page) =>
  [...proseOf(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)].map(
    ([, path, anchor]) => ({
      page,
      target: path ? join(dirname(page), path) : page,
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
