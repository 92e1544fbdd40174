import { expect } from '@open-wc/testing';
import '../../../src/entries/index.ts';
import { fromDesignTokens, themesFromTokens } from '../../../src/entries/tokens.ts';
import { mountNow, styleOf } from '../../support/helpers.js';

const token = ($value, $type) => ({ $value, $type });
const ref = ($ref, rest) => ({ $ref, ...rest });
const resolver = (resolutionOrder, rest) => ({ version: '2025.10', resolutionOrder, ...rest });
const set = (...sources) => ({ type: 'set', name: 'base', sources });
const modifier = (name, contexts, rest) => ({ type: 'modifier', name, contexts, ...rest });

function filesOf(files) {
  return {
    load(path) {
      if (!(path in files)) throw new Error('404');
      return typeof files[path] === 'string' ? files[path] : JSON.stringify(files[path]);
    },
  };
}

async function varsOf(json, options) {
  const themes = await themesFromTokens(json, options);
  return Object.fromEntries(Object.entries(themes).map(([name, { vars }]) => [name, vars]));
}

function refuses(title, json, code, message, options) {
  it(`refuses ${title}`, async () => {
    const error = await themesFromTokens(json, options).catch((thrown) => thrown);
    expect(error).to.include({ name: 'ThemeError', code });
    expect(error.message).to.include(message);
  });
}

describe('themesFromTokens: resolvers', () => {
  const MODES = resolver([
    set({ link: token('{ink}'), ink: token('gray'), gap: token('1px') }),
    modifier('mode', { dark: [{ ink: token('white') }], light: [] }, { default: 'light' }),
    modifier('size', { small: [], large: [{ gap: token('2px') }] }),
  ]);

  it('gives each combination, defaults first, and resolves aliases last', async () => {
    expect(
      Object.entries(await varsOf(MODES)).map(([name, { link, gap }]) => `${name} ${link} ${gap}`),
    ).to.eql([
      'light-small gray 1px',
      'light-large gray 2px',
      'dark-small white 1px',
      'dark-large white 2px',
    ]);
  });

  it('gives what a provider takes, schemes included', async () => {
    const { provider, p } = mountNow(
      '<theme-provider id="provider" theme="dark-large"><p id="p"></p></theme-provider>',
    );
    Object.assign(provider, {
      css: 'p { color: var(--link) }',
      themes: await themesFromTokens(MODES),
    });
    await provider.ready;
    expect([styleOf(p), provider.scheme]).to.eql(['rgb(255, 255, 255)', 'dark']);
  });

  it('marks the default, where an object lists a lower number first', async () => {
    const contexts = { 90: [{ ink: token('red') }], 100: [{ ink: token('blue') }] };
    const inOrder = `{ "resolutionOrder": [{ "type": "modifier", "name": "zoom", "contexts":
      { "100": ${JSON.stringify(contexts[100])}, "90": ${JSON.stringify(contexts[90])} } }] }`;
    for (const file of [resolver([modifier('zoom', contexts, { default: '100' })]), inOrder]) {
      const themes = await themesFromTokens(file);
      const { provider } = mountNow('<theme-provider id="provider"></theme-provider>');
      provider.themes = JSON.parse(JSON.stringify(themes));
      await provider.ready;
      expect([provider.resolvedTheme, provider.tokens.ink]).to.eql(['100', 'blue']);
      expect((await themesFromTokens(file, { axes: true })).axes.zoom.default).to.equal('100');
    }
  });

  it('follows references to sets, $defs, files and parts of files, and loads each file once', async () => {
    const asked = [];
    const { load } = filesOf({
      'sets/all.json': { main: { sources: [ref('./a.json'), ref('../b.json#/inner')] } },
      'sets/a.json': `\ufeff{\r\n"a": {"$value": 1}}`,
      'sets/../b.json': { inner: { b: token(2) } },
    });
    const document = resolver([ref('sets/all.json#main'), ref('#/modifiers/m', { default: 'y' })], {
      $defs: { 'c/d': { c: token(3), g: { lost: token(0) } } },
      sets: {
        s: { sources: [ref('#/$defs/c~1d', { g: { kept: token(4) } }), ref('sets/a.json')] },
      },
      modifiers: { m: { contexts: { x: [], y: [ref('#/sets/s')] }, default: 'x' } },
    });
    const themes = await varsOf(document, { load: (path) => (asked.push(path), load(path)) });
    expect(Object.entries(themes)).to.eql([
      ['y', { a: '1', b: '2', c: '3', 'g-kept': '4' }],
      ['x', { a: '1', b: '2' }],
    ]);
    expect(asked).to.have.length(3);
  });

  it('merges groups, replaces tokens whole, and keeps each token its type', async () => {
    const base = {
      g: { $type: 'fontWeight', w: token('bold'), c: { ...token('red', 'color'), alpha: 0.5 } },
    };
    const top = { g: { $type: 'spacing', s: token(4), c: token('blue', 'color') } };
    expect(await varsOf(resolver([set(base, top)]))).to.eql({
      default: { 'g-w': '700', 'g-s': '4px', 'g-c': 'blue' },
    });
  });

  it('reports a problem that themes share once, with the first theme', async () => {
    const errors = [];
    const document = resolver([
      set({ bad: token('{x}'), good: token(1) }),
      modifier('m', { a: [], b: [] }),
    ]);
    expect(await varsOf(document, { onError: (error) => errors.push(error) })).to.eql({
      a: { good: '1' },
      b: { good: '1' },
    });
    expect(errors.map(({ token, message }) => [token, message.slice(0, 16)])).to.eql([
      ['bad', 'Theme "a": "bad"'],
    ]);
  });

  const sets = (sources) => ({ sets: { a: { sources } } });
  const twoWays = (name) => modifier(name, { a: [], b: [] });
  const doubling = Object.fromEntries(
    Array.from({ length: 40 }, (_, n) => [
      n,
      { sources: n ? [ref(`#/sets/${n - 1}`), ref(`#/sets/${n - 1}`)] : [] },
    ]),
  );
  refuses('another version', { ...MODES, version: '2030.1' }, 'invalid-theme', '"2030.1"');
  refuses('an inline set with no name', resolver([{ sources: [] }]), 'invalid-theme', 'Item 1');
  refuses('a repeated name', resolver([set(), set()]), 'invalid-theme', '"base" twice');
  refuses(
    'one modifier twice',
    resolver([ref('#/modifiers/m'), ref('#/modifiers/m')], { modifiers: { m: twoWays('m') } }),
    'invalid-theme',
    '"#/modifiers/m" twice',
  );
  refuses('no contexts', resolver([modifier('m', {})]), 'invalid-theme', '"m" has no contexts');
  refuses(
    'an unknown default',
    resolver([modifier('m', { a: [] }, { default: 'b' })]),
    'invalid-theme',
    'default "b"',
  );
  refuses(
    'a set that names a modifier',
    resolver([set(ref('#/modifiers/m'))]),
    'invalid-theme',
    'only resolutionOrder',
  );
  refuses(
    'a pointer into the order',
    resolver([ref('#/resolutionOrder/0')]),
    'invalid-theme',
    'points into',
  );
  refuses(
    'a pointer to nothing',
    resolver([ref('#/sets/constructor')], sets([])),
    'missing-token',
    'leads nowhere',
  );
  refuses(
    'a set that holds itself',
    resolver([ref('#/sets/a')], sets([ref('#/sets/a')])),
    'token-cycle',
    'loop',
  );
  refuses('sets that double', resolver([ref('#/sets/39')], { sets: doubling }), 'limit', '20,000');
  const large = Object.fromEntries(Array.from({ length: 2000 }, (_, n) => [n, token(n)]));
  refuses(
    'one set, over and over',
    resolver([set(...Array(600).fill(large))]),
    'limit',
    '1,000,000',
  );
  refuses('512 combinations', resolver([...'abcdefghi'].map(twoWays)), 'limit', '256');
  refuses(
    'two themes of one name',
    resolver([modifier('m', { a: [], 'a-b': [] }), modifier('n', { 'b-c': [], c: [] })]),
    'invalid-theme',
    '"a-b-c"',
  );

  const withFile = resolver([set(ref('a.json'))]);
  refuses('a file with no load()', withFile, 'load-failed', 'no load() (a.json)');
  refuses('a file that does not load', withFile, 'load-failed', '404 (a.json)', filesOf({}));
  refuses(
    'a file that is not JSON',
    withFile,
    'invalid-json',
    '(a.json, line 2',
    filesOf({ 'a.json': '{\n// x\n}' }),
  );
  refuses(
    'a file in UTF-16',
    withFile,
    'invalid-json',
    'wrong encoding',
    filesOf({ 'a.json': '{\0}\0' }),
  );
});

describe('themesFromTokens: Tokens Studio and Penpot', () => {
  const SETS = {
    core: { red: { value: '#f00', type: 'color' }, ink: { value: 'gray', type: 'color' } },
    'mode/light': { ink: token('black') },
    'mode/dark': { ink: token('white') },
    acme: { link: token('{red}') },
    zenith: { link: token('{ink}') },
  };
  const $metadata = { tokenSetOrder: Object.keys(SETS) };
  const theme = (name, selectedTokenSets, group) => ({ name, group, selectedTokenSets });
  const $themes = [
    theme('Day', { zenith: 'enabled', 'mode/light': 'enabled', core: 'enabled', acme: 'disabled' }),
    theme('Dark', { 'mode/dark': 'source', core: 'source', zenith: 'enabled' }),
  ];
  const EXPECTED = {
    Day: { red: '#f00', ink: 'black', link: 'black' },
    Dark: { red: '#f00', ink: 'white', link: 'white' },
  };

  it('gives each of $themes, with its sets in their order', async () => {
    expect(await varsOf({ ...SETS, $themes, $metadata })).to.eql(EXPECTED);
  });

  it('loads the sets of an export that has a file for each', async () => {
    const files = Object.entries({ ...SETS, $metadata }).map(([name, file]) => [
      `${name}.json`,
      file,
    ]);
    expect(await varsOf($themes, filesOf(Object.fromEntries(files)))).to.eql(EXPECTED);
  });

  it('completes a theme from the other groups, and adds the remaining combinations', async () => {
    const grouped = [
      theme('light', { core: 'source', 'mode/light': 'enabled' }, 'mode'),
      theme('dark', { core: 'source', 'mode/dark': 'enabled' }, 'mode'),
      theme('acme', { acme: 'enabled' }, 'brand'),
      theme('zenith', { zenith: 'enabled' }, 'brand'),
    ];
    const themes = await themesFromTokens({ ...SETS, $themes: grouped, $metadata });
    expect(
      Object.entries(themes).map(
        ([name, { vars, config }]) => `${name} ${vars.link} ${config.colorScheme}`,
      ),
    ).to.eql([
      'light #f00 light',
      'dark #f00 dark',
      'acme #f00 light',
      'zenith black light',
      'dark-zenith white dark',
    ]);
  });

  it('takes the active sets, or all, where there are no themes', async () => {
    const active = { ...$metadata, activeSets: ['acme', 'core'] };
    expect((await varsOf({ ...SETS, $themes: [], $metadata: active })).default.link).to.equal(
      '#f00',
    );
    for (const file of [{ ...SETS, $themes: [], $metadata }, SETS]) {
      const { light, dark } = await varsOf(file);
      expect([light.link, dark.link]).to.eql(['black', 'white']);
    }
  });

  refuses('a set that is gone', { core: {}, $themes }, 'missing-token', 'no token set "zenith"');
  refuses(
    'a theme with no sets',
    { $themes: [{ name: 'a' }] },
    'invalid-theme',
    'Item 1 of $themes',
  );
});

describe('themesFromTokens: other files', () => {
  it('reads a shadcn registry item, whose dark theme has what light has', async () => {
    const cssVars = {
      theme: { 'font-sans': 'Source Sans 3, sans-serif', 'spacing-0.5': '2px' },
      light: { primary: 'oklch(0.2 0 0)', brand: '20,14.3%, 4.1%', radius: '0.5rem' },
      dark: { '--primary': '0 0% 100% / 50%' },
    };
    const shared = {
      'font-sans': '"Source Sans 3", sans-serif',
      'spacing-0-5': '2px',
      brand: 'hsl(20 14.3% 4.1%)',
      radius: '0.5rem',
    };
    expect(await varsOf({ name: 'mine', type: 'registry:theme', cssVars })).to.eql({
      light: { ...shared, primary: 'oklch(0.2 0 0)' },
      dark: { ...shared, primary: 'hsl(0 0% 100% / 50%)' },
    });
  });

  it('reads a Material Theme Builder file', async () => {
    const themes = await themesFromTokens({
      seed: '#123456',
      extendedColors: [{ name: 'Custom Color 1', color: '#00FF00', harmonized: false }],
      schemes: {
        light: { primary: '#111111' },
        'dark-high-contrast': { primary: '#EEEEEE', onPrimaryContainer: '#000000' },
      },
      palettes: { 'neutral-variant': { 40: '#555555' } },
    });
    expect(themes).to.have.keys('light', 'dark-high-contrast');
    expect(themes['dark-high-contrast']).to.eql({
      config: { colorScheme: 'dark' },
      vars: {
        'md-sys-color-primary': '#EEEEEE',
        'md-sys-color-on-primary-container': '#000000',
        'md-ref-palette-neutral-variant40': '#555555',
        'md-extended-color-custom-color-1': '#00FF00',
      },
    });
  });

  it('reads one token file, whatever its groups are called', async () => {
    const file = { fonts: token('serif'), schemes: { light: { primary: token('{fonts}') } } };
    expect(await varsOf(JSON.stringify(file))).to.eql({
      default: { fonts: 'serif', 'schemes-light-primary': 'serif' },
    });
  });

  it("takes the scheme from a Figma mode's name", async () => {
    const file = { a: token(1), $extensions: { 'com.figma.modeName': 'Dark mode' } };
    expect((await themesFromTokens(file)).default.config).to.eql({ colorScheme: 'dark' });
  });

  it('keeps a theme from a name that a provider reserves', async () => {
    expect(await varsOf(resolver([modifier('m', { system: [], themes: [] })]))).to.have.keys(
      'system-theme',
      'themes-theme',
    );
  });

  const circular = {};
  circular.a = circular;
  for (const file of [
    { meta: { variables: { 'VariableID:1:2': { name: 'a', valuesByMode: { '1:0': 4 } } } } },
    { variables: [{ name: 'a', valuesByMode: { '1:0': 4 } }] },
  ]) {
    refuses(`Figma's raw ${Object.keys(file)}`, file, 'invalid-token', "Figma's API", {
      onError() {},
    });
  }
  refuses('cssVars that are text', { cssVars: { light: 'red' } }, 'invalid-theme', 'cssVars.light');
  refuses('a list', '[1]', 'invalid-token', 'The file');
  refuses('an object that holds itself', circular, 'limit', 'Nesting');
  refuses(
    'a component',
    { name: 'button', type: 'registry:ui' },
    'invalid-theme',
    '"button" has no cssVars',
  );
  refuses(
    'a shadcn colour that is none',
    { cssVars: { light: { primary: '12px' } } },
    'invalid-token',
    '"primary"',
  );
});

describe('the options of the token readers', () => {
  const file = { ink: token('red') };

  it('are each named once if they are not known, with the nearest that is', async () => {
    const messages = [];
    const onError = ({ code, message }) => messages.push(`${code}: ${message}`);
    expect(await varsOf(file, { onError, axis: true, axes: false, load() {} })).to.eql({
      default: { ink: 'red' },
    });
    expect(fromDesignTokens(file, { onError, unit: 'infer', channels: true })).to.eql({
      ink: 'red',
    });
    expect(messages).to.eql([
      'unknown-option: themesFromTokens has no option "axis". Did you mean "axes"?',
      'unknown-option: fromDesignTokens has no option "unit". Did you mean "units"?',
    ]);
  });

  it('go to the console without onError, and do not throw', () => {
    const { warn } = console;
    const codes = [];
    console.warn = ({ code }) => codes.push(code);
    try {
      expect(fromDesignTokens(file, { onerror() {} })).to.eql({ ink: 'red' });
    } finally {
      console.warn = warn;
    }
    expect(codes).to.eql(['unknown-option']);
  });
});
