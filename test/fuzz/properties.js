import fc from 'fast-check';
import { ThemeStyler } from '../../src/entries/core.ts';
import { expressions } from '../../src/entries/expressions.ts';
import { checkTheme } from '../../src/entries/schema.ts';
import { renderTheme, themeScript } from '../../src/entries/server.ts';
import { REWRITING_CSS } from '../core/large-inputs.js';
import { anyAxes, anyCss, customerText, expression, largeTheme, tokenText } from './inputs.js';
import { placedRun, tryRun } from './long-runs.js';

const ignore = () => {};

function parsed(css) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

const allRules = ({ cssRules = [] }) => [...cssRules].flatMap((rule) => [rule, ...allRules(rule)]);

/** The sheet for `css`, unless that leaves something open. */
function closedSheet(css) {
  const sheet = parsed(`${css}#end{}`);
  if (sheet.cssRules[sheet.cssRules.length - 1]?.selectorText === '#end') return sheet;
}

/** Whether `css` leaves something open, or has a rule that reaches an element outside `#scope`. */
export function escapesScope(css) {
  const sheet = closedSheet(css);
  if (!sheet) return true;
  const around = document.body.appendChild(document.createElement('div'));
  const sample = '<p class="a"></p><div class="a" id="b" x="{,;"><p class="a"></p></div><p></p>';
  around.innerHTML = `${sample}<div id="scope" class="a">${sample}</div>${sample}<div class="a">${sample}</div>`;
  around.className = 'a';
  // In place of the generated declarations, so that no generated URL is fetched.
  for (const { style } of allRules(sheet)) if (style) style.cssText = 'z-index: 7';
  document.adoptedStyleSheets = [sheet];
  const outside = [
    document.documentElement,
    document.body,
    around,
    ...around.querySelectorAll(':not(#scope, #scope *)'),
  ];
  const isReached = outside.some((element) => getComputedStyle(element).zIndex === '7');
  document.adoptedStyleSheets = [];
  around.remove();
  return isReached;
}

/** The rules and declarations that the browser finds, less those that a token may fill or prune. */
export function outline(css) {
  return allRules(parsed(css))
    .flatMap(({ selectorText, style }) => {
      if (!style || selectorText === 'optional') return [];
      const names = [...style].filter(
        (name) => !/^(color|--)/.test(name) || style.getPropertyPriority(name),
      );
      return `${selectorText}{${names}}`;
    })
    .join('');
}

const themes = fc.record({ v: tokenText, w: tokenText });

const SLOTS = `a{top:0;color:var(--v);--x:calc(var(--v)*1/var(--w))var(--v)var(--w)("}");left:0}
  @media var(--v){optional{top:0}}b{right:0}`;
const slots = new ThemeStyler({ css: SLOTS, onError: ignore });

const ORIGIN = 'https://a.test';
const SCHEMA = {
  color: '<color>',
  'font-family': '<font-family>',
  'margin-top': { syntax: '<length> | <percentage>', min: 2, max: 24 },
  'margin-left': '<length-percentage>',
  'background-image': { syntax: '<url> | none', origins: [ORIGIN] },
};

/** The addresses that a value holds as an image, or in a set of them. Nothing is fetched. */
export function addressesIn(value) {
  const { style } = document.createElement('p');
  return [value, `image-set(${value} 1x)`].flatMap((image) => {
    style.cssText = '';
    style.backgroundImage = image;
    const found = [...style.backgroundImage.matchAll(/"((?:[^"\\]|\\.)*)"/g)];
    return found.map(([, text]) => new URL(text.replace(/\\(.)/g, '$1'), `${ORIGIN}/`));
  });
}

function computedMargin(value) {
  const element = document.body.appendChild(document.createElement('p'));
  element.style.marginTop = value;
  const pixels = parseFloat(getComputedStyle(element).marginTop);
  element.remove();
  return pixels;
}

const sizedSlots = new ThemeStyler({
  css: 'html{font-size:var(--w)}body{font:1px var(--v)}',
  prefix: '#scope',
  native: true,
  onError: ignore,
});

/** The server's rules for a theme, or nothing if it is refused as too deep. */
function serverCss(theme, option) {
  const css = `${REWRITING_CSS}a{top:0;color:var(--v,red);--x:var(--t0)var(--t1);left:0}b{right:0}`;
  try {
    const rendered = renderTheme({ css, themes: { theme }, [option]: true, onError: ignore });
    return rendered.css.replaceAll(rendered.attributes['data-theme-server'], 'id');
  } catch (error) {
    if (error.code !== 'limit') throw error;
  }
}

/** That a theme gives the rules and declarations that a harmless one does, and closes them. */
function keepsOutline(option) {
  const harmless = { vars: { v: 'red' }, fonts: { Harmless: 'data:,' } };
  // A token may make the font family invalid.
  const outlineOf = (text) => outline(`${text}#end{top:0}`).replaceAll('{font-family}', '{}');
  const expected = outlineOf(serverCss(harmless, option));
  return fc.property(largeTheme, (theme) => {
    const css = serverCss(theme, option);
    fc.pre(css !== undefined);
    return outlineOf(css) === expected;
  });
}

/** The browser's own parser is the judge of each. */
export const properties = {
  'no CSS leaves its scope or throws': fc.property(anyCss, (css) => {
    const styler = new ThemeStyler({ css, prefix: '#scope', onError: ignore });
    return !escapesScope(styler.render({ v: 'red' }));
  }),

  'no native CSS leaves its scope or throws': fc.property(anyCss, (css) => {
    const styler = new ThemeStyler({ css, prefix: '#scope', native: true, onError: ignore });
    return !escapesScope(styler.render({ v: 'red' }));
  }),

  'no token value adds a rule or declaration': fc.property(themes, (theme) => {
    const css = slots.render(theme);
    return outline(css) === 'a{top,left}b{right}' && parsed(css).cssRules[0].style.length <= 4;
  }),

  'nor does one whose lengths are rewritten': fc.property(
    themes,
    (theme) => !escapesScope(sizedSlots.render(theme)),
  ),

  'nor does a large theme under isolate': keepsOutline('isolate'),

  'nor does a large theme under native': keepsOutline('native'),

  'no token name adds a rule or declaration': fc.property(tokenText, tokenText, (name, value) => {
    const { css } = renderTheme({
      theme: [
        [name, value],
        ['last', 1],
      ],
      global: true,
      calculateVariants: ignore,
      onError: ignore,
    });
    const rules = allRules(parsed(css));
    const { style } = rules.at(-1);
    const plain = allRules(parsed(renderTheme({ theme: {}, global: true }).css));
    return (
      rules.length === plain.length &&
      style.length <= 2 &&
      style.getPropertyValue('--last') === '1' &&
      [...style].every((each) => each.startsWith('--'))
    );
  }),

  'no axis adds a declaration, leaves its scope or ends an element': fc.property(
    anyAxes,
    (axes) => {
      const options = { themes: { themes: { light: { v: 'red' } }, axes }, storageKey: 'key' };
      const { html, css, attributes } = renderTheme({
        ...options,
        css: 'p{color:var(--v)}',
        onError: ignore,
      });
      const script = themeScript(options);
      const page = new DOMParser().parseFromString(`${script}${html}<p>`, 'text/html');
      const names = allRules(parsed(css)).flatMap(({ style = [] }) => [...style]);
      return (
        page.querySelectorAll('*').length === 6 &&
        !!new Function(page.scripts[0].text) &&
        !escapesScope(css.replaceAll(/\[data-theme-server=\w+]/g, '#scope')) &&
        names.every((name) => /^(--|color|display|content-visibility|filter)/.test(name)) &&
        Object.keys(attributes).every((name) =>
          /^(css|themes|storage-key|class|data-[\w-]+)$/.test(name),
        )
      );
    },
  ),

  'a checked value is valid, in bounds, and has no foreign address': fc.property(
    customerText,
    (text) => {
      const names = Object.keys(SCHEMA);
      const { tokens } = checkTheme(
        names.map((name) => [name, text]),
        SCHEMA,
      );
      const margin = computedMargin(tokens['margin-top'] ?? '2px');
      return (
        margin >= 2 &&
        margin <= 24 &&
        Object.entries(tokens).every(
          ([name, value]) =>
            CSS.supports(name, value) &&
            !/var\(/i.test(name === 'background-image' ? value.replace(/".*"/, '') : value) &&
            addressesIn(value).every(({ href }) => href.startsWith(`${ORIGIN}/`)),
        )
      );
    },
  ),

  'what is let through or suggested passes again unchanged': fc.property(customerText, (text) =>
    Object.values(SCHEMA).every((rule) => {
      const check = (value) => checkTheme({ value }, { value: rule });
      const { tokens, problems } = check(text);
      const css = tokens.value ?? problems[0]?.message.match(/; did you mean (.*)\?$/s)?.[1];
      return css === undefined || check(css).tokens.value === css;
    }),
  ),

  'a long run is refused with a ThemeError, or leaves nothing open': fc.asyncProperty(
    placedRun,
    async (input) => !!closedSheet((await tryRun(input, 50_000)) ?? ''),
  ),

  'no expression adds a rule or declaration': fc.property(expression, themes, (text, theme) => {
    const css = `a{top:0;/*![${text}]*/color:red;--x:1//*![${text}]*/2*3;left:0}b{right:0}`;
    const styler = new ThemeStyler({
      css,
      plugins: [expressions({ namespace: 'app' })],
      onError: ignore,
    });
    return outline(styler.render(theme)) === 'a{top,left}b{right}';
  }),
};
