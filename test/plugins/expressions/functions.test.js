import { expect } from '@open-wc/testing';
import { RED, styleOf } from '../../support/helpers.js';
import { applyWith, renderWith, resultOf } from './helpers.js';

const THEME = {
  ink: '#204060',
  colors: { main: 'red', second: '#00f' },
  gap: 12,
  zero: 0,
  photo: 'pics/a (1).png',
};

const svgIn = (value) => {
  const bytes = Uint8Array.from(atob(/base64,([^"]*)"\)$/.exec(value)[1]), (c) => c.charCodeAt(0));
  return new TextDecoder().decode(bytes);
};

describe('built-in functions', () => {
  for (const [expression, expected] of [
    ['shop.colors.main', 'red'],
    ['url(shop.photo)', 'url("pics/a (1).png")'],
    [`url('a"b\\\\c')`, 'url("a\\22 b\\5c c")'],
    [`url('url(a.png)')`, 'url("a.png")'],
    ['toPx(shop.gap)', '12px'],
    ['toPx(shop.zero)', '0px'],
    ['toPx(-.5)', '-.5px'],
    ['toPx(2em)', '2em'],
    ['toRem(shop.gap)', '0.75rem'],
    ['toRem(shop.gap, 24)', '0.5rem'],
    ['toRem(10px, 30px)', '0.333333rem'],
    ['toRem(2rem, 10)', '3.2rem'],
    ['toRem(2rem, 10, 20)', '4rem'],
    ['toRem(50%)', '50%'],
    ['opacify(shop.ink, 0.25)', 'rgba(32, 64, 96, 0.25)'],
    ['opacify(rgba(1, 2, 3, 0.1), 50%)', 'rgba(1, 2, 3, 0.5)'],
    ['opacify(shop.ink, 1)', 'rgba(32, 64, 96, 1)'],
    ['tint(shop.ink, #ffffff, 0.2)', 'rgba(77, 102, 128, 1)'],
    ['tint(black, rgb(200 100 0), 50%)', 'rgba(100, 50, 0, 1)'],
    ['tint(#000, #fff)', 'rgba(128, 128, 128, 1)'],
    ['tint(#000, #fff, 0)', 'rgba(0, 0, 0, 1)'],
    ['invert(shop.ink)', 'rgba(223, 191, 159, 1)'],
    ['invert(opacify(shop.colors.main, .5))', 'rgba(0, 255, 255, 0.5)'],
    ['printf(%1 %2px dotted %3, 4, shop.gap, shop.ink)', '4 12px dotted #204060'],
    [`printf('%2, %1, %2 %3', '%2', $&)`, '$&, %2, $& %3'],
    ['printf(%10 %1, a, b, c, d, e, f, g, h, i, j)', 'j a'],
    ['printf(linear-gradient(%1, %2), shop.ink, tan)', 'linear-gradient(#204060, tan)'],
    ['printf(calc(100% - %1px), shop.gap)', 'calc(100% - 12px)'],
    ['rgba(shop.gap, 0, 0, 0.5)', 'rgba(12, 0, 0, 0.5)'],
    ['printf(%name% %value%)', 'top unchanged'],
    ['lighten(shop.colors.main, 10)', '#ff3333'],
    ['darken(shop.colors.main, 10%)', '#cc0000'],
    ['blacken(shop.ink, 50)', '#102030'],
    ['readable(#ccc, white)', '#767676'],
    ['readable(#ccc, white, 7)', '#595959'],
    ['toPx(shop.absent)', 'unchanged'],
    ['printf(%1 %2, shop.gap, invert(shop.absent))', 'unchanged'],
    ['shop.constructor', 'unchanged'],
  ]) {
    it(`${expression} gives ${expected}`, () => {
      const { value, codes } = resultOf(expression, THEME);
      expect([value, ...codes]).to.eql([expected]);
    });
  }

  for (const [expression, code] of [
    ['sparkle(shop.absent)', 'unknown-function'],
    ['sparkle(printf(%1, a))', 'unknown-function'],
    ['printf(%1, linear-gradeint(red, blue))', 'unknown-function'],
    ['constructor(1)', 'unknown-function'],
    ['invert(shop.gap)', 'invalid-color'],
    ['opacify(red, half)', 'invalid-amount'],
    ['toRem(4, 0)', 'invalid-amount'],
    ['opacify(red)', 'expression-failed'],
    ['toPx(1', 'expression-syntax'],
  ]) {
    it(`${expression} is reported as ${code}`, () => {
      const { value, codes } = resultOf(expression, THEME);
      expect([value, ...codes]).to.eql(['unchanged', code]);
    });
  }

  it('stops a value that grows without end', () => {
    const doubling = '/*![local(a, printf(%1%1, local(a)))]*/'.repeat(40);
    expect(() => renderWith(`/*![local(a, x)]*/${doubling}`))
      .to.throw()
      .with.property('code', 'limit');
  });
});

describe("CSS's own functions", () => {
  for (const call of [
    'linear-gradient(red, blue)',
    'repeating-conic-gradient(from 0deg, color-mix(in srgb, red, blue), tan 10%)',
    '-webkit-linear-gradient(top, red, blue)',
    'translateX(2px)',
    'cubic-bezier(0, 0, 1, 1)',
    'repeat(2, [a] minmax(0, 1fr))',
    'light-dark(red, lab(50% 0 0))',
    'counters(item, ".")',
    `path('M0,0 h1')`,
    'if(media(print): red; else: blue)',
    'sibling-index()',
    '--double(2px)',
  ]) {
    it(`${call} yields itself, alone or as an argument`, () => {
      for (const expression of [call, `printf(%1, ${call})`]) {
        const { value, codes } = resultOf(expression);
        expect([value, ...codes]).to.eql([call]);
      }
    });
  }

  it('evaluate their arguments', () => {
    const { p } = applyWith(
      `p { /*![linear-gradient(shop.colors.main, invert(shop.ink))]*/ background-image: none;
        /*![blur(shop.absent)]*/ filter: blur(1px) }`,
      THEME,
    );
    expect(styleOf(p, 'background-image')).to.equal(`linear-gradient(${RED}, rgb(223, 191, 159))`);
    expect(styleOf(p, 'filter')).to.equal('blur(1px)');
  });

  it('give way to a custom function', () => {
    expect(resultOf('scale(2)', {}, { functions: { scale: () => 8 } }).value).to.equal('8');
  });
});

describe('mapSvgColors', () => {
  const map = (svg, rest, theme) => resultOf(`mapSvgColors('${svg}', ${rest})`, theme);

  it('swaps all colours at once, in any letter case', () => {
    const { value } = map(
      '<g fill="#AA0000" stroke="#00bb00" color="#00C"/>',
      `'#aa0000|#00BB00|#00c', shop.a, shop.b, shop.c`,
      { a: '#00bb00', b: '#aa0000', c: 'currentColor' },
    );
    expect(svgIn(value)).to.equal('<g fill="#00bb00" stroke="#aa0000" color="currentColor"/>');
  });

  it('swaps whole colours only, and keeps other text', () => {
    const { value } = map(
      '<g a="#f00baa url(#f00) tangent é✓" b="#f00 tan rgb(1, 2, 3) red"/>',
      `'#f00 | tan | rgb(1,2,3) | red', A, B, C`,
    );
    expect(svgIn(value)).to.equal('<g a="#f00baa url(#f00) tangent é✓" b="A B C red"/>');
  });

  it('takes hex colours that lack their #', () => {
    const { value } = map(
      '<g fill="#FF0000" stroke="#0f0" style="stop-color: 0000ff"/>',
      'ff0000|0F0|#0000FF, shop.a, 123, tan',
      { a: 'AABBCC' },
    );
    expect(svgIn(value)).to.equal('<g fill="#AABBCC" stroke="#123" style="stop-color: tan"/>');
  });

  it('takes no number for a colour', () => {
    const { value } = map('<g x="0.000000" y="100" fill="#000000"/>', '000000|#100, red, tan');
    expect(svgIn(value)).to.equal('<g x="0.000000" y="100" fill="red"/>');
  });

  it('lets no markup in through a colour', () => {
    const { value, codes } = map('<g fill="red"/>', 'red, shop.a', { a: '""/><image/><g a=""' });
    expect([value, ...codes]).to.eql(['unchanged', 'invalid-color']);
  });

  it('gives an image that the browser draws, alone or inside url()', async () => {
    const svg =
      '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"><path d="M0,0h1v1H0" style="fill:#000;"/></svg>';
    const call = `mapSvgColors('${svg}', '#000', shop.ink)`;
    const { p } = applyWith(
      `p { /*![${call}]*/ background-image: none; /*![url(${call})]*/ list-style-image: none }`,
      THEME,
    );
    expect(styleOf(p, 'list-style-image')).to.equal(styleOf(p, 'background-image'));
    const image = new Image();
    image.src = styleOf(p, 'background-image').slice(5, -2);
    await image.decode();
    const context = document.createElement('canvas').getContext('2d');
    context.drawImage(image, 0, 0);
    expect([...context.getImageData(0, 0, 1, 1).data]).to.eql([32, 64, 96, 255]);
  });
});

describe('local and global', () => {
  it('reads back what was stored', () => {
    const { p } = applyWith(
      `p { /*![local(pale, tint(shop.ink, #fff, 0.2))]*/ /*![local(pale)]*/ background: none }`,
      THEME,
    );
    expect(styleOf(p, 'background-color')).to.equal('rgb(77, 102, 128)');
  });

  it('changes no declaration by storing', () => {
    expect(resultOf('local(a, 1)').value).to.equal('unchanged');
  });

  it('runs in source order, custom properties included', () => {
    const { css } = renderWith(`a{/*![local(n)]*/top:0;/*![local(n, 1)]*/}/*![local(m, 5)]*/
      b{/*![local(n)]*/--a:0;/*![local(n, 2)]*//*![local(n)]*/top:0;/*![local(m)]*/--b:0}`);
    expect(css).to.equal('a{top:0;}b{--a:1;top:2;--b:5}');
  });

  it('starts each render with no locals', () => {
    const { styler } = renderWith('a{/*![local(n)]*/top:0}/*![local(n, 1)]*/');
    expect(styler.render()).to.equal('a{top:0}');
  });

  it('shares a global between stylers, until it is set to nothing', () => {
    const setter = '/*![global(shared, shop.ink)]*/';
    expect(renderWith(setter, { ink: RED }).css).to.equal('');
    expect(resultOf('global(shared)').value).to.equal(RED);
    expect(resultOf('local(shared)').value).to.equal('unchanged');
    renderWith(setter, {});
    expect(resultOf('global(shared)').value).to.equal('unchanged');
  });
});

describe('a stored name between % signs', () => {
  const STORES = `/*![local(gap, 12px)]*/ /*![global(gap, 1px)]*/ /*![global(edge, 3px)]*/
    /*![local(my size, 2)]*/ /*![local(none, shop.absent)]*/ /*![local(1, one)]*/
    /*![local(name, mine)]*/ /*![local(value, mine)]*/ /*![local(quoted, '%later%')]*/
    /*![local(later, x)]*/`;

  for (const [expression, expected] of [
    ['%gap%', '12px'],
    ['printf(%1 %2, %gap%, %edge%)', '12px 3px'],
    ['toPx(%my size%)', '2px'],
    ['calc(100% - %gap% - 5%)', 'calc(100% - 12px - 5%)'],
    ['printf(%1 %gap% %1, 0)', '0 12px 0'],
    ['printf(%1%2, a, b)', 'ab'],
    ['%edge%%gap%', '3px12px'],
    [`url('a%20b%20c')`, 'url("a%20b%20c")'],
    ['%quoted%', '%later%'],
    ['%name% %value%', 'top unchanged'],
    ['0 %none%', 'unchanged'],
  ]) {
    it(`${expression} gives ${expected}`, () => {
      const { css, codes } = renderWith(`${STORES}a{/*![${expression}]*/top:unchanged}`);
      expect([css, ...codes]).to.eql([`a{top:${expected}}`]);
    });
  }

  it('cannot grow without end', () => {
    expect(() => renderWith(`/*![local(a, x)]*/${'/*![local(a, %a%%a%)]*/'.repeat(40)}`))
      .to.throw()
      .with.property('code', 'limit');
  });
});

describe('custom functions', () => {
  it('get the call, the theme, the source, the position and the arguments', () => {
    const calls = [];
    const spy = (...args) => calls.push(args) * 7;
    const source = 'a{/*![toPx(spy(shop.a.b, "x, y"))]*/--size:0}';
    expect(renderWith(source, { a: { b: 3 } }, { functions: { spy } }).css).to.equal(
      'a{--size:7px}',
    );
    const theme = { name: '', namespace: 'shop', data: { 'a-b': '3' } };
    expect(calls).to.eql([['spy(shop.a.b, "x, y")', theme, source, 2, ['3', 'x, y']]]);
  });

  it('replace built-in ones', () => {
    const functions = { darken: () => 'mine' };
    expect(resultOf('darken(red, 0.2)', {}, { functions }).value).to.equal('mine');
  });

  it('may yield nothing', () => {
    for (const result of [null, undefined, '', ' ']) {
      expect(resultOf('f()', {}, { functions: { f: () => result } }).value).to.equal('unchanged');
    }
  });

  it('are reported once, with their place, if they throw', () => {
    const cause = new Error('No luck');
    const fail = () => {
      throw cause;
    };
    const { errors } = renderWith('a {\n  --x:\n 1 /*![fail()]*/ 2 }', {}, { functions: { fail } });
    expect(errors).to.have.length(1);
    expect(errors[0]).to.include({ code: 'expression-failed', line: 3, column: 4, cause });
    expect(errors[0].message).to.contain('No luck');
  });
});
