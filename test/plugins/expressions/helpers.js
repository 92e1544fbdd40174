import { ThemeStyler } from '../../../src/entries/core.ts';
import { expressions } from '../../../src/entries/expressions.ts';
import { mountNow, onCleanup } from '../../support/helpers.js';

/** Renders with the plugin, in the namespace `shop`. Gives the CSS and what was reported. */
export function renderWith(css, theme, options) {
  const errors = [];
  const plugins = [expressions({ namespace: 'shop', ...options })];
  const styler = new ThemeStyler({ css, plugins, onError: (error) => errors.push(error) });
  return { css: styler.render(theme), errors, codes: errors.map(({ code }) => code), styler };
}

/** What an expression yields; `unchanged` if nothing. */
export function resultOf(expression, theme, options) {
  const { css, ...rest } = renderWith(`a{/*![${expression}]*/top:unchanged}`, theme, options);
  return { value: css.slice('a{top:'.length, -1).trim(), ...rest };
}

/** Puts `html` on the page, and themes whatever in it has the class `themed`. */
export function applyWith(css, theme, html = '<div class="themed"><p id="p"></p></div>', options) {
  const mounted = mountNow(html);
  const styler = new ThemeStyler({
    css,
    prefix: '.themed',
    plugins: [expressions({ namespace: 'shop' })],
    onError: (error) => mounted.errors.push(error),
    ...options,
  });
  onCleanup(() => styler.destroy());
  styler.applyTheme(theme);
  return mounted;
}
