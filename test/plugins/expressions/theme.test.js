import { expect } from '@open-wc/testing';
import { Theme, ThemeRegistry } from '../../../src/entries/expressions.ts';
import { newFolder, onCleanup, requestsFor, serve } from '../../support/helpers.js';

const IMAGE = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';
const NAMES = { namespace: 'shop', name: 'night' };
const completion = (theme) => new Promise((resolve) => theme.onComplete(resolve));

/** Stands in for downloading and decoding font files. */
function skipFontFiles() {
  const { load } = FontFace.prototype;
  FontFace.prototype.load = async function () {
    return this;
  };
  onCleanup(() => {
    FontFace.prototype.load = load;
    document.fonts.clear();
  });
}

describe('Theme', () => {
  it('adds and removes its own class only', () => {
    const theme = new Theme(NAMES);
    const element = Object.assign(document.createElement('div'), { className: 'mine' });
    theme.applyTo(element);
    expect(element.className).to.equal('mine shop-night');
    theme.removeFrom(element);
    expect(element.className).to.equal('mine');
  });

  it('needs a namespace and a name', () => {
    expect(() => new Theme({ name: 'night' }))
      .to.throw()
      .with.property('code', 'invalid-option');
  });

  it('gets a value by its path, or else its default', () => {
    ThemeRegistry.registerCascade('five', { gap: 4, ink: { b: 'tan' } });
    const data = { gap: 0, ink: { a: 'red' }, list: [1, 2], 'a.b': 3, map: new Map([['a', 4]]) };
    const theme = new Theme({ namespace: 'five', name: 'a', data });
    const paths = ['gap', 'ink.a', 'ink.b', 'list.1', 'a.b', 'map.a'];
    expect(paths.map((path) => theme.getValue(path))).to.eql([0, 'red', 'tan', 2, 3, 4]);
    for (const path of ['no.such', 'ink.a.length', 'constructor']) {
      expect(theme.getValue(path)).to.equal(undefined);
    }
  });

  it('sets a value by its path, adding groups', () => {
    const theme = new Theme({ ...NAMES, data: { ink: { a: 'red' }, list: [1, 2] } });
    for (const path of ['gap', 'ink.b', 'list.1', 'new.group.a']) theme.setValue(path, 9);
    expect(theme.data).to.eql({
      gap: 9,
      ink: { a: 'red', b: 9 },
      list: [1, 9],
      new: { group: { a: 9 } },
    });
    expect(() => theme.setValue('ink.a.dark', 9)).to.throw('"a" is not a group');
  });

  it('sets __proto__ and constructor as names', () => {
    const theme = new Theme(NAMES);
    theme.setValue('__proto__.leak', 1);
    theme.setValue('constructor.prototype.leak', 2);
    expect([theme.getValue('__proto__.leak'), {}.leak]).to.eql([1, undefined]);
  });

  it('gives its fonts', async () => {
    const url = `${newFolder()}/a.woff2`;
    const theme = new Theme({ ...NAMES, fonts: { Prose: url }, onError() {} });
    expect(theme.getFonts()).to.eql(new Map([['Prose', url]]));
    expect(new Theme(NAMES).getFonts()).to.equal(null);
    await completion(theme);
  });

  it('is complete at once with nothing to load', () => {
    let calls = 0;
    new Theme(NAMES).onComplete(() => calls++);
    expect(calls).to.equal(1);
  });

  it('is complete when its images have loaded', async () => {
    const preloadImages = [await serve('a.svg', IMAGE), await serve('b.svg', IMAGE)];
    const theme = new Theme({ ...NAMES, preloadImages });
    let calls = 0;
    theme.onComplete(() => calls++);
    expect(calls).to.equal(0);
    await completion(theme);
    expect(await Promise.all(preloadImages.map(requestsFor))).to.eql([1, 1]);
    theme.onComplete(() => calls++);
    expect(calls).to.equal(2);
  });

  it('adds its fonts to the page, given as a Map or an object', async () => {
    skipFontFiles();
    await completion(new Theme({ ...NAMES, fonts: new Map([['Headline', '/a.woff2']]) }));
    await completion(new Theme({ ...NAMES, fonts: { Prose: '/b.woff2' } }));
    const families = [...document.fonts].map(({ family }) => family.replaceAll('"', ''));
    expect(families).to.eql(['Headline', 'Prose']);
  });

  it('takes fonts with weights and styles, and hands them on to a provider', async () => {
    skipFontFiles();
    const files = [
      { src: '/c.woff2', weight: 700 },
      { src: '/d.woff2', style: 'italic' },
    ];
    const theme = new Theme({ ...NAMES, fonts: { Pair: files } });
    await completion(theme);
    expect([...document.fonts].map(({ weight, style }) => `${weight} ${style}`)).to.eql([
      '700 normal',
      'normal italic',
    ]);
    expect(theme.getFonts()).to.eql(new Map([['Pair', '/c.woff2']]));
    expect(theme.toThemeDefinition().fonts.get('Pair')).to.eql(files);
  });

  it('reports what fails to load, and still completes', async () => {
    const [font, image] = [`${newFolder()}/a.woff2`, `${newFolder()}/a.png`];
    const errors = [];
    const onError = ({ code, url }) => errors.push(`${code} ${url}`);
    await completion(
      new Theme({ ...NAMES, fonts: { Lost: font }, preloadImages: [image], onError }),
    );
    expect(errors).to.have.members([`asset-failed ${font}`, `asset-failed ${image}`]);
  });
});

describe('ThemeRegistry', () => {
  it('fills what the data lacks, group by group', () => {
    ThemeRegistry.registerCascade('one', {
      gap: 4,
      size: 15,
      font: 'serif',
      ink: { a: 'tan', b: 'tan' },
    });
    const { data } = new Theme({
      namespace: 'one',
      name: 'a',
      data: { gap: 0, size: null, ink: { a: 'red' } },
    });
    expect(ThemeRegistry.applyCascade('one', data)).to.equal(data);
    expect(data).to.eql({ gap: 0, size: 15, font: 'serif', ink: { a: 'red', b: 'tan' } });
    expect(ThemeRegistry.applyCascade('unregistered', {})).to.eql({});
  });

  it('prefers later defaults, and never changes them', () => {
    const later = { ink: { a: 'blue' } };
    ThemeRegistry.registerCascade('two', { ink: { a: 'red', b: 'red' } });
    ThemeRegistry.registerCascade('two', later);
    expect(ThemeRegistry.applyCascade('two', {})).to.eql({ ink: { a: 'blue', b: 'red' } });
    expect(later).to.eql({ ink: { a: 'blue' } });
  });

  it('lists and clears the defaults of one namespace, or of all', () => {
    for (const gap of [1, 2]) ThemeRegistry.registerCascade('six', { gap });
    ThemeRegistry.registerCascade('seven', { gap: 3 });
    expect(ThemeRegistry.getCascades('six')).to.eql([{ gap: 1 }, { gap: 2 }]);
    ThemeRegistry.clearCascades('six');
    expect(ThemeRegistry.getCascades('six')).to.equal(undefined);
    expect(ThemeRegistry.applyCascade('seven', {})).to.eql({ gap: 3 });
    ThemeRegistry.clearCascades();
    expect(ThemeRegistry.applyCascade('seven', {})).to.eql({});
  });

  it('treats __proto__ and constructor as names', () => {
    ThemeRegistry.registerCascade(
      'three',
      JSON.parse('{"__proto__": {"leak": 1}, "constructor": 2}'),
    );
    expect(Object.keys(ThemeRegistry.applyCascade('three', {}))).to.eql([
      '__proto__',
      'constructor',
    ]);
    expect({}.leak).to.equal(undefined);
  });

  it("reaches a Theme's definition without changing its data", () => {
    ThemeRegistry.registerCascade('four', { ink: { b: 2 } });
    const data = Object.freeze({ ink: Object.freeze({ a: 1 }) });
    const { vars } = new Theme({ namespace: 'four', name: 'a', data }).toThemeDefinition();
    expect(vars).to.eql({ ink: { a: 1, b: 2 } });
  });
});
