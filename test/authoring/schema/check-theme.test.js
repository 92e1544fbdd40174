import { expect } from '@open-wc/testing';
import { ThemeError } from '../../../src/entries/core.ts';
import { checkTheme } from '../../../src/entries/schema.ts';

const IMAGE = { syntax: '<url> | none', origins: ['https://cdn.example.com'] };
const RADIUS = { syntax: '<length> | <percentage>', min: 0, max: '24px' };

const check = (rule, value) => checkTheme({ t: value }, { t: rule });
const summary = ({ problems }) => problems.map(({ code, token }) => `${code} ${token}`);

function accepts(rule, property, values) {
  for (const [value, css = `${value}`] of values.map((each) => [each].flat())) {
    it(`lets ${value} through ${rule.syntax ?? rule}`, () => {
      expect(check(rule, value)).to.eql({ tokens: { t: css }, problems: [] });
      expect(CSS.supports(property, css)).to.equal(true);
    });
  }
}

function refuses(rule, values) {
  for (const value of values) {
    it(`keeps ${JSON.stringify(value).slice(0, 70)} from ${rule.syntax ?? rule}`, () => {
      const result = check(rule, value);
      expect([result.tokens, summary(result)]).to.eql([{}, ['invalid-token t']]);
    });
  }
}

describe('checkTheme: types', () => {
  accepts('<color>', 'color', ['#0af', 'Teal', 'rgba(0, 0, 0, .5)', 'oklch(0.5 0.1 9 / 50%)']);
  refuses('<color>', [
    '12px',
    'red blue',
    'red;top:0',
    'currentColor',
    'inherit',
    'var(--x)',
    'oklch(0.5 30deg 0.1)',
    'lch(50 1turn 30deg)',
    'blac\u212a',
    true,
  ]);
  accepts('<color>', 'color', ['lch(50 30 1turn )', 'oklch(0.5 0.1 30deg / 0.5)']);
  accepts('<length>', 'top', [0, '-1.5REM', '1e1px', 'calc(1rem + 2px)', 'clamp(1rem, 2vw, 3rem)']);
  refuses('<length>', [
    4,
    '4dp',
    '50%',
    '1s',
    '4px * 2',
    'calc(1px+2px)',
    'calc(1px + 2)',
    'calc(var(--x))',
    'calc(1px / 0)',
    `${'calc('.repeat(200)}1px${')'.repeat(200)}`,
  ]);
  accepts('<number>', 'opacity', [0.5, '1e-2']);
  refuses('<number>', ['1px', 'NaN', '0x10', '1e999']);
  accepts('<integer>', 'order', [3]);
  refuses('<integer>', [1.5]);
  accepts('<percentage>', 'width', ['50%']);
  accepts('<time>', 'transition-delay', ['0.2s', '200ms']);
  refuses('<time>', [200]);
  accepts('<angle>', 'rotate', ['1turn']);
  accepts('<length>+ | auto', 'margin', ['0 4px', ['AUTO', 'auto']]);
  refuses('<length>+ | auto', ['0 auto', 'none']);
  accepts('<time>#', 'transition-delay', [['1s,2s', '1s, 2s']]);
  accepts('<font-family>', 'font-family', [
    'Inter, sans-serif',
    ["Source Sans 3, 'Noto Sans'", '"Source Sans 3", "Noto Sans"'],
    ['游ゴシック', '"游ゴシック"'],
  ]);
  refuses('<font-family>', ['12px', 'inherit', '"a', 'a;b', 'var(--x)', ',', 'a'.repeat(3000)]);
});

describe('checkTheme: bounds', () => {
  accepts(RADIUS, 'border-radius', [0, '24px', '0.25in', '0rem', ['calc(2px * 4)', '8px']]);
  refuses(RADIUS, [
    '25px',
    '-1px',
    '1in',
    '19pt',
    '1e2px',
    '1.6rem',
    '1em',
    '1vw',
    '10%',
    'calc(20px + 20px)',
    'calc(1px * infinity)',
    'min(1px, 1em)',
    'calc(1.5rem + 1px)',
    'calc(1rem + 1vw)',
    'max(1px, 99px)',
    '2\\35 px',
  ]);
  accepts({ syntax: '<length>', min: 0 }, 'width', ['3rem']);
  refuses({ syntax: '<length>', min: 0 }, ['-3rem', 'calc(1px - 1rem)']);
  accepts({ syntax: '<time>', max: 500 }, 'transition-delay', ['0.5s']);
  refuses({ syntax: '<time>', max: 500 }, ['1s']);
  refuses({ syntax: '<number> | <length>', max: 2 }, [3, '2in']);
  refuses({ syntax: '<length>+', max: 8 }, ['1px 9px']);

  accepts({ syntax: '<time>', min: 2010, max: 2010 }, 'transition-delay', ['2.01s']);
  accepts({ syntax: '<length>', min: 0.00004, max: '0.3' }, 'width', [
    ['calc(0.1px + 0.2px)', '0.3px'],
    ['calc(0.00004px)', '0.00004px'],
  ]);
  accepts({ syntax: '<length>', min: -10 }, 'top', ['3rem']);
  refuses({ syntax: '<length>', min: -10 }, ['-0.1em', '-0.7rem']);
  refuses({ syntax: '<length>', max: '24' }, ['24.001px']);

  describe('a rem counts as 16px', () => {
    accepts(RADIUS, 'border-radius', [
      '0.5rem',
      '1.5REM',
      ['calc(0.25rem * 2)', '0.5rem'],
      ['calc(1rem + 2px)', '18px'],
      ['min(1px, 1rem)', '1px'],
      // As it is written, this would be huge on a page with a larger font.
      ['calc(1e3rem - 15990px)', '10px'],
    ]);
    const IN_REMS = { syntax: '<length>', min: '0.5rem', max: '2rem' };
    accepts(IN_REMS, 'top', ['8px', '32px', '12pt', '2rem']);
    refuses(IN_REMS, ['7px', '33px', '1in', '1em']);
  });

  it('says which bound, and why', () => {
    expect(check(RADIUS, '1in').problems[0].message).to.equal(
      'Token "t": "1in" is past the maximum, 24px',
    );
    expect(check(RADIUS, '1em').problems[0].message).to.include(
      'cannot be compared with the maximum',
    );
  });
});

describe('checkTheme: addresses', () => {
  const LOGO = 'url("https://cdn.example.com/a.png")';
  accepts(IMAGE, 'background-image', [
    'none',
    ...[LOGO, 'URL( https://CDN.example.com:443/a.png )', 'https://cdn.example.com/a.png'].map(
      (value) => [value, LOGO],
    ),
    [
      "url('https://cdn.example.com/\");}</style>')",
      'url("https://cdn.example.com/%22);%7D%3C/style%3E")',
    ],
  ]);
  refuses(IMAGE, [
    ...[
      ...[
        'https://cdn.example.com.other.test/',
        'https://cdn.example.com@other.test/',
        'https://xcdn.example.com/',
      ],
      ...[
        'http://cdn.example.com/',
        'https://cdn.example.com:8443/',
        'https://cdn.ex\u0430mple.com/',
        'https://me@cdn.example.com/',
      ],
      ...[
        'https://other.test\\\\@cdn.example.com/',
        'https://other.test\\2f @cdn.example.com/',
        'blob:https://cdn.example.com/a',
      ],
      ...['//other.test/a', '/a.png', 'data:image/png,a', 'javascript:void 0'],
    ].map((address) => `url("${address}")`),
    `${LOGO}, url(//other.test/a)`,
    `${LOGO} url(//other.test/a)`,
    `image-set(${LOGO} 1x, "//other.test/a" 2x)`,
  ]);

  const SPELLINGS = [
    'url(//other.test/a)',
    '\\75rl(//other.test/a)',
    '"//other.test/a"',
    'image-set("//other.test/a" 1x)',
    'var(--logo)',
    'red url(a)',
    'attr(src url)',
  ];
  for (const syntax of ['<color>', '<length>+', '<font-family>', '<number>#', 'a | b'])
    refuses(syntax, SPELLINGS);
});

describe('checkTheme: themes and schemas', () => {
  const SCHEMA = {
    'link-color': { syntax: '<color>', default: 'blue' },
    '--radius': '<length>',
    weight: { syntax: '<number>', default: 400 },
  };
  const DEFAULTS = { 'link-color': 'blue', weight: '400' };

  it('takes groups, Maps and JSON text, and leaves its input alone', () => {
    const theme = Object.freeze({ link: Object.freeze({ color: 'red' }), '--radius': '2px' });
    for (const input of [theme, new Map(Object.entries(theme)), JSON.stringify(theme)]) {
      expect(checkTheme(input, SCHEMA)).to.eql({
        tokens: { 'link-color': 'red', radius: '2px', weight: '400' },
        problems: [],
      });
    }
  });

  it('gives way to defaults, and suggests the nearest name', () => {
    const result = checkTheme({ 'link-color': '12px', raduis: '2px', weight: null }, SCHEMA);
    expect(result.tokens).to.eql(DEFAULTS);
    expect(summary(result)).to.eql(['invalid-token link-color', 'unknown-token raduis']);
    expect(result.problems[1])
      .to.be.instanceOf(ThemeError)
      .with.property('message')
      .that.includes('"radius"');
  });

  it('does not take the names of Object.prototype, or the fields of a named theme, as known', () => {
    const result = checkTheme(
      '{"__proto__": {"a": 1}, "constructor": 1, "fonts": {"A": "//b"}}',
      SCHEMA,
    );
    expect([result.tokens, result.problems.length]).to.eql([DEFAULTS, 3]);
  });

  const circular = {};
  circular.a = circular;
  for (const [theme, code] of [
    ['{"a":', 'invalid-json'],
    [7, 'invalid-theme'],
    [[1], 'invalid-theme'],
    [circular, 'limit'],
  ]) {
    it(`lists a theme that is ${code} as a problem`, () => {
      const { tokens, problems } = checkTheme(theme, SCHEMA);
      expect([tokens, problems.map((problem) => problem.code)]).to.eql([DEFAULTS, [code]]);
    });
  }

  it("trusts the site's own var() and url() as defaults", () => {
    expect(check({ ...IMAGE, default: 'url(/logo.png)' }).tokens).to.eql({ t: 'url(/logo.png)' });
    expect(check({ syntax: '<color>', default: 'var(--a)' }).tokens).to.eql({ t: 'var(--a)' });
  });

  for (const [rule, message] of [
    ['*', 'not a syntax that can be checked'],
    ['<image>', '"<image>"'],
    ['<url>', 'needs origins'],
    [{ ...IMAGE, origins: ['cdn.example.com'] }, 'not an origin'],
    [{ ...IMAGE, origins: ['https://cdn.example.com/logos/'] }, 'not an origin'],
    [{ syntax: '<color>', max: 1 }, 'bound "1"'],
    [{ syntax: '<length>', max: '1s' }, 'bound "1s"'],
    [{ syntax: '<length>', maximum: 1 }, '"maximum"'],
    [{ syntax: '<length>', max: 1, default: '2px' }, 'default that is past the maximum'],
    [{ syntax: '<length>', min: '1in', max: 9 }, 'min above its max'],
    [null, 'needs a syntax'],
  ]) {
    it(`throws for the rule ${JSON.stringify(rule)}`, () => {
      expect(() => check(rule))
        .to.throw(message)
        .that.includes({ code: 'invalid-option', token: 't' });
    });
  }
});
