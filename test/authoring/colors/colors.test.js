import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { formatColor, parseColor } from '../../../src/authoring/colors/color.ts';
import { blacken, contrast, darken, lighten, readable } from '../../../src/entries/colors.ts';

const anyHex = fc
  .integer({ min: 0, max: 0xffffff })
  .map((n) => `#${n.toString(16).padStart(6, 0)}`);

function painted(color) {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  return [...context.getImageData(0, 0, 1, 1).data];
}

describe('reading colours', () => {
  for (const [text, written] of [
    ['#C0F', '#cc00ff'],
    ['#0008', 'rgba(0, 0, 0, 0.533)'],
    ['#102030ff', '#102030'],
    ['  RebeccaPurple\n', '#663399'],
    ['transparent', 'rgba(0, 0, 0, 0)'],
    ['RGB(1,2,3)', '#010203'],
    ['rgba( 1 , 2 , 3 , .25 )', 'rgba(1, 2, 3, 0.25)'],
    ['rgb(100%, 50%, 0%)', '#ff8000'],
    ['rgb(1 2 3 / 40%)', 'rgba(1, 2, 3, 0.4)'],
    ['rgb(300 -4 none / 7)', '#ff0000'],
    ['hsla(240, 100%, 50%, 0.5)', 'rgba(0, 0, 255, 0.5)'],
    ['hsl(0.5turn 200% 50%)', '#00ffff'],
    ['color(srgb 0 none 0/50%)', 'rgba(0, 0, 0, 0.5)'],
    ['color(rec2020 1 1 1)', '#ffffff'],
    ['color(display-p3 0 1 0)', '#00ff00'],
    ['rgb(0 0 0 / none)', 'rgba(0, 0, 0, 0)'],
    ['oklch(100% 0 none / 0.5)', 'rgba(255, 255, 255, 0.5)'],
  ]) {
    it(`reads ${text.trim()}`, () => expect(formatColor(parseColor(text))).to.equal(written));
  }

  const SPACES = 'srgb srgb-linear display-p3 a98-rgb prophoto-rgb xyz xyz-d50 xyz-d65'.split(' ');
  for (const text of [
    ...['hsl(-75 40% 61%)', 'oklch(0.62 0.14 250)', 'oklch(71% 30% 40deg)', 'hwb(200 10% 30%)'],
    ...['hwb(0 80 80)', 'lab(52% 40 -30%)', 'LCH(60 40 0.4turn)', 'oklab(0.6 -0.1 0)'],
    ...SPACES.map((space) => `color(${space} 0.4 35% .3)`),
  ]) {
    it(`agrees with the browser on ${text}`, () => {
      const { r, g, b } = parseColor(text);
      const expected = painted(text);
      [r, g, b].forEach((channel, index) => expect(channel).to.be.closeTo(expected[index], 1));
    });
  }

  it('does not round channels', () => expect(parseColor('rgb(50% 0 0)').r).to.equal(127.5));

  for (const text of [
    ...['', 'fff', '#12345', 'bluish', 'constructor', 'currentColor', 'var(--x)', 'lab(1 2)'],
    ...['color(srgb 1 0)', 'color(cmyk 0 0 0)', 'color(constructor 0 0 0)', 'color(srgb 1 0 0 0)'],
    ...['rgb(1, 2)', 'rgb(1 2 3', 'rgb(1px 2 3)', 'rgb(1,2,3,4,5)', 'oklch(0.5 1e999 9)'],
    ...[undefined, null, 255],
  ]) {
    it(`refuses ${JSON.stringify(text)}`, () => {
      for (const use of [
        lighten,
        darken,
        blacken,
        (c) => contrast('red', c),
        (c) => readable(c, 'red'),
      ]) {
        expect(() => use(text))
          .to.throw()
          .with.property('code', 'invalid-color');
      }
    });
  }
});

describe('adjusting colours', () => {
  for (const [adjust, color, amount, result] of [
    [darken, '#fff', 5, '#f2f2f2'],
    [lighten, '#000', 40, '#666666'],
    [lighten, '#222', 5, '#2f2f2f'],
    [lighten, 'rgba(0,0,0,0.3)', 20, 'rgba(51, 51, 51, 0.3)'],
    [lighten, 'red', '25%', '#ff8080'],
    [lighten, 'red', 0, '#ff0000'],
    [lighten, 'red', 500, '#ffffff'],
    [darken, 'red', undefined, '#cc0000'],
    [darken, 'red', -10, '#ff3333'],
    [blacken, '#c86432', 50, '#643219'],
    [blacken, 'rgba(200, 100, 0, 0.4)', 25, 'rgba(150, 75, 0, 0.4)'],
    [blacken, 'white', 150, '#000000'],
  ]) {
    it(`${adjust.name}(${color}, ${amount}) is ${result}`, () => {
      expect(adjust(color, amount)).to.equal(result);
    });
  }

  it('changes no colour by an amount of 0', () => {
    fc.assert(fc.property(anyHex, (color) => void expect(lighten(color, 0)).to.equal(color)));
  });

  it('refuses an amount that is no number', () => {
    expect(() => darken('red', 'a bit'))
      .to.throw()
      .with.property('code', 'invalid-amount');
  });
});

describe('contrast', () => {
  it('gives the WCAG 2 ratio in either order', () => {
    expect(contrast('black', 'white')).to.be.closeTo(21, 1e-9);
    expect(contrast('teal', 'teal')).to.equal(1);
    expect(contrast('#767676', '#fff')).to.be.closeTo(4.54, 0.005);
    expect(contrast('#fff', '#00f')).to.be.closeTo(8.59, 0.005);
  });

  it('sees a translucent colour over what is behind it', () => {
    expect(contrast('rgba(0, 0, 0, 0.6)', '#fff')).to.be.closeTo(contrast('#666', '#fff'), 1e-9);
    expect(contrast('color(srgb 0 0 0 / 0.6)', 'white')).to.be.closeTo(5.74, 0.005);
    expect(contrast('#000', 'transparent')).to.be.closeTo(21, 1e-9);
  });
});

describe('readable', () => {
  it('keeps a colour that is readable already', () => {
    expect(readable('navy', 'white')).to.equal('#000080');
  });

  it('goes no further than it must', () => {
    expect(readable('#ccc', '#fff')).to.equal('#767676');
    expect(readable('#ccc', '#fff', 7)).to.equal('#595959');
    expect(readable('#111', '#000')).to.equal('#757575');
  });

  it('keeps the hue', () => {
    expect(readable('yellow', 'white')).to.equal('#7a7a00');
  });

  it('takes the nearer of lighter and darker', () => {
    expect(parseColor(readable('#888', '#777', 2)).r).to.be.above(0x88);
    expect(parseColor(readable('#666', '#777', 2)).r).to.be.below(0x66);
  });

  it('reaches 4.5 for any colour on any background', () => {
    fc.assert(
      fc.property(anyHex, anyHex, (color, background) => {
        expect(contrast(readable(color, background), background)).to.be.at.least(4.5);
      }),
      { numRuns: 500 },
    );
  });

  it('keeps alpha unless it stands in the way', () => {
    expect(readable('rgba(200, 200, 200, 0.9)', '#fff')).to.match(/, 0\.9\)$/);
    expect(readable('rgba(200, 200, 200, 0.1)', '#fff')).to.equal('#767676');
  });

  it('gives the better of black and white for a ratio out of reach', () => {
    expect(readable('red', '#999', 21)).to.equal('#000000');
    expect(readable('red', '#555', 21)).to.equal('#ffffff');
  });
});
