// Everything that chooses a theme gives the documented answer, for every combination of the inputs.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { renderTheme, themeScript } from 'theme-provider-element/server';
import { markup } from '../integrations/server/fixtures.js';
import { documentOf, visit } from '../integrations/server/site.js';
import { bundle } from '../support/bundle.js';

const NAMES = ['light', 'dark', 'sepia', 'dusk'];
const VALUES = ['cosy', 'compact', 'roomy', 'night', 'wide'];

/** Each theme and each value has its own name as a token, so that CSS shows what was chosen. */
const tokensNamed = (token, names) =>
  Object.fromEntries(names.map((name) => [name, { vars: { [token]: name } }]));
const values = tokensNamed('density', VALUES);
values.night.media = '(prefers-color-scheme: dark)';
const BASE = {
  themes: {
    themes: tokensNamed('name', NAMES),
    axes: { density: { attribute: 'data-density', default: 'roomy', values } },
  },
  storageKey: 'k',
  themeAttribute: 'data-name',
};
const OUTER = { themes: BASE.themes, theme: 'dusk', axes: 'density:wide' };

const combinations = (choices) =>
  Object.entries(choices).reduce(
    (all, [name, list]) => all.flatMap((each) => list.map((value) => ({ ...each, [name]: value }))),
    [{}],
  );

const CASES = [
  ...combinations({
    forcedTheme: [undefined, 'sepia', 'system', 'no-forced'],
    theme: [undefined, 'light', 'system', 'no-theme'],
    stored: [undefined, 'dark', 'system', 'no-stored'],
    defaultTheme: [undefined, 'sepia', 'system', 'no-default'],
  }),
  ...combinations({
    density: [undefined, 'compact', 'system', 'no-density'],
    storedDensity: [undefined, 'cosy', 'system', 'no-stored'],
  }),
];

const optionsOf = ({ forcedTheme, theme, defaultTheme, density }) => ({
  ...BASE,
  forcedTheme,
  theme,
  defaultTheme,
  axes: density && `density:${density}`,
});

const isUnknown = (name) => !!name?.startsWith('no-');
const firstKnown = (...names) => names.find((name) => name && !isUnknown(name)) ?? 'system';

/** The orders that docs/reference/provider.md and docs/reference/named-themes.md give. */
function expected(inputs, scheme, isNested) {
  const { forcedTheme, theme, stored, defaultTheme, density, storedDensity } = inputs;
  const name = firstKnown(forcedTheme, theme, stored, defaultTheme, isNested && 'dusk');
  const value = firstKnown(density, storedDensity, isNested && 'wide');
  const valueOfSystem = scheme === 'dark' ? 'night' : 'roomy';
  return {
    name: name === 'system' ? scheme : name,
    density: value === 'system' ? valueOfSystem : value,
  };
}

/** The unknown names of the page's that the rule comes to. Stored ones are not the page's mistake. */
function expectedReports({ forcedTheme, theme, stored, defaultTheme, density }) {
  const isDefaultNeeded = [theme, stored].every((name) => !name || isUnknown(name));
  return [forcedTheme, theme, isDefaultNeeded ? defaultTheme : undefined, density]
    .filter(isUnknown)
    .sort();
}

const onError = () => {};

/** Each gives a page on which only the first-paint script runs. */
const PAGES = {
  "the server's CSS"(options, isNested) {
    const outer = isNested ? renderTheme(OUTER) : undefined;
    const inner = markup(renderTheme({ ...options, outer, onError }));
    return themeScript(options) + (outer ? markup(outer, inner) : inner);
  },
  'the script for a global provider': (options) => themeScript({ ...options, global: true }),
  'standalone CSS with its script'(options) {
    const { html, choice } = renderTheme({ ...options, standalone: true, global: true, onError });
    return `${html}${themeScript({ ...choice, standalone: true })}<p id="text"></p>`;
  },
};

const code = await bundle(new URL('subjects.js', import.meta.url), {
  format: 'iife',
  globalName: 'subjects',
});

/** Runs a function of subjects.js on each case, with its stored names in place. */
async function answersOf(subject, scheme, argumentsFor) {
  const { page } = await visit(documentOf(''), { scheme });
  await page.addScriptTag({ content: code });
  const runs = CASES.map((inputs) => [inputs.stored, inputs.storedDensity, argumentsFor(inputs)]);
  return page.evaluate((...given) => window.subjects.runAll(...given), subject, runs);
}

/** Lists the first few cases with another answer, so that a failure names its inputs. */
function assertAll(answers, expectedFor) {
  assert.equal(answers.length, CASES.length);
  const wrong = CASES.map((inputs, index) => ({
    inputs: JSON.stringify(inputs),
    got: JSON.stringify(answers[index]),
    wanted: JSON.stringify(expectedFor(inputs)),
  })).filter(({ got, wanted }) => got !== wanted);
  assert.deepEqual(wrong.slice(0, 3), []);
}

const NESTABLE = ['element', 'React', 'Vue'];
const IN_BROWSER = [...NESTABLE, 'ThemeChoice', 'React with /choice', 'Vue with /choice'];
const placesOf = (canNest) => (canNest ? [false, true] : [false]);
const titleOf = (subject, isNested) => `${subject}${isNested ? ', inside another provider' : ''}`;

for (const scheme of ['light', 'dark']) {
  describe(`which theme is shown, on a ${scheme} system`, () => {
    for (const subject of IN_BROWSER) {
      for (const isNested of placesOf(NESTABLE.includes(subject))) {
        it(`${titleOf(subject, isNested)}, which reports each unknown name once`, async () => {
          const answers = await answersOf(subject, scheme, (inputs) => [
            optionsOf(inputs),
            isNested && OUTER,
          ]);
          assertAll(answers, (inputs) => ({
            ...expected(inputs, scheme, isNested),
            reports: expectedReports(inputs),
          }));
        });
      }
    }

    for (const [subject, pageFor] of Object.entries(PAGES)) {
      for (const isNested of placesOf(subject === "the server's CSS")) {
        it(`${titleOf(subject, isNested)}, before the first paint`, async () => {
          const answers = await answersOf('page', scheme, (inputs) => [
            pageFor(optionsOf(inputs), isNested),
          ]);
          assertAll(answers, (inputs) => {
            const answer = expected(inputs, scheme, isNested);
            const hasCss = subject !== 'the script for a global provider';
            return { attributes: answer, ...(hasCss && { tokens: answer }) };
          });
        });
      }
    }
  });
}

describe('useTheme on a server', () => {
  for (const subject of ['React on a server', 'React with /choice on a server']) {
    it(`${subject} names a theme exactly when every visitor gets it`, async () => {
      const answers = await answersOf(subject, 'light', (inputs) => [optionsOf(inputs)]);
      assertAll(answers, (inputs) => {
        const visitors = combinations({ stored: [undefined, 'dark'], scheme: ['light', 'dark'] });
        const names = visitors.map(
          ({ stored, scheme }) => expected({ ...inputs, stored }, scheme).name,
        );
        return {
          theme: isUnknown(inputs.theme) ? undefined : inputs.theme,
          name: new Set(names).size === 1 ? names[0] : undefined,
        };
      });
    });
  }
});
