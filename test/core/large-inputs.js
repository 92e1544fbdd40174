/** Inputs at the limits, shared by the tests and the benchmark. */
export const MEGABYTE = 2 ** 20;

export const range = (length, make) => Array.from({ length }, (_, index) => make(index));
const tokens = (count, value) => Object.fromEntries(range(count, (n) => [`t${n}`, value(n)]));
const repeatTo = (size, text) => text.repeat(Math.floor((size - 64) / text.length));
const group = (depth) => (depth ? { a: group(depth - 1) } : 'red');

/** Each gives `[css, theme]`, and has the words that its error must hold. */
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
  'the name of a group': [
    () => ['', { ['x'.repeat(2000)]: { a: 0 } }],
    "The length of a token's name is over the limit of 2,000",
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

/** Has every kind of name and length that `isolate` or `native` rewrites in tokens. */
export const REWRITING_CSS = `@font-face{font-family:Own;src:local(Arial)}
  @counter-style dots{system:cyclic;symbols:"."}
  @property --own{syntax:"*";inherits:true}
  @keyframes spin{to{top:1rlh}}
  html{font-size:10px}
  p{font-family:var(--t0,Own);color:var(--color)}`;

const longValue = (start, text, end) => (scale) => ({
  t0: start + repeatTo((scale * MEGABYTE) / 10, text) + end,
});

/** Each takes a scale, and at 10 is at a limit. No `--t0` has anything to rewrite. */
export const largeThemes = {
  'a data URI': longValue('url(data:font/woff2;base64,', 'Ab1+', ')'),
  'a string': longValue('"', "'Own' 1rem ", '"'),
  digits: longValue('rem ', '1', ''),
  dashes: longValue('a', '-', ''),
  spaces: longValue('a', ' ', 'b'),
  sizes: longValue('', '1 a ', 'b'),
  'a font stack': longValue('', 'a b,', 'c'),
  'many tokens': (scale) => tokens(1999 * scale, (n) => (n ? `${n}rem Own, var(--t0)` : 'serif')),
};

const distinctThemes = (count, fields) =>
  Object.fromEntries(range(count, (n) => [`n${n}`, { ...fields, a: n }]));

/** Options for `renderTheme` that it cannot fit, each with the words that its error must hold. */
export const pastServerLimits = {
  'rules for the root': [
    () => ({ css: repeatTo(8 * MEGABYTE, 'html{top:0}') }),
    'The number of rules for a root is over the limit of 200,000',
  ],
  'rules that inherit': [
    () => ({ css: repeatTo(8 * MEGABYTE, 'a{color:inherit}'), isolate: true }),
    'The number of added rules is over the limit of 50,000',
  ],
  'rules for the root beside nearly a million others': [
    () => ({
      css: 'html,body{color:inherit;font:1em a}'.repeat(24_000) + 'a{top:0}'.repeat(940_000),
      native: true,
      isolate: true,
    }),
    'The number of added rules is over the limit',
  ],
  'lengths that grow when rewritten': [
    () => ({ theme: tokens(60, () => repeatTo(MEGABYTE, '1rem ')), isolate: true }),
    'Output is over the limit of 64 MB',
  ],
  'names that grow when renamed': [
    () => ({
      css: REWRITING_CSS,
      theme: tokens(60, () => repeatTo(MEGABYTE, 'Own,')),
      isolate: true,
    }),
    'Output is over the limit of 64 MB',
  ],
  'themes that extend one with many tokens': [
    () => ({
      themes: { base: tokens(20_000, () => '#fff'), ...distinctThemes(2000, { extends: 'base' }) },
      storageKey: 'theme',
    }),
    'in all themes is over the limit of 2,000,000',
  ],
  'themes that extend one with a long value': [
    () => ({
      themes: { base: { b: 'x'.repeat(MEGABYTE) }, ...distinctThemes(2000, { extends: 'base' }) },
      storageKey: 'theme',
    }),
    'Output is over the limit of 64 MB',
  ],
};
