import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { parseExpression } from '../../../src/plugins/expressions/parse-expression.ts';

function outline({ type, text, token, name, args }) {
  if (type === 'call') return [name, ...args.map(outline)];
  return type === 'path' ? { token } : text;
}

describe('parseExpression', () => {
  for (const [source, expected] of [
    [' shop.colors.main ', { token: 'colors-main' }],
    ['shop.größe.2', { token: 'größe-2' }],
    ['1.5rem', '1.5rem'],
    ['"shop.main"', 'shop.main'],
    ['f( )', ['f']],
    ['f(a,, b c)', ['f', 'a', '', 'b c']],
    ['f(g(shop.a, 1),\n h())', ['f', ['g', { token: 'a' }, '1'], ['h']]],
    [`f('a, (b]', "it's")`, ['f', 'a, (b]', "it's"]],
    [String.raw`f('a\'b\\', '\f101')`, ['f', "a'b\\", '\\f101']],
    ['f(0 0 g(1, 2), g(1) g(2), g(1) 0)', ['f', '0 0 g(1, 2)', 'g(1) g(2)', 'g(1) 0']],
    [`f("a" "b,c", [d=","])`, ['f', '"a" "b,c"', '[d=","]']],
  ]) {
    it(`reads ${source}`, () => expect(outline(parseExpression(source))).to.eql(expected));
  }

  for (const source of ['f(', 'f(a,', 'f(a))', 'a, b', 'f("a)', "'a\\"]) {
    it(`refuses ${source}`, () => {
      expect(() => parseExpression(source))
        .to.throw()
        .with.property('code', 'expression-syntax');
    });
  }

  it('stops at a depth of 128', () => {
    const nested = (depth) => `${'f('.repeat(depth)}${')'.repeat(depth)}`;
    expect(parseExpression(nested(128)).name).to.equal('f');
    for (const source of [nested(129), '('.repeat(1e6)]) {
      expect(() => parseExpression(source))
        .to.throw()
        .with.property('code', 'limit');
    }
  });

  it('reads long input', () => {
    expect(parseExpression(`f(${'a.b,'.repeat(200_000)}c)`).args).to.have.length(200_001);
    expect(parseExpression(`${' '.repeat(5e5)}${'()'.repeat(3e5)}`).text).to.have.length(6e5);
  });

  it('gives an expression or a syntax error for any input', () => {
    const source = fc.string({ unit: fc.constantFrom(...`ab.,()'"\\ %`), maxLength: 24 });
    fc.assert(
      fc.property(source, (text) => {
        let outcome;
        try {
          outcome = parseExpression(text).type;
        } catch (error) {
          outcome = error.code;
        }
        expect(outcome).to.be.oneOf(['text', 'path', 'call', 'expression-syntax']);
      }),
      { numRuns: 2000 },
    );
  });
});
