import assert from 'node:assert/strict';
import { test } from 'node:test';
import { anchorsOn, isBroken, linksOn } from './links.js';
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

test('no page has a heading twice, since links and checks find a section by it', () => {
  const repeatedOn = (page) =>
    anchorsOn(page).flatMap((anchor, index, all) =>
      all.indexOf(anchor) < index ? `${page}#${anchor}` : [],
    );
  assert.deepEqual(pages.flatMap(repeatedOn), []);
});

test('the manual has 34 pages at most, and each is a guide or part of the reference', () => {
  const manual = pages.slice(1);
  assert.ok(manual.length <= 34, `It has ${manual.length}. Add the topic to a page that exists.`);
  for (const page of manual) assert.match(page, /^docs\/(guides|reference)\/[\w-]+\.md$/);
});
