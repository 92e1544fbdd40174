import { expect } from '@open-wc/testing';
import { renderTheme, themeScript } from '../../../src/entries/server.ts';
import { forgetChoices } from '../../choice/pages.js';
import { range } from '../../core/large-inputs.js';
import { BUNDLE, loadScript, nextTask, openPage, settled } from '../../support/helpers.js';
import { expectSame } from '../../support/snapshot.js';
import { markup } from './fixtures.js';
import { CONTENT, PAGE_CSS, PROPERTIES, randomPage } from './random-pages.js';

/** Widen the range to search further. The seeds after it once showed a difference. */
const SEEDS = [
  ...range(12, (index) => index + 1),
  15,
  21,
  25,
  39,
  93,
  107,
  400,
  430,
  442,
  449,
  565,
  666,
  701,
];

/** A `ThemeChoice` also sets the scheme of the page around a scoped provider, which this keeps out. */
const HEAD = `<style>${PAGE_CSS} .scoped{color:black;color-scheme:normal}</style>`;
const bodyTag = ([{ global }]) => (global ? '<body>' : '<body class="scoped">');

/** A variant that is relative to its token is the same colour, written as `color(srgb …)`. */
function inRgb(value) {
  const [, channels, alpha] = /^color\(srgb (.*) \/ (.*)\)$/.exec(value) ?? [];
  if (!channels) return value;
  const rgb = channels.split(' ').map((channel) => Math.round(channel * 255));
  return `rgba(${rgb.join(', ')}, ${Number(Number(alpha).toFixed(2))})`;
}

function stylesIn({ document: page, getComputedStyle }) {
  const styles = new Map();
  page.querySelectorAll('body, theme-provider, p, b, i, u').forEach((element, index) => {
    for (const pseudo of element.localName === 'p' ? ['', '::before'] : ['']) {
      const style = getComputedStyle(element, pseudo);
      for (const name of PROPERTIES)
        styles.set(
          `${index} ${element.localName}${pseudo} ${name}`,
          inRgb(style.getPropertyValue(name)),
        );
    }
  });
  return styles;
}

function render(providers, more) {
  const all = [];
  for (const options of providers)
    all.push(renderTheme({ ...options, ...more, outer: all.at(-1) }));
  const body = all.reduceRight((inside, each) => markup(each, CONTENT + inside), '');
  return { all, body: bodyTag(providers) + body };
}

/** Each of these opens the page in its own way, and returns its window and what switches it. */
async function withElement({ providers }) {
  const view = await openPage(`${HEAD}${BUNDLE}${bodyTag(providers)}`);
  view.addEventListener('theme-error', (event) => event.preventDefault());
  const outermost = providers.reduceRight((inside, options) => {
    const provider = view.document.createElement('theme-provider');
    Object.assign(provider, options, { innerHTML: CONTENT }).append(inside);
    return provider;
  }, '');
  view.document.body.append(outermost);
  await settled(view.document);
  return [view, outermost];
}

async function fromServer({ providers }, expected) {
  const scripts = providers
    .filter(({ storageKey }) => storageKey)
    .map(
      ({ storageKey, global, themes, theme, defaultTheme, forcedTheme, axes, schemeAttribute }) =>
        themeScript(
          global
            ? {
                storageKey,
                global,
                themes,
                theme,
                defaultTheme,
                forcedTheme,
                axes,
                schemeAttribute,
              }
            : { storageKey, schemeAttribute, themes },
        ),
    );
  const { body } = render(providers, { onError() {} });
  const view = await openPage(scripts.join('') + HEAD + body);
  view.addEventListener('theme-error', (event) => event.preventDefault());
  if (expected) expectSame(stylesIn(view), expected, 'before the takeover');
  await loadScript(view);
  await settled(view.document);
  return [view, view.document.querySelector('theme-provider')];
}

async function standalone({ all: [{ choice }], body }, expected, way = 'standalone') {
  const view = await openPage(`${themeScript({ ...choice, standalone: true })}${HEAD}${body}
    <script type="module">
      import { ThemeChoice } from '/src/entries/choice.ts';
      window.ThemeChoice = ThemeChoice;
    </script>`);
  expectSame(stylesIn(view), expected, `${way}, before its ThemeChoice`);
  return [view, new view.ThemeChoice(choice)];
}

/** Returns the standalone CSS, or the message that says why there can be none. */
function compile({ providers }) {
  const onError = (error) => {
    if (error.code === 'invalid-option') throw error;
  };
  try {
    return render(providers, { standalone: true, onError });
  } catch (error) {
    expect(error.message).to.match(/^With standalone/);
    return { refusal: error.message };
  }
}

const SELECTORS = ['#outer', '[data-level="1"], .absent', 'body theme-provider.second'];
const MATCHED = [{ id: 'outer' }, { 'data-level': '1' }, { class: 'second' }];

/**
 * Returns the same page with a `selector` for each provider, unless `renderTheme` advises against
 * that. It keeps the attributes that themes write.
 */
function withSelectors({ providers }, compiled) {
  const all = [];
  let isRefused = false;
  const onError = ({ message }) => (isRefused ||= /cannot leave out an inner/.test(message));
  for (const options of providers) {
    const selector = options.global ? ':root' : SELECTORS[all.length];
    all.push(renderTheme({ ...options, standalone: true, selector, outer: all.at(-1), onError }));
  }
  if (isRefused) return;
  const body = all.reduceRight((inside, { html }, level) => {
    const attributes = { ...compiled.all[level].attributes, 'data-theme-server': '' };
    for (const [name, value] of Object.entries(MATCHED[level]))
      attributes[name] = `${attributes[name] ?? ''} ${value}`.trim();
    return markup({ html, attributes }, CONTENT + inside);
  }, '');
  return { all, body: bodyTag(providers) + body };
}

/** Returns the styles of a page at first and after each step. */
async function follow({ stored, steps }, open) {
  forgetChoices();
  Object.assign(localStorage, stored);
  const [view, subject] = await open();
  const all = [stylesIn(view)];
  for (const [action, ...values] of steps) {
    if (action === 'force') subject.forcedTheme = values[0];
    else subject[action](...values);
    await (subject.ready ? settled(view.document) : nextTask());
    all.push(stylesIn(view));
  }
  view.frameElement.remove();
  return all;
}

describe('the element, a server-rendered page and standalone CSS', () => {
  afterEach(forgetChoices);

  for (const seed of SEEDS) {
    it(`compute the same styles for seed ${seed}`, async () => {
      const page = randomPage(seed);
      const expected = await follow(page, () => withElement(page));
      const compare = (all, way) =>
        all.forEach((styles, step) => expectSame(styles, expected[step], `${way}, step ${step}`));
      const compiled = compile(page);
      // Until the takeover, a page shows the default version of an at-rule that nothing can switch.
      const first = /nothing can switch/.test(compiled.refusal) ? undefined : expected[0];
      compare(await follow(page, () => fromServer(page, first)), 'after the takeover');
      if (compiled.refusal) return;
      compare(await follow(page, () => standalone(compiled, expected[0])), 'standalone');
      const selected = withSelectors(page, compiled);
      if (!selected) return;
      compare(await follow(page, () => standalone(selected, expected[0], 'selector')), 'selector');
    });
  }
});
