import { expect } from '@open-wc/testing';
import { run } from '../table.js';

const valueOf = (name, theme, options) =>
  run(`p{b:var(--${name})}`, theme, options).output.slice(4, -1);

describe('tokens', () => {
  const shapes = [
    ['nested objects', 'color-bg', { color: { bg: 'red' } }, 'red'],
    ['a Map within a Map', 'a-b', new Map([['a', new Map([['b', 1]])]]), '1'],
    ['a list of pairs', 'a', [['a', 'red']], 'red'],
    ['an array value', 'font', { font: ['"A B"', 'serif'] }, '"A B", serif'],
    ['a key with dashes', 'a', { '--a': 'red' }, 'red'],
    ['__proto__', '__proto__', JSON.parse('{"__proto__":"red"}'), 'red'],
    ['constructor', 'constructor', { constructor: 'red' }, 'red'],
    ['replacement patterns', 'a', { a: '"$& $1"' }, '"$& $1"'],
    ['references', 'a', { a: 'calc(var(--b) * 2)', b: 'var(--c)', c: '1px' }, 'calc(1px * 2)'],
    ['a reference with a fallback', 'a', { a: 'var(--page, red)' }, 'var(--page, red)'],
  ];
  for (const [what, name, theme, expected] of shapes) {
    it(`reads ${what}`, () => expect(valueOf(name, theme)).to.equal(expected));
  }

  it('lets a value use a kept name or one that the CSS declares, and no other', () => {
    expect(valueOf('a', { a: 'var(--page)' }, { keep: ['page'] })).to.equal('var(--page)');
    expect(run('p{--own:1;b:var(--a)}', { a: 'var(--own)' }).output).to.equal(
      'p{--own:1;b:var(--own)}',
    );
    const { output, errors } = run('p{b:var(--a)}', { a: 'var(--page)' });
    expect(output).to.equal('');
    expect(errors[0]).to.include({ code: 'missing-token', token: 'a' });
  });

  it('reports a cycle once, and its tokens are missing', () => {
    const theme = { a: 'var(--b, 1)', b: 'var(--a, 2)', c: 'var(--a, 3)' };
    const { output, errors } = run('p{a:var(--a);b:var(--b);c:var(--c)}', theme);
    expect(output).to.equal('p{c:var(--a, 3)}');
    expect(errors.map(({ message }) => message)).to.eql(['Token "a" refers to itself: a → b → a']);
  });

  it('reports values that are not text', () => {
    expect(run('', { a: () => {}, b: NaN, c: [{}] }).codes).to.eql(Array(3).fill('invalid-token'));
  });

  it('refuses a theme of the wrong kind', () => {
    for (const theme of ['dark', 3, ['a']])
      expect(() => run('', theme)).to.throw('must be an object');
  });
});

describe('untrusted tokens', () => {
  const unsafe = [
    'red;}body{display:none',
    'red;',
    '}',
    'a{}',
    '({})',
    'red !important',
    'red!',
    '"open',
    "'a\nb'",
    '"a\rb"',
    'rgb(0',
    ')',
    '[)]',
    '/* open',
    'a */',
    'a\\',
    'a\\\nb',
    'url(a',
    'url(a"b)',
    'url(a b)',
    '\\75rl(a"b);}")',
    '<!--url(a"b);}")',
    'U+1url(a"b);}")',
  ];
  for (const value of unsafe) {
    it(`refuses ${JSON.stringify(value)}`, () => {
      const { output, errors } = run('p{top:0;b:var(--a)}', { a: value });
      expect(output).to.equal('p{top:0;}');
      expect(errors).to.have.length(1);
      expect(errors[0]).to.include({ code: 'unsafe-token', token: 'a' });
    });
  }

  for (const value of [
    '"a;b}!"',
    'url(data:image/png;base64,AA==)',
    'url("a;b{}")',
    '/* ; */ red',
    '1 / 2',
    '[full] 1fr',
    'a\\;b',
    'if(else: red;)',
  ]) {
    it(`accepts ${value}`, () => expect(valueOf('a', { a: value })).to.equal(value));
  }

  for (const name of ['a;b', 'a:b', 'a}', 'a"', 'a\\', 'a/*', 'a\nb', '']) {
    it(`refuses the name ${JSON.stringify(name)}`, () => {
      expect(run('', { [name]: 'red' }).codes).to.eql(['unsafe-token']);
    });
  }

  it('cannot open a comment together with the text beside it', () => {
    const { output } = run('p{a:calc(var(--a)*2);b:1/var(--b)}', { a: '1/', b: '*' });
    expect(output).not.to.include('/*');
  });
});
