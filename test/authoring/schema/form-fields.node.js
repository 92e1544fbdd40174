import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { createThemes } from 'theme-provider-element/brand';
import * as presets from 'theme-provider-element/libraries';
import { brandSchema, checkTheme } from 'theme-provider-element/schema';

/** The value that is let through, or the end of the message about it. */
function outcome(value, rule) {
  const { tokens, problems } = checkTheme({ a: value }, { a: rule });
  if (problems.length) return problems[0].message.slice(`Token "a": "${value}" `.length);
  assert.deepEqual(checkTheme(tokens, { a: rule }), { tokens, problems: [] });
  return tokens.a;
}

test('oneOf allows the listed values, in the spelling of the list', () => {
  const fonts = { syntax: '<font-family>', oneOf: ['Inter, serif', 'Open Sans'] };
  assert.equal(outcome('“open sans”', fonts), '"Open Sans"');
  assert.equal(outcome('inter,serif', fonts), 'Inter, serif');
  assert.equal(outcome('Arial', fonts), 'is not one of Inter, serif | "Open Sans"');
  const weights = { syntax: '<integer>', oneOf: [400, 700] };
  assert.equal(outcome(700, weights), '700');
  assert.equal(outcome('bold', weights), 'does not fit <integer>; write it like 400');
});

test('base resolves relative addresses, and lets no other origin in', () => {
  const rule = { syntax: '<url> | <color> | none', base: 'https://cdn.example.com/acme/' };
  for (const [value, expected] of [
    ['logo.png', 'url("https://cdn.example.com/acme/logo.png")'],
    ['/a', 'url("https://cdn.example.com/a")'],
    ['url("my logo")', 'url("https://cdn.example.com/acme/my%20logo")'],
    ['none', 'none'],
    ['red', 'red'],
    ['rgb(0 0 0/0.5)', 'rgb(0 0 0/0.5)'],
  ]) {
    assert.equal(outcome(value, rule), expected);
  }
  assert.match(outcome('noen', rule), /did you mean none\?$/);
  assert.match(
    outcome('cdn.example.com/a.png', rule),
    /mean url\("https:\/\/cdn.example.com\/a.png"\)/,
  );
  for (const value of ['//other.example/a.png', '\\\\other.example/a.png', 'url(data:,a)']) {
    assert.match(outcome(value, rule), /^is not an address on https:\/\/cdn.example.com/, value);
  }
});

test('a value that its quotes would make too long for a second check is refused', () => {
  const { problems } = checkTheme({ font: Array(600).fill('_a').join() }, brandSchema);
  assert.match(problems[0].message, /is longer than 2048 characters$/);
});

test('a mistake in one of these fields throws, and names it', () => {
  for (const [rule, cause] of [
    [{ syntax: '<length>', oneOf: [] }, /a list of values in oneOf/],
    [{ syntax: '<length>', oneOf: ['red'] }, /"red" in oneOf, which does not fit <length>/],
    [{ syntax: '<length>', oneOf: ['1px'], default: '2px' }, /a default that is not one of 1px/],
    [{ syntax: '<url>', base: '/logos/' }, /the base "\/logos\/"/],
    [{ syntax: '<color>', base: 'https://example.com' }, /only a <url>/],
    [{ syntax: '<color>', minAlpha: 50 }, /from 0 to 1/],
    [{ syntax: '<color>', label: {} }, /not text/],
  ]) {
    assert.throws(() => checkTheme({}, { a: rule }), cause);
  }
});

test('brandSchema refuses a nearly transparent brand with the cause, and a plain colour does not', () => {
  for (const color of ['transparent', '#c210', 'rgb(255 0 0 / 10%)']) {
    assert.equal(
      outcome(color, brandSchema.brand),
      'is too transparent: it must be at least 50% opaque',
    );
    assert.equal(outcome(color, '<color>'), color);
  }
  assert.equal(outcome('#c2185bcc', brandSchema.brand), '#c2185bcc');
});

test('whatever passes brandSchema is taken by createThemes and by every preset', () => {
  const odd = [
    ...['1e1px', '+4px', '-0px', '4Q', '0dvh', '1e-7px', '0', 'calc(1rem - 2px)'].map((radius) => ({
      radius,
    })),
    ...["O'Neil Sans", '3270 Mono', 'default', Array(300).fill('_a').join()].map((font) => ({
      font,
    })),
  ];
  for (const settings of odd) {
    const { tokens, problems } = checkTheme(settings, brandSchema);
    assert.deepEqual(problems, []);
    for (const make of [createThemes, ...Object.values(presets)]) {
      assert.doesNotMatch(JSON.stringify(make(tokens)), /NaN|undefined/);
    }
  }
  const textOf = (...units) =>
    fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength: 5 });
  const typed = fc.record({
    radius: fc
      .tuple(textOf(...'0012.e+-'), fc.constantFrom('', 'px', 'REM', 'lh', 'cqw'))
      .map((each) => each.join('')),
    font: textOf(...`aé1 ,'"-.&_`),
  });
  fc.assert(
    fc.property(typed, (each) => !!createThemes(checkTheme(each, brandSchema).tokens)),
    { numRuns: 300 },
  );
});
