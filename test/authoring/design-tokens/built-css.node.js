// Design systems that publish both their tokens and the CSS that their own build makes of them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import postcss from 'postcss';
import { themesFromTokens } from 'theme-provider-element/tokens';
import { launchChromium } from '../../support/browsers.js';

const UTRECHT = '@utrecht/design-tokens';
const VOORBEELD = '@nl-design-system-unstable/voorbeeld-design-tokens';

const read = (path) =>
  readFileSync(new URL(`../../../node_modules/${path}`, import.meta.url), 'utf8');

const browser = await launchChromium();
const page = await browser.newPage();
after(() => browser.close());

async function themesOf(path, options) {
  const problems = [];
  const onError = (error) => problems.push(error);
  return { themes: await themesFromTokens(read(path), { onError, ...options }), problems };
}

/** A stylesheet's variables, with their references filled. */
function builtValues(path) {
  const declared = new Map();
  postcss.parse(read(path)).walkDecls(({ prop, value }) => declared.set(prop.slice(2), value));
  const filled = (value) =>
    value.replace(/var\(--([\w-]+)\)/g, (use, name) =>
      declared.has(name) ? filled(declared.get(name)) : use,
    );
  return [...declared].map(([name, value]) => [name, filled(value)]);
}

/** Runs in the page. Two spellings agree if some property takes both, and computes the same. */
function disagreements(rows) {
  const { style } = document.body;
  const computed = (property, value) => {
    style.cssText = `${property}: ${value}`;
    return style.length && getComputedStyle(document.body).getPropertyValue(property);
  };
  const ratio = (text) => text.split('/').reduce((one, other) => one / other);
  const agree = (ours, theirs) =>
    Math.abs(ratio(ours) - ratio(theirs)) < 0.0001 ||
    ['color', 'margin', 'box-shadow', 'font-family'].some(
      (property) =>
        computed(property, ours) && computed(property, ours) === computed(property, theirs),
    );
  return rows.filter(([, ours, theirs]) => !ours || !agree(ours, theirs)).map(([name]) => name);
}

// Utrecht has four stray fields outside their `$extensions`, and gives one shadow the value 0.
const NO_SHADOW = 'utrecht-form-toggle-thumb-disabled-box-shadow';

for (const [tokens, theme, css, problemCount, missing] of [
  [`${VOORBEELD}/figma/voorbeeld.tokens.json`, 'light', `${VOORBEELD}/dist/variables.css`, 0, []],
  [`${VOORBEELD}/dist/tokens.json`, 'default', `${VOORBEELD}/dist/variables.css`, 0, []],
  [`${UTRECHT}/dist/tokens.json`, 'default', `${UTRECHT}/dist/variables.css`, 5, [NO_SHADOW]],
  [`${UTRECHT}/dist/index.tokens.json`, 'default', `${UTRECHT}/dist/variables.css`, 4, []],
]) {
  test(`${tokens} gives what its own build gives`, async () => {
    const { themes, problems } = await themesOf(tokens);
    assert.equal(problems.length, problemCount);
    const rows = builtValues(css).map(([name, value]) => [name, themes[theme].vars[name], value]);
    assert.ok(rows.length > 1000);
    const different = rows.filter(([, ours, theirs]) => ours !== theirs);
    assert.deepEqual(await page.evaluate(disagreements, different), missing);
  });
}

for (const [path, theme, attributes] of [
  ['@rjsf/shadcn/dist/default.css', 'light', {}],
  ['@rjsf/shadcn/dist/default.css', 'dark', { class: 'dark' }],
  ['bootstrap/dist/css/bootstrap.css', 'dark', { 'data-bs-theme': 'dark' }],
  ['@picocss/pico/css/pico.css', 'dark', { 'data-theme': 'dark' }],
  ['daisyui/themes.css', 'dracula', { 'data-theme': 'dracula' }],
  [`${UTRECHT}/dist/theme.css`, 'utrecht', { class: 'utrecht-theme' }],
]) {
  test(`the ${theme} theme of ${path} has what the browser finds on the root`, async () => {
    const { vars } = (await themesOf(path, { channels: true })).themes[theme];
    const variablesUnder = async (css, attributes) => {
      await page.setViewport({ width: 400, height: 400 });
      await page.goto('about:blank');
      await page.addStyleTag({ content: css });
      return page.evaluate((attributes) => {
        const root = document.documentElement;
        for (const pair of Object.entries(attributes)) root.setAttribute(...pair);
        const variables = [...root.computedStyleMap()].filter(([name]) => /^--(?!tw-)/.test(name));
        return Object.fromEntries(variables.map(([name, value]) => [name, `${value}`.trim()]));
      }, attributes);
    };
    const declarations = Object.entries(vars).map(([name, value]) => `--${name}: ${value}`);
    const expected = await variablesUnder(read(path), attributes);
    assert.ok(Object.keys(expected).length > 20);
    assert.deepEqual(await variablesUnder(`:root { ${declarations.join(';')} }`, {}), expected);
  });
}
