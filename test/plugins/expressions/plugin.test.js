import { expect } from '@open-wc/testing';
import { expressions } from '../../../src/entries/expressions.ts';
import { BLACK, BLUE, GREEN, RED, styleOf } from '../../support/helpers.js';
import { applyWith, renderWith, resultOf } from './helpers.js';

describe('where an expression stands', () => {
  const THEME = { a: '7px', b: '9px', ink: 'red' };

  for (const [name, declarations, margin] of [
    ['before a declaration', '/*![shop.a]*/ margin: 1px 2px', '7px'],
    ['before an ordinary comment', '/*![shop.a]*/ /* why */ margin: 1px', '7px'],
    ['before only the next declaration', '/*![shop.a]*/ top: 0; margin: 1px', '1px'],
    ['at the start of a value', 'margin: /*![shop.a]*/ 1px 2px', '7px'],
    ['at the end of a value', 'margin: 1px 2px /*![shop.a]*/;', '7px'],
    ['as the value', 'margin:/*![shop.a]*/', '7px'],
    ['in the middle of a value', 'margin: 1px/*![shop.a]*/2px 3px', '1px 7px 3px'],
    ['before each component', 'margin: /*![shop.a]*/ 1px /*![shop.b]*/ 2px', '7px 9px'],
    ['beside one that yields nothing', 'margin: /*![shop.no]*/ 1px /*![shop.b]*/ 2px', '1px 9px'],
    ['inside a function', 'margin: calc(1px + max(/*![shop.a]*/ 2px, 3px))', '8px'],
    ['as an argument', 'margin: max(/*![shop.a]*/, 1px) min(8px, /*![shop.b]*/)', '7px 8px'],
    ['in a fallback', 'margin: var(--no, /*![shop.a]*/ 2px)', '7px'],
    ['beside var()', 'margin: var(--a) /*![shop.b]*/ var(--no)', '7px 9px'],
    ['beside a var() that prunes', 'margin: 5px; margin: var(--no) /*![shop.b]*/ 1px', '5px'],
    [
      'in a row, where the last to yield wins',
      '/*![shop.a]*//*![shop.b]*//*![shop.no]*/ margin: 0',
      '9px',
    ],
    ['with nothing to yield', '/*![shop.no]*/ margin: 1px var(--b)', '1px 9px'],
    [
      'with nothing to yield over a missing var()',
      'margin: 5px; /*![shop.no]*/ margin: var(--no)',
      '5px',
    ],
    ['before !important', '/*![shop.a]*/ margin: 1px ! IMPORTANT; margin: 2px', '7px'],
    ['inside an important value', 'margin: 0 /*![shop.a]*/ 1px !important; margin: 2px', '0px 7px'],
    ['after !important', 'margin: 1px !important /*![shop.a]*/; margin: 2px', '7px'],
    ['with %value%', '/*![printf(0 %value%)]*/ margin: var(--b) !important', '0px 9px'],
    [
      'with the %value% of a component',
      'margin: 0 /*![printf(calc(%value% * 2))]*/ 2px',
      '0px 4px',
    ],
    ['in nested rules', '@media all { & { /*![shop.a]*/ margin: 0 } }', '7px'],
    ['in an ordinary comment', '/*! [shop.a] */ /*[shop.a]*/ margin: 1px', '1px'],
  ]) {
    it(name, () => {
      const { p, errors } = applyWith(`p { ${declarations} }`, THEME);
      expect([styleOf(p, 'margin'), ...errors]).to.eql([margin]);
    });
  }

  it('not in a string', () => {
    const css = 'a{content:"/*![shop.a]*/" attr("/*![shop.a]*/")}';
    expect(renderWith(css, THEME).css).to.equal(css);
  });

  it('in a custom property that others use', () => {
    const { p } = applyWith(
      ':host { /*![shop.ink]*/ --text: blue } p { color: var(--text) }',
      THEME,
    );
    expect(styleOf(p)).to.equal(RED);
  });
});

describe('inPlace', () => {
  const THEME = { n: 7, a: '7px', unit: 'px', ink: 'red', hex: '00f' };
  const plugins = [expressions({ namespace: 'shop', inPlace: true })];
  const apply = (css, theme = THEME) => applyWith(css, theme, undefined, { plugins });

  for (const [declarations, property, expected] of [
    ['border: 3px solid /*![shop.ink]*/', 'border-top', `3px solid ${RED}`],
    ['border: /*![shop.a]*/ solid red', 'border-top', `7px solid ${RED}`],
    ['margin:/*![shop.n]*/px', 'margin', '7px'],
    ['margin: -/*![shop.n]*//*![shop.unit]*/ /*![shop.a]*/ 1px', 'margin', '-7px 7px 1px'],
    ['margin: calc(var(--a) + max(/*![shop.n]*/px, 1px))', 'margin', '14px'],
    ['color: #/*![shop.hex]*/', 'color', BLUE],
    ['margin: 0 /*![shop.n]*/px !important; margin: 1px', 'margin', '0px 7px'],
    ['--m: /*![shop.n]*/px; margin: var(--m)', 'margin', '7px'],
    ['margin: 1px/*![shop.no]*/2px /*![shop.a]*/', 'margin', '1px 2px 7px'],
    ['margin: 1px /*![shop.no]*/', 'margin', '1px'],
    ['/*![shop.a]*/ margin: 1px 2px', 'margin', '7px'],
  ]) {
    it(declarations, () => {
      const { p, errors } = apply(`p { ${declarations} }`);
      expect([styleOf(p, property), ...errors]).to.eql([expected]);
    });
  }

  it('checks what results spell together with their neighbours', () => {
    const css = 'p {\n--x: /*![shop.a]*//*![shop.b]*/(a "b)"); color: blue }';
    const { p, errors } = apply(css, { a: 'u', b: 'rl' });
    expect(styleOf(p)).to.equal(BLUE);
    expect(errors.map(({ code, line }) => [code, line])).to.eql([['unsafe-expression', 2]]);
  });
});

describe('paths', () => {
  for (const [path, expected] of [
    ['shop.list.0', 'red'],
    ['shop.list.1', 'rgb(1, 2, 3)'],
    ['shop.list.2', 'tan'],
    ['shop.list.3', 'given'],
    ['shop.list.9', 'unchanged'],
    ['toPx(shop.deep.sizes.1)', '0px'],
    ['shop.absent.0', 'unchanged'],
  ]) {
    it(`into an array: ${path} gives ${expected}`, () => {
      const list = ['red', 'rgb(1, 2, 3)', 'var(--ink)', 'blue'];
      const theme = { list, 'list-3': 'given', ink: 'tan', deep: { sizes: [4, 0] } };
      const { value, codes } = resultOf(path, theme);
      expect([value, ...codes]).to.eql([expected]);
    });
  }

  it('see tokens with their references resolved', () => {
    expect(resultOf('invert(shop.a)', { a: 'var(--b)', b: 'red' }).value).to.equal(
      'rgba(0, 255, 255, 1)',
    );
    expect(resultOf('shop.a', { a: 'var(--no)' }).value).to.equal('unchanged');
  });

  it('into another namespace are left alone', () => {
    const { value, codes } = resultOf('theirs(blog.ink)', { ink: 'red' });
    expect([value, ...codes]).to.eql(['unchanged']);
  });

  it('may start with any word if there is no namespace', () => {
    expect(resultOf('blog.ink', { ink: 'red' }, { namespace: undefined }).value).to.equal('red');
  });

  it('can be shared out between two plugins', () => {
    const { p } = applyWith(
      `p { /*![setRuleScope(div)]*/ /*![shop.a]*/ /*![blog.no]*/ color: tan; /*![blog.b]*/ fill: tan }`,
      { a: 'red', b: 'blue' },
      undefined,
      { plugins: [expressions({ namespace: 'shop' }), expressions({ namespace: 'blog' })] },
    );
    expect([styleOf(p), styleOf(p, 'fill')]).to.eql([RED, BLUE]);
  });

  it('give addresses relative to the page, while those as written are relative to the sheet', () => {
    const { p } = applyWith(
      'p { background-image: url(a.png), /*![url(shop.image)]*/ none }',
      { image: 'b.png' },
      undefined,
      { baseUrl: '/styles/' },
    );
    const images = styleOf(p, 'background-image');
    expect(images)
      .to.contain('/styles/a.png')
      .and.contain('b.png')
      .and.not.contain('/styles/b.png');
  });
});

describe('safety of results', () => {
  for (const value of ['red;}p{color:red', 'red !important', 'red /*', '"red', 'red\\', 'rgb(']) {
    it(`refuses ${value}`, () => {
      const css =
        'p { /*![shop.a]*/ color: green; /*![printf(%1, shop.a)]*/ fill: green; stroke: blue }';
      const { p, errors } = applyWith(css, { a: value });
      expect(['color', 'fill', 'stroke'].map((name) => styleOf(p, name))).to.eql([
        GREEN,
        GREEN,
        BLUE,
      ]);
      expect(errors.filter(({ code }) => code === 'unsafe-expression')).to.have.length(2);
    });
  }

  it('checks what is put together from safe pieces', () => {
    expect(resultOf('printf(%1%2, shop.a, shop.b)', { a: '/', b: '*' }).codes).to.eql([
      'unsafe-expression',
    ]);
  });

  it('keeps results from joining their neighbours', () => {
    const css =
      'p { --x: /*![shop.a]*/0/*![shop.b]*/,; --y: 0 /*![shop.c]*/"a"("a)"); color: blue }';
    const { p } = applyWith(css, { a: '/', b: '*', c: 'url' });
    expect(styleOf(p)).to.equal(BLUE);
  });

  it('makes any address safe with url()', () => {
    const { p } = applyWith('p { /*![url(shop.a)]*/ background: none; color: green }', {
      a: 'x");}p{color:red!important}\n/*',
    });
    expect(styleOf(p)).to.equal(GREEN);
    expect(styleOf(p, 'background-image')).to.match(/^url\(/);
  });

  it('reports at most 100 problems', () => {
    expect(renderWith('a{/*![no()]*/top:0}'.repeat(150)).errors).to.have.length(100);
  });
});

describe('setRuleScope', () => {
  const PAGE = `
    <div class="page"><div class="card themed"><p id="on"></p></div></div>
    <div class="page"><div class="themed"><div class="card"><p id="before"></p></div></div></div>
    <div class="page"><div class="card"><div class="themed"><p id="after"></p></div></div></div>
    <div class="card themed"><p id="pageless"></p></div>
    <div class="page"><div class="card"><p id="unthemed"></p></div></div>`;

  function matches(css) {
    const { container, errors } = applyWith(css, { ink: 'red' }, PAGE);
    const red = [...container.querySelectorAll('p')].filter(
      (p) => styleOf(p, 'outline-style') === 'solid',
    );
    return [...red.map(({ id }) => id), ...errors.map(({ code }) => code)];
  }

  for (const [selector, args, expected] of [
    ['.page .card p', '.card', ['on']],
    ['.page .card p', '.card, before', ['before']],
    ['.page .card p', `'.card', 'after'`, ['after']],
    ['.page > div.card > p', 'div.card', ['on']],
    ['.page > div.card > p', '.card, before', ['before']],
    ['.page > .card:not(a) > p', '.card, after', ['after']],
    ['.card p', '.card', ['on', 'pageless']],
    ['p', '.card', ['on', 'pageless']],
    ['p', '.card, after', ['after']],
    ['.card > p, #after', '.card', ['on', 'after', 'pageless']],
    ['.card-like p, .page.card p', 'card', []],
    ['body p', 'body, before', []],
    ['#on', '.card, sideways', ['on', 'expression-failed']],
    ['#on', '', ['on', 'expression-failed']],
  ]) {
    it(`(${args}) in ${selector}`, () => {
      expect(matches(`${selector} { /*![setRuleScope(${args})]*/ outline-style: solid }`)).to.eql(
        expected,
      );
    });
  }

  it('may stand before the rule', () => {
    expect(matches('/*![setRuleScope(.card, after)]*/ .card p { outline-style: solid }')).to.eql([
      'after',
    ]);
  });

  it('may stand in a nested rule', () => {
    expect(
      matches('.page .card { p { outline-style: solid; /*![setRuleScope(.card)]*/ } }'),
    ).to.eql(['on']);
  });

  it('changes one rule only', () => {
    const { on } = applyWith(
      '.card { /*![setRuleScope(.card)]*/ fill: red } .card { color: red }',
      {},
      PAGE,
    );
    expect([styleOf(on, 'fill'), styleOf(on)]).to.eql([RED, BLACK]);
  });
});
