import { expect } from '@open-wc/testing';
import { themesFromTokens } from '../../../../src/entries/tokens.ts';
import { folder, read, readCleanly, readWithWarning, refusal } from '../read.js';

const colors = (values) =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, { value, type: 'color' }]),
  );
const exported = (sets, $themes = [], rest) => ({
  ...sets,
  $themes,
  $metadata: { tokenSetOrder: Object.keys(sets), ...rest },
});
const asFiles = (file) =>
  folder(Object.fromEntries(Object.entries(file).map(([name, part]) => [`${name}.json`, part])));
const theme = (name, ...sets) => ({
  name,
  selectedTokenSets: Object.fromEntries(sets.map((set) => [set, 'enabled'])),
});

const core = colors({ link: '{ink}' });
const [light, dark] = [colors({ ink: 'black' }), colors({ ink: 'white' })];
const BOTH = { light: { link: 'black', ink: 'black' }, dark: { link: 'white', ink: 'white' } };

describe('a Tokens Studio export without themes', () => {
  for (const sets of [
    { core, light, dark },
    { core, dark, light },
    { core, 'Mode/Light': light, 'Mode/Dark': dark },
    { core, themeLight: light, 'theme - dark': dark },
    { core, lightmode: light, darkmode: dark },
    { global: { ...core, ...light }, dark },
    { dark, global: { ...core, ...light } },
  ]) {
    it(`makes a light and a dark theme of ${Object.keys(sets).join(', ')}`, async () => {
      expect(await readCleanly(exported(sets))).to.eql(BOTH);
      expect((await read(exported(sets))).schemes).to.eql({ light: 'light', dark: 'dark' });
    });
  }

  it('does not guess at a dark theme, where only light has a set', async () => {
    const file = exported({ global: { ...core, ...dark }, light });
    expect(await readWithWarning(file, 'ambiguous-sets', /"global", "light"/)).to.eql({
      default: BOTH.light,
    });
  });

  it('joins the sets of a scheme, and keeps its variants apart', async () => {
    const sets = {
      light,
      'dark-contrast': colors({ ink: 'yellow' }),
      dark,
      'button/dark': colors({ fill: 'gray' }),
    };
    expect(await readCleanly(exported(sets))).to.eql({
      light: { ink: 'black' },
      dark: { ink: 'white', fill: 'gray' },
      'dark-contrast': { ink: 'yellow', fill: 'gray' },
    });
  });

  it('makes one theme of sets that do not overlap, whatever their names', async () => {
    const sets = { 'light-blue': colors({ sky: 'azure' }), 'dark-blue': colors({ sea: 'navy' }) };
    expect(await readCleanly(exported(sets))).to.eql({ default: { sky: 'azure', sea: 'navy' } });
  });

  it('names other sets that compete for a token', async () => {
    const file = exported({ core, acme: light, zen: dark });
    const themes = await readWithWarning(file, 'ambiguous-sets', /"acme", "zen".*make a theme/);
    expect(themes).to.eql({ default: BOTH.dark });
  });

  it('names the sets that Penpot has turned off', async () => {
    const file = exported({ core, light, dark }, [], { activeSets: ['core', 'light'] });
    expect(await readWithWarning(file, 'left-out', /: "dark"\./)).to.eql({ default: BOTH.light });
  });
});

describe('a Tokens Studio export', () => {
  const SETS = { core, light, dark };

  it('names the sets that no theme selects, in one file or in a folder', async () => {
    const file = exported(SETS, [theme('Day', 'core', 'light')]);
    await readWithWarning(file, 'left-out', /: "dark"\. Turn/);
    await readWithWarning(file.$themes, 'left-out', /: "dark"\. Turn/, asFiles(file));
  });

  it('combines the themes that have no group with those that have one', async () => {
    const $themes = [
      theme('Plain', 'core'),
      theme('Loud', 'loud'),
      { ...theme('Light', 'light'), group: 'Mode' },
      { ...theme('Dark', 'dark'), group: 'Mode' },
    ];
    expect(await readCleanly(exported({ ...SETS, loud: colors({ link: 'red' }) }, $themes))).to.eql(
      {
        Plain: BOTH.light,
        Loud: { link: 'red', ink: 'black' },
        Light: BOTH.light,
        Dark: BOTH.dark,
        'Loud-Dark': { link: 'red', ink: 'white' },
      },
    );
  });

  it('merges the fields of composites, and replaces lists and colours', async () => {
    const shadow = { x: 0, y: 1, blur: 2, color: 'red' };
    const srgb = { colorSpace: 'srgb', components: [1, 0, 0] };
    const set = (values) =>
      Object.fromEntries(Object.entries(values).map(([type, value]) => [type, { type, value }]));
    const sets = {
      a: set({
        typography: { fontFamily: 'serif', fontSize: 16 },
        border: { width: 1, color: 'red' },
        boxShadow: [shadow, shadow],
        color: { ...srgb, alpha: 0.5 },
      }),
      b: set({
        typography: { fontSize: 20 },
        border: { width: 2 },
        boxShadow: [shadow],
        color: srgb,
      }),
    };
    const file = exported(sets, [theme('Day', 'a', 'b')]);
    for (const [document, options] of [[file], [file.$themes, asFiles(file)]]) {
      expect((await readCleanly(document, options)).Day).to.include({
        typography: '400 20px/normal serif',
        border: '2px solid red',
        boxShadow: '0 1px 2px 0 red',
        color: '#ff0000',
      });
    }
  });

  it('names each theme that turns no set on', async () => {
    const file = exported({ light }, [theme('None'), theme('Day', 'light'), theme('Off')]);
    await readWithWarning(file, 'no-tokens', /: "None", "Off"\. Turn on a set/);
  });

  it('names a theme without tokens under axes, unless an axis has some', async () => {
    async function codesFor(large) {
      const codes = [];
      const themes = ['small', 'large'].map((name) => ({ ...theme(name, name), group: 'size' }));
      const onError = ({ code }) => codes.push(code);
      await themesFromTokens(exported({ small: {}, large }, themes), { axes: true, onError });
      return codes;
    }
    expect([await codesFor({}), await codesFor(light)]).to.eql([['no-tokens'], []]);
  });

  it('keeps a token of one set beside a group of the same name in another', async () => {
    const sets = { a: colors({ link: 'blue' }), b: { link: colors({ hover: '{link}' }) } };
    expect(await readCleanly(exported(sets, [theme('Day', 'a', 'b')]))).to.eql({
      Day: { link: 'blue', 'link-hover': 'blue' },
    });
  });

  it('is read from a folder by an empty $themes.json, or by $metadata.json', async () => {
    const file = exported(SETS);
    expect(await readCleanly('[]', asFiles(file))).to.eql(BOTH);
    expect(await readCleanly(file.$metadata, asFiles(file))).to.eql(BOTH);
    expect(await refusal('[]', folder({}))).to.include({
      code: 'load-failed',
      url: '$metadata.json',
    });
  });

  it('gets past a deleted set in a folder as it does in one file', async () => {
    const file = exported({ core, light }, [theme('Day', 'core', 'gone', 'light')]);
    for (const [document, options] of [[file], [file.$themes, asFiles(file)]]) {
      const themes = await readWithWarning(document, 'missing-token', /set "gone"/, options);
      expect(themes).to.eql({ Day: BOTH.light });
      const error = await themesFromTokens(document, options).catch((thrown) => thrown);
      expect(error.code).to.equal('missing-token');
    }
  });

  it('says why a set that is still listed did not load', async () => {
    const { $themes, $metadata } = exported({ light, gone: {} }, [theme('Day', 'light', 'gone')]);
    const options = asFiles({ $metadata, light });
    const themes = await readWithWarning($themes, 'missing-token', /"gone".*404/, options);
    expect(themes).to.eql({ Day: { ink: 'black' } });
  });

  it('fails if no set loads', async () => {
    for (const options of [folder({}), {}]) {
      expect((await refusal([theme('Day', 'core')], options)).code).to.equal('load-failed');
    }
  });

  it('takes a status in any case, and names a set whose status it does not know', async () => {
    const selectedTokenSets = { core: ' Source', light: 'ENABLED' };
    const file = exported({ core, light }, [{ name: 'Day', selectedTokenSets }]);
    expect(await readCleanly(file)).to.eql({ Day: BOTH.light });
    file.$themes.push({ name: 'Noon', selectedTokenSets: { core: 'on', light: 'enabled' } });
    await readWithWarning(file, 'left-out', /status.*: "core"\./);
  });

  it('is read as remote storage keeps it, under values', async () => {
    const stored = { version: '2', updatedAt: '2024-01-01', values: SETS };
    expect(await readCleanly(stored)).to.eql(BOTH);
    const $themes = [theme('Day', 'core', 'light'), theme('Night', 'core', 'dark')];
    expect(await readCleanly({ ...stored, $themes })).to.eql({ Day: BOTH.light, Night: BOTH.dark });
  });
});

describe('design tokens: an export that has no $themes', () => {
  it('is known by its aliases, though a set has the name of a group', async () => {
    const set = (ink) => ({ global: colors({ ink }), ...colors({ text: '{global.ink}' }) });
    const file = { global: colors({ brand: 'teal' }), light: set('black'), dark: set('white') };
    const themes = await readCleanly(file);
    expect([themes.light.text, themes.dark.text]).to.eql(['black', 'white']);
  });

  it('is known by aliases with a $, and not misled by a price', async () => {
    const note = { type: 'text', value: '$price' };
    expect(await readCleanly({ core: colors({ link: '$ink' }), light, dark })).to.eql(BOTH);
    expect(await readCleanly({ global: { note } })).to.eql({ default: { note: '$price' } });
  });

  it('is not what a token file with a broken alias is taken for', async () => {
    const file = { color: colors({ ink: 'black' }), button: colors({ color: '{color.typo}' }) };
    const themes = await themesFromTokens(file, { onError() {} });
    expect(themes.default.vars).to.eql({ 'color-ink': 'black' });
  });
});
