import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { ThemeStyler } from '../../../src/entries/core.ts';
import { BUNDLE, openPage } from '../../support/helpers.js';
import { stylesheets } from './grammar.js';

const CONTENT = `<p id="a" class="a"></p>
  <div id="w" class="w"><p id="b" class="a b"></p><p id="c"></p>
    <div id="d" class="b"><i id="e" class="a"></i></div></div><i id="f"></i>`;

/** `color` is inherited, so the roots' rules count too; `z-index` shows just what matches. */
const winnersIn = (root) =>
  [...root.querySelectorAll('p, div, i')].map((element) => {
    const { color, zIndex } = root.ownerDocument.defaultView.getComputedStyle(element);
    return `${element.id}: ${color} ${zIndex}`;
  });

async function compare(grammar, html, apply, rootClass = '') {
  const { document: plain } = await openPage(
    `<html class="${rootClass}"><style></style><body>${CONTENT}`,
  );
  const { document: page } = await openPage(html);
  const host = page.getElementById('host');
  const outside = winnersIn(page.getElementById('outside'));
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(grammar, async (css) => {
      plain.querySelector('style').textContent = css;
      await apply(page, css);
      const expected = winnersIn(plain.body);
      seen.add(expected.join());
      expect(winnersIn(host)).to.eql(expected);
      expect(winnersIn(page.getElementById('outside'))).to.eql(outside);
    }),
    { seed: 9, numRuns: 400, includeErrorInReport: true },
  );
  expect(seen.size).to.be.above(100);
}

const OUTSIDE = `<section id="outside" class="w">${CONTENT}</section>`;
const provider = (attributes) =>
  `${BUNDLE}<main class="${attributes.includes('native') ? 'w b' : ''}"><theme-provider id="host" ${attributes}>${CONTENT}</theme-provider>${OUTSIDE}</main>`;

function setCss(page, css) {
  page.querySelector('theme-provider').css = css;
  return page.getElementById('host').ready;
}

describe('the rule that wins is the one that wins on a page', function () {
  this.timeout(120_000);

  it('under a prefix', () =>
    compare(
      stylesheets(),
      `<style></style><div id="host">${CONTENT}</div>${OUTSIDE}`,
      (page, css) => {
        page.querySelector('style').textContent = new ThemeStyler({
          css,
          prefix: '#host',
        }).render();
      },
    ));

  it('in a provider', () => compare(stylesheets(), provider('theme="{}"'), setCss));

  it('in an inner provider', () =>
    compare(
      stylesheets(),
      `${BUNDLE}<theme-provider theme="{}" style="display:contents"><theme-provider id="host" theme="{}">${CONTENT}</theme-provider></theme-provider>${OUTSIDE}`,
      setCss,
    ));

  it('with native', () => compare(stylesheets({ native: true }), provider('native'), setCss));

  it('with native and a mode on the provider', () =>
    compare(stylesheets({ native: true }), provider('native class="dark"'), setCss, 'dark'));

  it('with native and a mode on <html>', () =>
    compare(
      stylesheets({ native: true }),
      `<html class="dark">${provider('native')}`,
      setCss,
      'dark',
    ));
});
