/** Inputs at the limits, shared by the tests and the benchmark. Each is `[css, theme]`. */
export const MEGABYTE = 2 ** 20;

const range = (length, make) => Array.from({ length }, (_, index) => make(index));
const tokens = (count, value) => Object.fromEntries(range(count, (n) => [`t${n}`, value(n)]));
const repeatTo = (size, text) => text.repeat(Math.floor((size - 64) / text.length));
const group = (depth) => (depth ? { a: group(depth - 1) } : 'red');

/** Each with the words that its error must hold. */
export const pastLimits = {
  'CSS text': [() => [' '.repeat(8 * MEGABYTE + 1)], 'CSS text is over the limit of 8 MB'],
  blocks: [() => ['a{'.repeat(129)], 'Nesting is over the limit of 128 (line 1, column 259)'],
  'a million blocks': [() => ['a{'.repeat(MEGABYTE)], 'Nesting is over the limit of 128'],
  'empty rules': [
    () => ['a{}'.repeat(2.5 * MEGABYTE)],
    'The number of rules is over the limit of 1,000,000',
  ],
  brackets: [() => [`a{b:${'('.repeat(MEGABYTE)}`], 'Nesting is over the limit of 128'],
  'brackets in a token': [() => ['', { a: '('.repeat(200) }], 'Nesting is over the limit of 128'],
  'token groups': [() => ['', group(131)], 'Nesting of token groups is over the limit of 128'],
  'a chain of tokens': [
    () => ['', tokens(200, (n) => `var(--t${n + 1},0)`)],
    'A chain of tokens is over the limit of 128',
  ],
  'a chain of tokens, last first': [
    () => ['', tokens(200, (n) => (n ? `var(--t${n - 1})` : '0'))],
    'A chain of tokens is over the limit of 128',
  ],
  'the number of tokens': [
    () => ['', tokens(20_001, () => 0)],
    'The number of tokens is over the limit of 20,000',
  ],
  'one value': [() => ['', { a: 'x'.repeat(MEGABYTE + 1) }], 'Token "a" is over the limit of 1 MB'],
  'tokens that double': [
    () => ['', tokens(60, (n) => (n ? `var(--t${n - 1}) var(--t${n - 1})` : 'x'))],
    'is over the limit of 1 MB',
  ],
  'output of one value': [
    () => [`a{b:${'var(--a) '.repeat(5000)}}`, { a: 'x'.repeat(MEGABYTE) }],
    'Output is over the limit of 64 MB',
  ],
  'output of many rules': [
    () => ['a{b:var(--a)}'.repeat(5000), { a: 'x'.repeat(MEGABYTE) }],
    'Output is over the limit of 64 MB',
  ],
};

/** Each takes the size of its CSS, and has the start of its output. */
export const withinLimits = {
  'ordinary rules': [
    (size) => [repeatTo(size, '.a b{color:var(--a);top:0}'), { a: 'red' }],
    '.p .a b{color:red;top:0}',
  ],
  'short rules': [(size) => [repeatTo(size, '.a{top:0}')], '.p .a{top:0}.p .a{top:0}'],
  'one selector list': [(size) => [`${repeatTo(size, '.a,')}b{top:0}`], '.p .a, .p .a'],
  'a list of hosts': [
    (size) => [`${repeatTo(size, ':host(.a) b,')}b{top:0}`],
    '.p:is(*,:root).a b, .p',
  ],
  'deep brackets': [
    (size) => [`a{b:${repeatTo(size, '('.repeat(126) + ')'.repeat(126))}}`],
    '.p a{b:(((',
  ],
  'deep fallbacks': [
    (size) => [`a{b:${repeatTo(size, `${'var(--x,'.repeat(126)}0${')'.repeat(126)}`)}}`],
    '.p a{b:var(--x,var(--x,',
  ],
  'an unclosed string': [(size) => [`a{b:"${repeatTo(size, 'x\\"')}`], '.p a{b:"x\\"'],
  'an unclosed comment': [(size) => [`a{top:0}/*${repeatTo(size, '/* ')}`], '.p a{top:0}'],
  'invalid declarations': [(size) => [`a{${repeatTo(size, 'b;')}top:0}`], '.p a{top:0}'],
  'a chain of pruned custom properties': [
    (size) => [`a{${range(size / 32, (n) => `--c${n}:var(--c${n + 1});`).join('')}top:0}`],
    '.p a{top:0}',
  ],
  'a chain of kept custom properties': [
    (size) => [
      `a{${range(size / 32, (n) => `--c${n}:var(--c${n + 1});`).join('')}--c${size / 32}:var(--a)}`,
      { a: 0 },
    ],
    '.p a{--c0:var(--c1);',
  ],
};
