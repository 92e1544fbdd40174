import { expect } from '@open-wc/testing';
import { checkTheme } from '../../../src/entries/schema.ts';

const RADIUS = { syntax: '<length>', min: 0, max: 24 };
const IMAGE = { syntax: '<url> | none', origins: ['https://cdn.example.com'] };
const LOGO = 'url("https://cdn.example.com/a.png")';

const check = (rule, value) => checkTheme({ t: value }, { t: rule });
const passesAs = (css) => ({ tokens: { t: css }, problems: [] });
const title = (rule, value) => `${JSON.stringify(value)} for ${rule.syntax ?? rule}`;

function takes(rule, property, pairs) {
  for (const [value, css] of pairs) {
    it(`takes ${title(rule, value)} as ${css}`, () => {
      expect(check(rule, value)).to.eql(passesAs(css));
      expect(check(rule, css)).to.eql(passesAs(css));
      expect(CSS.supports(property, css)).to.equal(true);
    });
  }
}

const advises = (phrase) => (rule, pairs) => {
  for (const [value, css] of pairs) {
    it(`refuses ${title(rule, value)}, and shows ${css}`, () => {
      const { tokens, problems } = check(rule, value);
      expect(tokens).to.eql({});
      expect(problems[0].message.split('; ').at(-1)).to.equal(phrase(css));
      expect(check(rule, css)).to.eql(passesAs(css));
    });
  }
};
const guesses = advises((css) => `did you mean ${css}?`);
const showsExample = advises((css) => `write it like ${css}`);

describe('checkTheme: the spelling of colours', () => {
  takes('<color>', 'color', [
    ['FF0000', '#ff0000'],
    ['f00', '#f00'],
    ['333', '#333'],
    [123456, '#123456'],
    ['0xFF0000', '#ff0000'],
    ['## f00', '#f00'],
    ['HEX #FF0000', '#ff0000'],
    ['FF 00 00', '#ff0000'],
    ['#10 20 30', '#102030'],
    ["'#f00',", '#f00'],
    ['#f00.', '#f00'],
    ['hsl(120 deg 100 % 50 %)', 'hsl(120deg 100% 50%)'],
    ['red;', 'red'],
    ['"#f00";', '#f00'],
    ['\u200b#f00', '#f00'],
    ['＃ｆｆ００００', '#ff0000'],
    ['Light Blue', 'lightblue'],
    ['rgb (1, 2, 3)', 'rgb(1, 2, 3)'],
    ['rgb(1%, 2, 3)', 'rgb(1% 2 3)'],
    ['oklch(0.5, 0.1, 9, 0.5)', 'oklch(0.5 0.1 9 / 0.5)'],
    ['hsl(120, 100, 50)', 'hsl(120 100 50)'],
    ['hsl(120°, 100%, 50%)', 'hsl(120deg, 100%, 50%)'],
  ]);
  takes('<color>#', '--list', [['FF0000, light blue', '#ff0000, lightblue']]);
  guesses('<color>', [
    ['500', '#500'],
    ['ff000080', '#ff000080'],
    ['0x802196F3', '#2196f380'],
    ['#ffOOOO', '#ff0000'],
    ['255, 0, 0', 'rgb(255 0 0)'],
    ['R255 G0 B0', 'rgb(255 0 0)'],
    ['222 47% 11%', 'hsl(222 47% 11%)'],
    ['rgb(1, 2, 3', 'rgb(1, 2, 3)'],
    ['rgb(1, 2, 3 / 0.5)', 'rgb(1 2 3 / 0.5)'],
    ['10 20 30', 'rgb(10 20 30)'],
    ['[255, 0, 0]', 'rgb(255 0 0)'],
    ['rgba(255; 0; 0; 0.5)', 'rgb(255 0 0 / 0.5)'],
    ['hsl 222° 47% 11%', 'hsl(222 47% 11%)'],
    ['0.2, 0.4, 0.6', 'rgb(51 102 153)'],
    ['0.5 0.1 200', 'oklch(0.5 0.1 200)'],
    ['Our red (#E50914)', '#e50914'],
    ['bleu', 'blue'],
    ['--brand: FF0000;', '#ff0000'],
    ['red !important', 'red'],
  ]);
  guesses('<length> | <color>', [['111', '111px']]);
  showsExample(
    '<color>',
    ['banana', '#ff000', 'hsl(120, 1, 0.5)', '300 0 0', ';', '#f00 #00f', '#f00 50%'].map(
      (value) => [value, '#2563eb'],
    ),
  );
});

describe('checkTheme: the spelling of numbers', () => {
  takes(RADIUS, 'border-radius', [
    ['12 px', '12px'],
    ['12\u00a0PX;', '12px'],
    ['12 pixels', '12px'],
    ['12.px', '12px'],
    ['12px,', '12px'],
    ['１２ｐｘ', '12px'],
    ['0,5 rem', '0.5rem'],
    ['0,125rem', '0.125rem'],
    ['calc(1 rem + 2 px)', '18px'],
  ]);
  takes('<length>+', 'margin', [['4 px −8 px', '4px -8px']]);
  takes('<time>#', 'transition-delay', [
    ['1 second, 20 msec', '1s, 20ms'],
    [0, '0ms'],
  ]);
  takes('<percentage>', 'width', [['50 %', '50%']]);
  takes('<angle>', 'rotate', [['90°', '90deg']]);
  takes('<integer>', 'order', [['3.0', '3']]);
  takes('<number>', 'line-height', [
    ['1,5', '1.5'],
    ['1.', '1'],
  ]);

  guesses(RADIUS, [
    [12, '12px'],
    [0.5, '0.5rem'],
    ['0.5em', '0.5rem'],
    ['4dp', '4px'],
    ['16pxx', '16px'],
    ['16px px', '16px'],
    ['16p', '16px'],
    ['0.5rme', '0.5rem'],
    ['4px * 2', '8px'],
  ]);
  guesses('<length>', [['1,000px', '1000px']]);
  guesses('<length>+', [
    ['4, 8', '4px 8px'],
    ['0,5rem 1rem', '0.5rem 1rem'],
  ]);
  guesses('<time>#', [
    [200, '200ms'],
    [0.2, '0.2s'],
    ['1s 2s', '1s, 2s'],
  ]);
  guesses('<percentage>', [[0.5, '50%']]);
  guesses('<number>', [['7%', '0.07']]);
  showsExample(RADIUS, [
    ['2s', '12px'],
    [90, '12px'],
    ['1 2 px', '12px'],
  ]);
  showsExample({ syntax: '<length>', max: 4 }, [['wide', '4px']]);
  showsExample('<length>+', [['""', '12px']]);

  it('guesses nothing for a text that nobody would type', () => {
    const [problem] = check('<length>+', '4 '.repeat(150)).problems;
    expect(problem.message).to.match(/; write it like 12px$/);
  });

  it('holds a respelled value to its bounds', () => {
    expect(check(RADIUS, '90 px').problems[0].message).to.equal(
      'Token "t": "90 px" is past the maximum, 24px',
    );
  });
});

describe('checkTheme: the spelling of fonts, keywords and addresses', () => {
  takes('<font-family>', 'font-family', [
    ['“Open Sans”, serif;', '"Open Sans", serif'],
    ['"Inter, serif"', 'Inter, serif'],
    ['Inter, Sans Serif', 'Inter, sans-serif'],
  ]);
  guesses('<font-family>', [
    ['font-family: Inter, serif;', 'Inter, serif'],
    ['Inter; serif', 'Inter, serif'],
    ['"Open Sans, serif', '"Open Sans", serif'],
  ]);
  takes('left | right', 'float', [['"Left";', 'left']]);
  takes(
    'wrap | wrap-reverse',
    'flex-wrap',
    ['Wrap Reverse', 'wrap_reverse', 'wrapReverse'].map((value) => [value, 'wrap-reverse']),
  );
  guesses('left | right', [['rihgt', 'right']]);
  takes(IMAGE, 'background-image', [
    [`${LOGO};`, LOGO],
    ['“https://cdn.example.com/a.png”', LOGO],
  ]);
  guesses(IMAGE, [
    ['cdn.example.com/a.png', LOGO],
    ['http://cdn.example.com/a.png', LOGO],
    ['url(/a.png)', LOGO],
    ['url (https://cdn.example.com/a.png)', LOGO],
    ['<https://cdn.example.com/a.png>', LOGO],
    ['https://cdn.example.com/a b.png', 'url("https://cdn.example.com/a%20b.png")'],
  ]);

  it('never takes an address for that of another file', () => {
    for (const file of ['2024–25.png', 'ａ.png', 'joe’s.png', 'a\u200db.png']) {
      expect(check(IMAGE, `url("https://cdn.example.com/${file}");`).tokens, file).to.eql({});
    }
  });

  it('neither takes nor suggests an address elsewhere, however it is spelled', () => {
    for (const value of [
      'other.test/a.png',
      '“https://other.test/a.png”',
      'ｕｒｌ（https://other.test/a.png）',
      'url(https://cdn.example.com＠other.test/a.png);',
      `${LOGO}；background：url(//other.test/a.png)`,
    ]) {
      const { tokens, problems } = check(IMAGE, value);
      expect(tokens, value).to.eql({});
      expect(problems[0].message, value).not.to.include('did you mean');
    }
  });
});
