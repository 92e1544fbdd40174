import { expect } from '@open-wc/testing';
import { ThemeStyler } from '../../src/entries/index.ts';
import { mountNow, onCleanup, RED, styleOf } from '../support/helpers.js';

describe('the styler of a provider', () => {
  it('is the class that users import, which fills its rules and adopts them', async () => {
    const calls = [];
    for (const name of ['fill', 'adopt']) {
      const original = ThemeStyler.prototype[name];
      ThemeStyler.prototype[name] = function (...given) {
        calls.push([name, Object.getPrototypeOf(this) === ThemeStyler.prototype]);
        return original.apply(this, given);
      };
      onCleanup(() => (ThemeStyler.prototype[name] = original));
    }
    const { host, text } = mountNow(
      `<theme-provider id="host" css="p{color:var(--c)}" theme='{"c":"red"}'><p id="text"></p></theme-provider>`,
    );
    await host.ready;
    expect(styleOf(text)).to.equal(RED);
    expect(calls.slice(0, 2)).to.eql([
      ['fill', true],
      ['adopt', true],
    ]);
  });
});
