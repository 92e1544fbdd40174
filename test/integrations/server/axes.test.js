import { expect } from '@open-wc/testing';
import { renderTheme, themeScript } from '../../../src/entries/server.ts';
import { forgetChoices, KEY } from '../../choice/pages.js';
import { css, themes } from '../../features/axes/fixtures.js';
import { loadScript, openPage, settled } from '../../support/helpers.js';
import { expectSame, snapshot } from '../../support/snapshot.js';
import { markup } from './fixtures.js';

const withAxes = (axes, base = {}) => ({ themes: { light: base, dark: base }, axes });
const values = (name, ...texts) => ({
  values: Object.fromEntries(
    texts.map((text, index) => [`v${index}`, text ? { [name]: text } : {}]),
  ),
});
const TEXT = '<p>Text</p><b style="display:block;margin:var(--gap,3px)"></b>';

/** Each is rendered once, and visited with every combination of these stored values. */
const SCENARIOS = {
  'references, variants and tokens by theme': [
    { css, themes },
    {
      '': ['light', 'dark'],
      brand: ['acme', ''],
      density: ['compact', 'gone'],
      contrast: ['more', 'system'],
    },
  ],
  'a global provider': [
    { css, themes, global: true, themeAttribute: 'data-theme' },
    { '': ['dark'], brand: ['acme', ''], density: ['compact', ''] },
  ],
  'an isolated provider': [
    { css, themes, isolate: true, native: true },
    { brand: ['acme', ''], density: ['compact', ''] },
  ],
  'two axes that set one token': [
    {
      css: 'p{padding:var(--gap)}',
      themes: withAxes(
        { a: values('gap', '', '2px'), b: values('gap', '4px', '') },
        { gap: '1px' },
      ),
    },
    { a: ['v0', 'v1'], b: ['v0', 'v1'] },
  ],
  'a given axis after an open one': [
    {
      css: 'p{padding:var(--gap)}',
      axes: 'b:v0',
      themes: withAxes({ a: values('gap', '1px', '2px'), b: values('gap', '4px', '5px') }),
    },
    { a: ['v1'], b: ['v1'] },
  ],
  "a value that refers to another axis's token": [
    {
      css: 'p{padding:var(--pad)}',
      varPrefix: 'x-',
      themes: withAxes({ a: values('pad', '1px', 'var(--gap)'), b: values('gap', '4px', '5px') }),
    },
    { a: ['v0', 'v1'], b: ['v0', 'v1'] },
  ],
  'a token that only the page reads': [
    { themes: withAxes({ a: values('gap', '', '2px') }) },
    { a: ['v0', 'v1'] },
  ],
  'a token in a media query': [
    {
      css: '@media (min-width:var(--wide)){p{color:red}}',
      themes: withAxes({ a: values('wide', '9999px', '1px') }),
    },
    { a: ['v0', 'v1'] },
  ],
  'a token whose absence prunes': [
    { css: 'p{color:green;color:var(--ink)}', themes: withAxes({ a: values('ink', '', 'red') }) },
    { a: ['v0', 'v1'] },
  ],
  'a custom property that is pruned with its token': [
    {
      css: ':host{--own:var(--ink)}p{color:green;color:var(--own)}',
      themes: withAxes({ a: values('ink', '', 'red') }),
    },
    { a: ['v0', 'v1'] },
  ],
  'relative sizes for the root, under isolate': [
    {
      css: 'html{font-size:var(--size)}p{padding:1rem;font-size:var(--size)}',
      isolate: true,
      themes: withAxes({ a: values('size', '1.25rem', '150%', 'large', 'calc(1em + 1px)') }),
    },
    { a: ['v0', 'v1', 'v2', 'v3'] },
  ],
  'relative sizes for both roots': [
    {
      css: 'html{font-size:var(--size)}body{font-size:var(--size)}',
      themes: withAxes({ a: values('size', '150%', '2em') }),
    },
    { a: ['v0', 'v1'] },
  ],
  'a layer without a name': [
    {
      css: '@layer{p{padding:1px;color:var(--ink)}:where(p){padding:2px}}',
      themes: withAxes({ a: values('ink', '', 'red') }),
    },
    { a: ['v0', 'v1'] },
  ],
  'a value with fewer variants than the theme': [
    {
      css: 'p{color:green;color:var(--ink-alpha_primary)}',
      themes: withAxes({ a: values('ink', '', 'teal', '#00f') }, { ink: '#f00' }),
    },
    { a: ['v0', 'v1', 'v2'] },
  ],
  'the built-in themes': [
    {
      css: 'p{color:var(--foreground);padding:var(--gap)}',
      themes: { axes: { a: values('foreground', '', 'red'), b: values('gap', '1px', '2px') } },
    },
    { '': ['dark'], a: ['v0', 'v1'], b: ['v1'] },
  ],
  'media of every form': [
    {
      css: 'p{padding:var(--gap)}',
      themes: withAxes({
        a: {
          values: Object.fromEntries(
            [
              '',
              'print, (min-width: 9000px)',
              'not screen',
              'only screen and (max-width: 1px)',
              '(width < 1px) or (width > 2px)',
              'all',
            ].map((media, index) => [`v${index}`, { media, vars: { gap: `${index}px` } }]),
          ),
        },
      }),
    },
    { a: ['', 'v1'] },
  ],
  'a media feature that the browser does not know': [
    {
      css: 'p{padding:var(--gap)}',
      themes: withAxes({
        a: { values: { v0: { gap: '1px' }, v1: { media: '(prefers-tea: green)', gap: '2px' } } },
      }),
    },
    { a: ['', 'v1'] },
  ],
  'media beside a value with other tokens': [
    {
      css: 'p{padding:var(--gap)}',
      themes: withAxes(
        {
          a: {
            values: {
              v0: { gap: '1px' },
              v1: { media: 'print, (width > min(1px, 2em))', vars: {} },
            },
          },
        },
        { gap: '5px' },
      ),
    },
    { a: ['', 'v0'] },
  ],
  'inner providers': [
    { css, themes },
    { brand: ['acme', ''], density: ['compact', ''], contrast: ['more', ''] },
    [{}, { axes: 'density:compact contrast:normal' }, { theme: { gap: '7px' } }, { theme: 'dark' }],
  ],
};

const combinationsOf = (choices) =>
  Object.entries(choices).reduce(
    (all, [axis, names]) =>
      all.flatMap((each) =>
        names.map((name) => ({ ...each, [axis ? `${KEY}:${axis}` : KEY]: name })),
      ),
    [{}],
  );

const attributesIn = (page) =>
  [...page.querySelectorAll(':root, theme-provider')].map(({ dataset }) => [
    dataset.density,
    dataset.theme,
  ]);

describe('axes on the server', () => {
  afterEach(forgetChoices);

  for (const [name, [given, choices, inner = []]] of Object.entries(SCENARIOS)) {
    it(`computes what the element does for ${name}`, async () => {
      const problems = [];
      const options = {
        ...given,
        storageKey: KEY,
        onError: (problem) => problems.push(problem.message),
      };
      const outer = renderTheme(options);
      const inside = inner.map((each) => markup(renderTheme({ ...each, outer }), TEXT)).join('');
      const seen = new Set();
      for (const stored of combinationsOf(choices)) {
        Object.assign(localStorage, stored);
        const view = await openPage(
          `<style>:root{--gap:9px}</style>${themeScript(options)}${markup(outer, TEXT + inside)}`,
        );
        const page = view.document;
        const [before, attributes] = [snapshot(page.body), attributesIn(page)];
        await loadScript(view);
        await settled(page);
        const ours = (styles) =>
          new Map([...styles].filter(([key]) => !/ (script|style)\./.test(key)));
        expectSame(ours(before), ours(snapshot(page.body)), JSON.stringify(stored));
        expect(attributes).to.eql(attributesIn(page));
        seen.add([...before.values()].join());
      }
      expect(seen.size > 1).to.equal(combinationsOf(choices).length > 1);
      expect(problems).to.eql([]);
    });
  }

  const manyAxes = (count, valueFor) =>
    Object.fromEntries(
      Array.from({ length: count }, (_, axis) => [
        `a${axis}`,
        values(`t${axis}`, ...Array.from({ length: 10 }, (_, index) => valueFor(index))),
      ]),
    );
  const usesAll = Array.from(
    { length: 10 },
    (_, axis) => `.c${axis}{padding:var(--t${axis})}`,
  ).join('');

  it('grows with the sum of the values', () => {
    const sizeFor = (count) =>
      renderTheme({
        css: usesAll,
        storageKey: KEY,
        themes: withAxes(manyAxes(count, (index) => `${index}em`)),
      }).css.length;
    expect(sizeFor(10)).to.be.below(2.1 * sizeFor(5));
  });

  it('reports the axes that are too many for keyframes', () => {
    const problems = [];
    renderTheme({
      css: '@keyframes k{to{top:var(--t0);left:var(--t1);right:var(--t2)}}',
      storageKey: KEY,
      themes: withAxes(manyAxes(3, (index) => index && `${index}px`)),
      onError: ({ message }) => problems.push(message),
    });
    expect(problems.map((message) => /axis "(\w+)"/.exec(message)[1])).to.eql(['a1', 'a2']);
  });
});
