import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { renderTheme } from 'theme-provider-element/server';
import { range } from '../../core/large-inputs.js';
import { mediaAxes, renderNested, sums } from './large-inputs.js';

const storageKey = 'theme';

describe("the size of the server's CSS", () => {
  for (const [name, optionsAt] of Object.entries(sums)) {
    it(`grows with the sum of ${name}`, () => {
      const [small, large] = [1, 10].map(
        (scale) =>
          renderTheme({ ...optionsAt(scale), storageKey, onError: assert.fail }).css.length,
      );
      assert.ok(large < 12 * small, `${small} to ${large}`);
    });
  }

  it('stays small for six nested keys, and thirteen are refused', () => {
    assert.ok(renderNested(renderTheme, 6).at(-1).css.length < 25_000);
    assert.throws(() => renderNested(renderTheme, 13), { code: 'limit', message: /limit of 12/ });
  });

  it('reports one declaration that needs too many axes, and refuses it with standalone', () => {
    const css = `b{top:calc(${range(12, (n) => `var(--t${n})`).join(' + ')})}`;
    const options = { css, themes: mediaAxes(12), storageKey };
    const message = /"a0".* one declaration is over the limit of 1,024/;
    const problems = [];
    renderTheme({ ...options, onError: (problem) => problems.push(problem) });
    assert.match(problems[0].message, message);
    assert.throws(() => renderTheme({ ...options, standalone: true }), { code: 'limit', message });
  });

  it('does not double with each fallback in a fallback', () => {
    const value = `${'var(--t0,'.repeat(60)}var(--gone)${')'.repeat(60)}`;
    const themes = { ...mediaAxes(1), themes: { light: { far: value } } };
    const { missing } = renderTheme({ css: `b{top:${value}}`, themes, storageKey, onError() {} });
    assert.deepEqual(missing, ['t0', 'gone']);
  });
});
