// What a page shows depends on its present inputs and the stored choice, and not on how it got there.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { renderTheme, themeScript } from '../../src/entries/server.ts';
import { markup } from '../integrations/server/fixtures.js';
import { BUNDLE, openPage, settled, styleOf } from '../support/helpers.js';
import { forgetChoices, KEY } from './pages.js';

const SETTINGS = { seed: 1, numRuns: 30, includeErrorInReport: true };

const size = {
  attribute: 'class data-size',
  values: { small: { gap: '1px' }, big: { gap: '2px' } },
};
const light = { vars: { ink: 'red' }, config: { browserThemeColor: 'pink' } };
const dark = { ink: 'blue' };
const THEME_SETS = [
  { themes: { light, dark, sepia: { ink: 'brown' } }, axes: { size } },
  { themes: { light, dark, dusk: { extends: 'dark' } } },
  {
    themes: { sepia: { vars: { ink: 'tan' }, config: { colorScheme: 'dark' } }, light },
    axes: { size: { attribute: 'class', values: { huge: { gap: '3px' }, big: {} } } },
  },
];
const NAMES = ['light', 'dark', 'sepia', 'dusk', 'system'];
const SIZES = ['small', 'big', 'huge', 'system'];

/** The values that each input takes. */
const INPUTS = {
  themes: THEME_SETS,
  theme: [undefined, ...NAMES],
  defaultTheme: [undefined, ...NAMES],
  forcedTheme: [undefined, undefined, ...NAMES],
  axes: [undefined, 'size:big', 'size:small'],
  storageKey: [KEY, undefined, `${KEY}-other`],
  schemeAttribute: ['class', 'data-mode', undefined],
  themeAttribute: ['class', 'data-name', undefined],
  attributeValues: [undefined, { dark: 'night sky', light: '' }],
};
const FIRST = {
  themes: THEME_SETS[0],
  storageKey: KEY,
  schemeAttribute: 'class',
  themeAttribute: 'class data-name',
};

const oneOf = (values) => fc.constantFrom(...values);
const changesOf = (inputs) =>
  Object.entries(inputs).map(([name, values]) =>
    fc.tuple(oneOf(['set']), oneOf([name]), oneOf(values)),
  );
const VISITS = [
  { weight: 4, arbitrary: fc.tuple(oneOf(['setTheme']), oneOf(NAMES)) },
  { weight: 2, arbitrary: fc.tuple(oneOf(['setAxis']), oneOf(SIZES)) },
  { weight: 2, arbitrary: fc.tuple(oneOf(['reattach'])) },
  fc.tuple(oneOf(['storeElsewhere']), oneOf(NAMES)),
];
const sequenceOf = (step) => fc.array(step, { maxLength: 14, size: 'max' });

/** A change to an unknown name keeps the last good one, which is the one documented use of history. */
const keepsLastGood = (subject, name, value) =>
  /^(theme|defaultTheme)$/.test(name) &&
  ![undefined, 'system', ...subject.themeNames].includes(value);

function storeElsewhere(view, name) {
  view.localStorage.setItem(KEY, name);
  view.dispatchEvent(new view.Event('storage'));
}

const attributesOf = ({ classList, dataset: { mode, name, size } }) =>
  `${[...classList].sort()} ${mode} ${name} ${size}`;
const stateOf = ({ resolvedTheme, scheme, resolvedAxes }) =>
  `${resolvedTheme} ${scheme} ${resolvedAxes.size}`;
const pageOf = ({ document: page }) => [
  attributesOf(page.documentElement),
  styleOf(page.documentElement, 'color-scheme'),
  page.querySelector('[name=theme-color]')?.content,
];

const QUIET = '<script>console.warn = () => {}</script>';

/** Opens a page for as long as `use` runs. */
async function withPage(html, use) {
  const view = await openPage(QUIET + html);
  try {
    return await use(view);
  } finally {
    view.frameElement.remove();
  }
}

function store(name) {
  forgetChoices();
  if (name) localStorage[KEY] = name;
}

describe('after any sequence of changes', function () {
  this.timeout(300_000);
  afterEach(forgetChoices);

  it('providers equal fresh ones with the final inputs', async () => {
    const css = 'p{color:var(--ink);padding-top:var(--gap)}';
    const IDS = ['outer', 'middle', 'inner', 'beside'];
    const NO_PLACE = { html: '', attributes: {} };

    function htmlOf([outer, middle, inner, beside] = Array(4).fill(NO_PLACE)) {
      const provider = (id, rendered, inside = '') => markup(rendered, `<p></p>${inside}`, { id });
      const nested = provider('middle', middle, provider('inner', inner));
      return provider('outer', outer, nested) + provider('beside', beside);
    }

    function serverHtmlOf(options) {
      const outer = renderTheme(options[0]);
      const middle = renderTheme({ ...options[1], outer });
      const inner = renderTheme({ ...options[2], outer: middle });
      return themeScript(options[0]) + htmlOf([outer, middle, inner, renderTheme(options[3])]);
    }

    const shownIn = (view) => [
      ...pageOf(view),
      ...IDS.map((id) => {
        const styles = ['color', 'padding-top', 'color-scheme'].map((property) =>
          styleOf(view[id].querySelector('p'), property),
        );
        return `${id}: ${stateOf(view[id])}; ${attributesOf(view[id])}; ${styles}`;
      }),
    ];

    const withProviders = (options, html, use) =>
      withPage(BUNDLE + (html ?? `<template>${htmlOf()}</template><body>`), async (view) => {
        const { document: page } = view;
        if (!html) {
          page.body.append(page.querySelector('template').content);
          IDS.forEach((id, index) => Object.assign(view[id], options[index]));
        }
        await settled(page);
        return use(view);
      });

    async function take(view, provider, [action, ...values]) {
      const [name, value] = values;
      if (action === 'setTheme') provider.setTheme(name);
      else if (action === 'setAxis') provider.setAxis('size', name);
      else if (action === 'storeElsewhere') storeElsewhere(view, name);
      else if (action === 'set') {
        if (!keepsLastGood(provider, name, value)) provider[name] = value;
      } else {
        const { parentNode, nextSibling } = provider;
        provider.remove();
        await settled(view.document);
        parentNode.insertBefore(provider, nextSibling);
      }
      await settled(view.document);
    }

    const step = fc.tuple(
      oneOf(IDS),
      fc.oneof(...VISITS, ...changesOf({ ...INPUTS, global: [true, false] })),
    );
    const start = fc.record({
      stored: oneOf([undefined, ...NAMES]),
      areGlobal: fc.tuple(...IDS.map(() => fc.boolean())),
      isServerRendered: fc.boolean(),
    });
    const property = fc.asyncProperty(start, sequenceOf(step), async (first, steps) => {
      store(first.stored);
      const own = [{ ...FIRST, css }, {}, {}, { ...FIRST, css }];
      const options = own.map((each, index) => ({ ...each, global: first.areGlobal[index] }));
      const html = first.isServerRendered ? serverHtmlOf(options) : undefined;
      const [shown, finalOptions] = await withProviders(options, html, async (view) => {
        for (const [id, change] of steps) await take(view, view[id], change);
        const inputsOf = (id) =>
          Object.fromEntries(
            ['css', 'global', ...Object.keys(INPUTS)].map((name) => [name, view[id][name]]),
          );
        return [shownIn(view), structuredClone(IDS.map(inputsOf))];
      });
      expect(shown).to.eql(await withProviders(finalOptions, undefined, shownIn));
    });
    await fc.assert(property, SETTINGS);
  });

  it('a ThemeChoice equals a fresh one with the final options', async () => {
    const withChoice = (options, script, use) =>
      withPage(
        `${script}<script type="module">
          import { ThemeChoice } from '/src/entries/choice.ts';
          window.choice = new ThemeChoice(${JSON.stringify(options)});
        </script>`,
        use,
      );
    const shownIn = (view) => [...pageOf(view), stateOf(view.choice), view.choice.theme];

    /** Takes a step, and returns the options that a fresh page would then need. */
    function take(view, options, [action, name, value]) {
      const { choice } = view;
      if (action === 'setTheme' && !keepsLastGood(choice, 'theme', name)) choice.setTheme(name);
      else if (action === 'setAxis' && name in (options.themes.axes?.size.values ?? {}))
        choice.setAxis('size', name);
      else if (action === 'storeElsewhere') storeElsewhere(view, name);
      else if (action === 'reattach') choice.dispose();
      const isSet = action === 'set' && !keepsLastGood(choice, name, value);
      const next = isSet ? { ...options, [name]: value } : options;
      choice.configure(next);
      return next;
    }

    // Without a key, and against `theme` and `axes`, the visitor's choice is held by the page alone.
    const inputs = {
      ...INPUTS,
      storageKey: [KEY, `${KEY}-other`],
      theme: [undefined],
      axes: [undefined],
    };
    const steps = sequenceOf(fc.oneof(...VISITS, ...changesOf(inputs)));
    const property = fc.asyncProperty(
      oneOf(NAMES),
      fc.boolean(),
      steps,
      async (stored, hasScript, changes) => {
        store(stored);
        const script = hasScript ? themeScript({ ...FIRST, standalone: true }) : '';
        const [shown, options] = await withChoice(FIRST, script, (view) => {
          const last = changes.reduce((each, change) => take(view, each, change), FIRST);
          return [shownIn(view), last];
        });
        expect(shown).to.eql(await withChoice(options, '', shownIn));
      },
    );
    await fc.assert(property, SETTINGS);
  });
});
