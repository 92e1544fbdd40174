import { expect } from '@open-wc/testing';
import '../../src/entries/index.ts';
import { renderTheme } from '../../src/entries/server.ts';
import { mount, RED, styleOf } from '../support/helpers.js';

const given = { css: 'b{color:var(--ink)}', theme: { ink: 'red' } };

describe('an option with a word that it does not take', () => {
  for (const [name, words] of [
    ['storage', 'local, session, cookie'],
    ['transition', 'none, view'],
    ['printTheme', 'light, current'],
  ]) {
    it(`is reported with those there are for ${name}, and the theme applies`, async () => {
      const options = { ...given, [name]: 'other' };
      const { errors, text } = await mount(
        '<theme-provider id="host"><b id="text"></b></theme-provider>',
        { host: options },
      );
      const { css } = renderTheme({ ...options, onError: (error) => errors.push(error) });
      const message = `No ${name} "other"; there are: ${words}`;
      expect(errors.map((error) => error.message)).to.eql([message, message]);
      expect([styleOf(text), css.includes('color:red')]).to.eql([RED, true]);
    });
  }
});
