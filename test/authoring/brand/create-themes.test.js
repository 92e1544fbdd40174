import { expect } from '@open-wc/testing';
import { parseColor } from '../../../src/authoring/colors/color.ts';
import { createThemes } from '../../../src/entries/brand.ts';
import { mountNow, onCleanup, styleOf } from '../../support/helpers.js';

const rgb = (hex) => {
  const { r, g, b } = parseColor(hex);
  return `rgb(${[r, g, b].map(Math.round).join(', ')})`;
};

describe('createThemes', () => {
  it('gives the same 51 names in both schemes', () => {
    const { light, dark } = createThemes({ brand: 'teal' });
    expect(Object.keys(light)).to.have.length(51).and.eql(Object.keys(dark));
  });

  it('gives a radius and a font that a browser takes', () => {
    const RADII = [
      [12, '12px'],
      ['12', '12px'],
      [0, '0px'],
      [' .5REM ', '0.5rem'],
    ];
    for (const [radius, token] of RADII)
      expect(createThemes({ brand: 'teal', radius }).dark.radius).to.equal(token);
    const FONTS = [
      ['Noto Sans JP', 'Noto Sans JP'],
      ['"Open Sans",sans-serif', '"Open Sans", sans-serif'],
      ['Source Sans 3, -apple-system', '"Source Sans 3", -apple-system'],
      ['メイリオ', 'メイリオ'],
    ];
    for (const [font, token] of FONTS) {
      expect(createThemes({ brand: 'teal', font }).light.font).to.equal(token);
      expect(CSS.supports('font-family', token), token).to.equal(true);
    }
  });

  it('takes a blank option as not given', () => {
    const blank = { secondary: '', radius: null, font: ' ' };
    expect(createThemes({ brand: 'teal', ...blank })).to.eql(createThemes({ brand: 'teal' }));
  });

  it('reads the brand in any spelling', () => {
    for (const brand of ['Teal', '#00808080', 'hsl(180 100% 25.1%)', 'color(srgb 0 0.502 0.502)']) {
      expect(createThemes({ brand })).to.eql(createThemes({ brand: '#008080' }));
    }
  });

  it('keeps the hue of a brand outside sRGB', () => {
    const hueOf = (hex) => {
      const style = styleOf(mountNow(`<p id="p" style="color:oklch(from ${hex} l c h)">`).p);
      return parseFloat(style.split(' ')[2]);
    };
    for (const lightness of [0.3, 0.55, 0.85]) {
      for (let hue = 5; hue < 360; hue += 10) {
        const brand = `oklch(${lightness} 0.33 ${hue})`;
        for (const { primary } of Object.values(createThemes({ brand })))
          expect(hueOf(primary), brand).to.be.closeTo(hue, 4.05);
      }
    }
  });

  it('keeps a brand that rounding has put just outside sRGB', () => {
    expect(createThemes({ brand: 'oklch(0.452 0.314 264.05)' }).light.primary).to.equal('#0000ff');
  });

  it('tints the greys with the neutral, and leaves the primary alone', () => {
    const [grey, warm] = ['gray', 'tan'].map(
      (neutral) => createThemes({ brand: 'navy', neutral }).light,
    );
    expect(grey.border).to.match(/^#(..)\1\1$/);
    expect(parseColor(warm.border).r).to.be.above(parseColor(warm.border).b);
    expect([grey.primary, warm.primary]).to.eql(['#000080', '#000080']);
  });

  for (const [options, code, message] of [
    [undefined, 'invalid-option', 'A brand is required'],
    ['#ffcc00', 'invalid-option', 'A brand is required'],
    [
      { brand: 'ffcc00' },
      'invalid-color',
      'brand: "ffcc00" is not a colour; did you mean #ffcc00?',
    ],
    [{ brand: 'red', neutral: 'var(--x)' }, 'invalid-color', 'neutral: "var(--x)"'],
    [{ brand: 'red', contrast: 'AAA' }, 'invalid-option', 'contrast is "AAA"'],
    [{ brand: 'red', fill: true }, 'invalid-option', 'fill is "true", not "auto" or "brand"'],
    [{ brand: 'red', secondary: 'blurple' }, 'invalid-color', 'secondary: "blurple"'],
    ...['radius', 'font', 'fill'].map((name) => [
      { brand: 'red', [name]: { toString: 1 } },
      'invalid-option',
      name,
    ]),
    [{ brand: 'red', secondary: { toString: 1 } }, 'invalid-color', 'secondary: '],
    ...[-1, '-2px', '50%', 'big', '1px 2px', '1px;top:0', 'var(--x)', true, {}].map((radius) => [
      { brand: 'red', radius },
      'invalid-option',
      'radius: ',
    ]),
    ...[
      'a;top:0',
      'a}b{',
      'url(x)',
      'var(--x)',
      '"a',
      'a,,b',
      '</style>',
      'a\\',
      'inherit',
      12,
    ].map((font) => [{ brand: 'red', font }, 'invalid-option', 'font: ']),
  ]) {
    it(`refuses ${JSON.stringify(options)}`, () => {
      expect(() => createThemes(options))
        .to.throw(message)
        .that.includes({ code });
    });
  }

  it("has every sidebar token of shadcn's CSS", async () => {
    const css = await (await fetch('/node_modules/@rjsf/shadcn/dist/default.css')).text();
    const names = [...new Set(css.match(/(?<=--)sidebar[\w-]*(?=:oklch)/g))];
    expect(names).to.have.length(8);
    expect(createThemes({ brand: 'teal' }).dark).to.include.keys(names);
  });

  it("colours shadcn's CSS as it is", async () => {
    const frame = document.createElement('iframe');
    onCleanup(() => frame.remove());
    frame.srcdoc = '<link rel="stylesheet" href="/node_modules/@rjsf/shadcn/dist/default.css"><p>';
    await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
    const { documentElement: root, body } = frame.contentDocument;

    for (const [scheme, tokens] of Object.entries(createThemes({ brand: '#ffcc00' }))) {
      root.className = scheme;
      for (const [name, value] of Object.entries(tokens))
        root.style.setProperty(`--${name}`, value);
      for (const [prefix, property, names] of [
        ['bg', 'backgroundColor', 'background card popover primary secondary muted destructive'],
        ['text', 'color', 'foreground primary-foreground card-foreground muted-foreground'],
        ['border', 'borderTopColor', 'input primary'],
      ]) {
        for (const name of names.split(' ')) {
          body.firstChild.className = `${prefix}-${name}`;
          expect(getComputedStyle(body.firstChild)[property], name).to.equal(rgb(tokens[name]));
        }
      }
    }
  });
});
