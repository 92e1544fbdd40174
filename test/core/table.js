import { expect } from '@open-wc/testing';
import { ThemeStyler } from '../../src/entries/core.ts';

/** Renders once. Gives the CSS, with keyframe suffixes shown as `-#`, and what was reported. */
export function run(css, theme = {}, options = {}) {
  const errors = [];
  const styler = new ThemeStyler({ css, onError: (error) => errors.push(error), ...options });
  const output = styler
    .render(theme)
    .replace(/-[a-z\d]{10,14}\b(?!-)/g, (end) => (css.includes(end) ? end : '-#'));
  return { output, errors, codes: errors.map(({ code }) => code), styler };
}

/** A test for each row of CSS in, CSS out. A row may bring its own theme and options. */
export function table(rows, theme, options) {
  for (const [css, expected, ownTheme = theme, ownOptions] of rows) {
    it(JSON.stringify(css), () => {
      expect(run(css, ownTheme, { ...options, ...ownOptions }).output).to.equal(expected);
    });
  }
}
