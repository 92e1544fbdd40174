import { expect } from '@open-wc/testing';
import { Theme, ThemeRegistry } from '../../../src/entries/expressions.ts';
import { newFolder, onCleanup, requestsFor, serve } from '../../support/helpers.js';

const IMAGE = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';
const NAMES = { namespace: 'shop', name: 'night' };
const completion = (theme) => new Promise((resolve) => theme.onComplete(resolve));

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
    // Stands in for downloading and decoding a font file.
    const { load } = FontFace.prototype;
    FontFace.prototype.load = async function () {
      return this;
    };
    onCleanup(() => {
      FontFace.prototype.load = load;
      document.fonts.clear();
    });
    await completion(new Theme({ ...NAMES, fonts: new Map([['Headline', '/a.woff2']]) }));
    await completion(new Theme({ ...NAMES, fonts: { Prose: '/b.woff2' } }));
    const families = [...document.fonts].map(({ family }) => family.replaceAll('"', ''));
    expect(families).to.eql(['Headline', 'Prose']);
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
