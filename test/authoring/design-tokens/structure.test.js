import { expect } from '@open-wc/testing';
import { fromDesignTokens } from '../../../src/entries/tokens.ts';

const token = ($value, $type) => ({ $value, $type });
const px = (value) => ({ value, unit: 'px' });
const numbered = (length, member, prefix = 'n') =>
  Object.fromEntries(Array.from({ length }, (_, index) => [prefix + index, member(index)]));
const reversed = (file) => Object.fromEntries(Object.entries(file).reverse());
const nested = (depth, inner) => (depth ? { a: nested(depth - 1, inner) } : inner);

function loads(title, file, theme) {
  it(title, () => {
    expect(fromDesignTokens(file)).to.eql(theme);
    expect(fromDesignTokens(reversed(file))).to.eql(theme);
  });
}

function refuses(title, file, code, message) {
  it(`refuses ${title}`, () => {
    expect(() => fromDesignTokens(file))
      .to.throw(message)
      .that.includes({ name: 'ThemeError', code });
  });
}

describe('design tokens: groups and names', () => {
  loads(
    'flattens paths, names $root after its group and skips metadata',
    {
      $schema: 'x',
      'brand colors': { $extensions: { x: token(0) }, $root: token(1), 'é/Dark': token(2) },
      empty: {},
      $root: token(3),
    },
    { 'brand-colors': '1', 'brand-colors-é-Dark': '2', root: '3' },
  );
  loads(
    "takes a type from the token, then its alias's target, then the nearest group",
    {
      a: { $type: 'fontWeight', b: { c: token('bold'), d: token('bold', 'x'), e: token('{f}') } },
      f: token('A B', 'fontFamily'),
    },
    { 'a-b-c': '700', 'a-b-d': 'bold', 'a-b-e': '"A B"', f: '"A B"' },
  );
  loads(
    'lets a token win over a part of the same name',
    { a: token({ width: '1px', style: 'solid', color: 'red' }, 'border'), 'a-color': token('tan') },
    { a: '1px solid red', 'a-width': '1px', 'a-style': 'solid', 'a-color': 'tan' },
  );

  it('reads text with a BOM, and treats __proto__ as any other name', () => {
    const theme = fromDesignTokens(
      '\ufeff{"__proto__": {"$value": 1}, "constructor": {"$value": "{__proto__}"}}',
    );
    expect(Object.entries(theme)).to.eql([
      ['__proto__', '1'],
      ['constructor', '1'],
    ]);
    expect(Object.getPrototypeOf(theme)).to.equal(Object.prototype);
  });

  it('leaves its input alone', () => {
    const file = { a: { x: token(px(1)) }, b: { $extends: '{a}', y: token('{b.x}') } };
    const before = structuredClone(file);
    fromDesignTokens(file);
    expect(file).to.eql(before);
  });

  refuses('broken JSON', '{\n  "a": {},\n}', 'invalid-json', 'line 2');
  for (const file of [null, undefined, '[]', '1', token(1)]) {
    refuses(`${JSON.stringify(file)} as a file`, file, 'invalid-token', 'The file');
  }
  refuses('a bare value among tokens', { a: { b: 'red', c: token(1) } }, 'invalid-token', '"a.b"');
  refuses('a token with children', { a: { $value: 1, b: token(2) } }, 'invalid-token', '"a"');
  refuses('a $type that is not text', { a: token(1, {}) }, 'invalid-token', '"a"');
  refuses('a dot in a name', { a: { 0.5: token(1) } }, 'invalid-token', '"a.0.5"');
  refuses(
    'two paths with one name',
    { a: { b: token(1) }, 'a b': token(2) },
    'duplicate-token',
    '"a b" and "a.b" are both --a-b',
  );
  refuses('names equal but for --', { a: token(1), '--a': token(2) }, 'duplicate-token', '"--a"');
});

describe('design tokens: references', () => {
  loads(
    'follows aliases, whole and inside text',
    { a: token('{b}'), b: token('{c.$root}'), c: { $root: token(px(1)) }, d: token('$& {a} {b}') },
    { a: '1px', b: '1px', c: '1px', d: '$& 1px 1px' },
  );
  loads(
    'follows pointers to tokens, values and parts of values',
    {
      a: token(px(4), 'dimension'),
      b: { $ref: '#/a' },
      c: { $ref: '#/a/$value' },
      d: { $ref: '#/b/$value/value' },
      e: token({ value: { $ref: '#/c/$value/value' }, unit: 'rem' }),
      f: token({ $ref: '#/a/$type' }),
    },
    { a: '4px', b: '4px', c: '4px', d: '4', e: '4rem', f: 'dimension' },
  );
  loads(
    'decodes pointers',
    {
      'a/~1 b': token(1),
      '5%': token(2),
      c: { $ref: '#/a~1~01%20b' },
      d: { $ref: '#/5%/$value' },
    },
    { 'a-1-b': '1', '5-': '2', c: '1', d: '2' },
  );
  loads(
    'lets one part of a value use another',
    { a: token([0, { $ref: '#/a/$value/0' }, 1, 1], 'cubicBezier') },
    { a: 'cubic-bezier(0, 0, 1, 1)' },
  );
  loads(
    'takes shadows into a list of shadows',
    {
      $type: 'shadow',
      a: token([{ offsetX: 0, offsetY: 0, color: 'red' }]),
      b: token(['{a}', '{a}']),
    },
    { a: '0 0 0 0 red', b: '0 0 0 0 red, 0 0 0 0 red' },
  );

  const targets = { g: { t: token([0, 0, 1, 1], 'cubicBezier') } };
  for (const value of [
    '{nope}',
    '{g}',
    '{g.t.$value}',
    '{toString}',
    '1px {nope}',
    ...['#/g', '#/g/nope', '#/g/t/$value/4', '#/g/t/$value/length', 'b.json#/g/t', 7].map(
      ($ref) => ({ $ref }),
    ),
  ]) {
    const file = { ...targets, x: { y: token(value) } };
    refuses(JSON.stringify(value), file, 'missing-token', '"x.y" refers to');
  }
  refuses(
    'an alias of another type',
    { a: token('{b}', 'color'), b: token('1px', 'dimension') },
    'invalid-token',
    '"a" is a color but refers to a dimension',
  );
  refuses('a cycle', { a: token('{b}'), b: token('{a}') }, 'token-cycle', 'a → b → a');
  refuses('a cycle of pointers', { a: { $ref: '#/b' }, b: { $ref: '#/a' } }, 'token-cycle', '"a"');
  refuses('a pointer through itself', { a: token({ $ref: '#/a/$value/x' }) }, 'token-cycle', '"a');
  refuses('a part that is its whole', { a: token({ x: '{a}' }) }, 'token-cycle', '"a"');
});

describe('design tokens: $extends', () => {
  const base = { $type: 'fontWeight', x: token('bold'), in: { y: token(1), z: token(2) } };
  const baseTheme = { 'a-x': '700', 'a-in-y': '1', 'a-in-z': '2' };
  for (const link of [{ $extends: '{a}' }, { $extends: '#/a' }, { $ref: '#/a' }]) {
    loads(
      `merges deeply and inherits the type through ${JSON.stringify(link)}`,
      { a: base, b: { ...link, in: { z: token('thin') } }, c: token('{b.in.y}') },
      { ...baseTheme, 'b-x': '700', 'b-in-y': '1', 'b-in-z': '100', c: '1' },
    );
  }
  loads(
    'replaces a group with a token, and a token with a group',
    { a: base, b: { $extends: '{a}', x: { w: token(3) }, in: token(4) } },
    { ...baseTheme, 'b-x-w': '3', 'b-in': '4' },
  );
  loads(
    'extends an inherited sibling, and prefers the nearer base',
    {
      a: { p: { x: token(1) }, q: { x: token(2), y: token(3) } },
      b: { $extends: '{a}', q: { $extends: '{b.p}' } },
    },
    { 'a-p-x': '1', 'a-q-x': '2', 'a-q-y': '3', 'b-p-x': '1', 'b-q-x': '1', 'b-q-y': '3' },
  );
  loads(
    'keeps the type that an inherited token has where it is written',
    {
      a: { $type: 'fontWeight', b: { x: token('bold') } },
      c: { $type: 'color', $extends: '{a.b}' },
    },
    { 'a-b-x': '700', 'c-x': '700' },
  );

  refuses('a missing base', { a: { $extends: '{b}' } }, 'missing-token', '"a"');
  refuses('a token as a base', { a: { $extends: '{b}' }, b: token(1) }, 'missing-token', 'group');
  refuses(
    'a cycle',
    { a: { $extends: '{b}' }, b: { $extends: '{a}' } },
    'token-cycle',
    'a → b → a',
  );
  refuses('a parent as a base', { a: { b: { $extends: '{a}' } } }, 'token-cycle', 'a → a.b → a');
  refuses(
    'groups that would hold each other',
    { a: { x: { $extends: '{b}' } }, b: { y: { $extends: '{a}' } } },
    'token-cycle',
    'a → a.x → b → b.y → a',
  );
});

describe('design tokens: limits', () => {
  const chain = (links, link, end = token(1)) =>
    numbered(links + 1, (index) => (index ? link(`{n${index - 1}}`) : end));
  const extension = ($extends) => ({ $extends });

  it('allows what is just inside them', () => {
    expect(fromDesignTokens(chain(128, token)).n128).to.equal('1');
    expect(fromDesignTokens(reversed(chain(128, token))).n128).to.equal('1');
    expect(fromDesignTokens(chain(127, extension, { x: token(1) }))['n127-x']).to.equal('1');
    expect(Object.values(fromDesignTokens(nested(129, token(1))))).to.eql(['1']);
    expect(Object.keys(fromDesignTokens(numbered(20_000, token)))).to.have.length(20_000);
  });

  const circular = {};
  circular.a = circular;
  const twice = (base) => ({ a: extension(base), b: extension(base) });
  const FILES = {
    'a long chain': [chain(129, token), '128'],
    'a long chain, written backwards': [reversed(chain(9000, token)), '128'],
    'a long chain of $extends': [reversed(chain(9000, extension, {})), '128'],
    'deep groups': [nested(130, token(1)), '128'],
    'a deep value': [{ a: token(nested(2000, 1)) }, '128'],
    'deep values in a chain': [reversed(chain(100, (to) => token(nested(100, to)))), '128'],
    'an object that holds itself': [circular, '128'],
    'too many tokens': [numbered(20_001, token), '20,000'],
    'a long path': [{ ['a'.repeat(2001)]: token(1) }, '2,000'],
    '$extends that doubles': [chain(60, twice, { x: token(1) }), '40,000'],
    '$extends that doubles empty groups': [chain(60, twice, {}), '40,000'],
    'text that doubles': [chain(60, (to) => token(to + to)), '1 MB'],
    'a list that doubles': [chain(60, (to) => token([to, to], 'shadow'), token('0 0')), '1 MB'],
    'too much output': [
      { a: token('x'.repeat(1e6)), ...numbered(70, () => token('{a}')) },
      '64 MB',
    ],
  };
  for (const [title, [file, limit]] of Object.entries(FILES)) {
    refuses(title, file, 'limit', `limit of ${limit}`);
  }
});
