import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { renderTheme } from 'theme-provider-element/server';
import { REWRITING_CSS } from '../../core/large-inputs.js';

const css = `${REWRITING_CSS}@font-face{font-family:"Own Medium Wide"}`;

/** A token as it is published, with `@` for the suffix. */
function published(value) {
  const output = renderTheme({ css, theme: { x1: value, end: 0 }, isolate: true }).css;
  const [, suffix] = /@counter-style dots([\w-]+)/.exec(output);
  return /--x1:(.*);--end:0/s.exec(output)[1].replaceAll(suffix, '@');
}

describe('isolate, in a token', () => {
  for (const expected of [
    'Own@',
    'a, "OWN@", own@ , serif',
    'italic 700 12px/normal Own@',
    'calc(1px + 2px) Own Medium Wide@, serif',
    'bold x-large Own Medium Wide@',
    'env(a, Own@)',
    'dots@ inside',
    'url("a") dots@',
    'var(--own@)',
  ]) {
    it(`renames ${expected}`, () =>
      assert.equal(published(expected.replaceAll('@', '')), expected));
  }

  for (const value of [
    'url(data:text/plain,Own)',
    'url(/dots/--own.png)',
    'url("Own")',
    `url("data:image/svg+xml,<text font-family='Own' style='--own:1;list-style: dots '/>")`,
    `"data:image/svg+xml,<text font-family='Own' id='--own'/>"`,
    'data:text/plain,dots,--own,Own',
    'NotOwn',
    'Not Own',
    'Own Two',
  ]) {
    it(`leaves ${value}`, () => assert.equal(published(value), value));
  }
});
