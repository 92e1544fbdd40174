import fc from 'fast-check';

const words = (text) => text.trim().split(/\s+/);
const oneOf = (text) => fc.constantFrom(...words(text));
const joined = (pieces, separator = '', maxLength = 4) =>
  fc.array(pieces, { minLength: 1, maxLength }).map((list) => list.join(separator));

/** Everything that changes a CSS tokenizer's state. */
const PUNCTUATION = [
  ...words(String.raw`{ } ( ) [ ] ; : , " ' \ /* */ / * ! @ # & + ~ > < - -- . 1 e % $& <!-- --> U+1
    url( URL( \75rl( u rl( \7d \7 \) var(--v) var(--w, !important 1rem 2em </style> é × a p html body :host :is( :not(`),
  ...[' ', ' ', '\n', '\r', '\f', '\t', '\0', '\u00a0', '\ud800', '\ufeff'],
];
const punctuation = fc.constantFrom(...PUNCTUATION);
const noise = fc.array(punctuation, { maxLength: 10 }).map((list) => list.join(''));

/** Text from `source`, with a few stretches replaced by punctuation. */
const mutated = (source) =>
  fc
    .tuple(
      source,
      fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.oneof(punctuation, fc.constant(''))), {
        maxLength: 3,
      }),
    )
    .map(([text, edits]) =>
      edits.reduce((result, [place, length, piece]) => {
        const at = place % (result.length + 1);
        return result.slice(0, at) + piece + result.slice(at + length);
      }, text),
    );

const compound =
  oneOf(String.raw`p * .a #b .a\,b [x="{,;"] p:hover :is(.a,p) :not(.a) html body :root :host :host(.a)
  :host-context(.a) :where(html,.a) :has(p) & &.a :not(&) :is(&,p) :scope`);
const complex = fc
  .tuple(
    compound,
    fc.array(fc.tuple(fc.constantFrom(' ', '>', ' + ', '~'), compound), { maxLength: 2 }),
  )
  .map((pieces) => pieces.flat(2).join(''));
const selectors = joined(complex, ', ', 2);
const value = joined(
  oneOf(String.raw`red 0 1px "};" '\'{' url(a;b}) url("a)") calc(1px*(2)) [a] \;`),
  ' ',
  3,
);
const declaration = fc
  .tuple(oneOf('color top content --x'), value)
  .map(([name, text]) => `${name}: ${text};`);
const condition = fc.constantFrom(
  '@media all',
  '@supports (top: 0)',
  '@layer a',
  '@scope (p)',
  '@scope',
);
const comment = fc.constantFrom('/* }{;" */', '\n');

export const validCss = fc.letrec((tie) => ({
  sheet: joined(
    fc.oneof(
      { maxDepth: 3 },
      tie('rule'),
      comment,
      fc.tuple(condition, tie('sheet')).map(([head, body]) => `${head} {${body}}`),
    ),
    '',
    3,
  ),
  rule: fc.tuple(selectors, tie('block')).map(([head, body]) => `${head} {${body}}`),
  block: joined(
    fc.oneof(
      { maxDepth: 3 },
      declaration,
      comment,
      tie('rule'),
      fc.tuple(condition, tie('block')).map(([head, body]) => `${head} {${body}}`),
    ),
    '',
    3,
  ),
})).sheet;

export const anyCss = fc.oneof(validCss, mutated(validCss), mutated(validCss), joined(noise));

export const tokenText = fc.oneof(
  noise,
  mutated(value),
  mutated(fc.constant('red;}p{z-index:7')),
  fc.string(),
);

const mediaText = fc.oneof(
  tokenText,
  mutated(fc.constantFrom('(width > 1px), print', 'not (a: b)', 'all{}p{top:0}')),
);

/** An axis in which every name and text may be anything. */
export const anyAxes = fc
  .tuple(tokenText, tokenText, tokenText, mediaText, fc.oneof(fc.constant('data-a'), tokenText))
  .map(([axis, value, text, media, attribute]) => ({
    [axis]: { attribute, values: { first: { v: 'red' }, [value]: { media, vars: { v: text } } } },
  }));

/** Text with the names and lengths that `isolate` and `native` rewrite. */
const rewritable = joined(
  fc.oneof(
    {
      weight: 4,
      arbitrary: oneOf(
        String.raw`Own "Own" dots spin var(--own) 1rem 2rlh , , 1px/2 url(a,Own) url("Own") data: \4f wn`,
      ),
    },
    punctuation,
  ),
  ' ',
);
const shortValue = fc.oneof(rewritable, mutated(rewritable), tokenText);
const longValue = fc
  .tuple(shortValue, shortValue, fc.integer({ min: 100, max: 1000 }), shortValue)
  .map(([start, middle, count, end]) => start + middle.repeat(count) + end);

/** A long value, up to 300 short ones, and a font of any name. */
export const largeTheme = fc
  .tuple(longValue, fc.array(shortValue, { minLength: 1 }), fc.nat(300), shortValue)
  .map(([v, values, count, family]) => ({
    vars: {
      v,
      ...Object.fromEntries(
        Array.from({ length: count }, (_, n) => [`t${n}`, values[n % values.length]]),
      ),
    },
    fonts: { [family || 'Own']: 'data:,' },
  }));

const repeatable = fc.oneof(
  { weight: 2, arbitrary: fc.constantFrom(...'aA10 -_.') },
  punctuation,
  oneOf(String.raw`a, a- a. 1. 1+ () [] "" /**/ \\ \a a( a{} {a} a:b; .a &.a a> Own, url(a) %1`),
  oneOf('a 1 1rem Own spin html deg , var(--w)').map((word) => `${word} `),
);
const surroundings = oneOf(`@ a@b @! "@" url(data:,@) rgb(@) rgb(1,2,@x) lch(@) calc(1@) #@x
  var(--w,@) [a="@"] :not(a@) /*@*/a {@} 1@rem`).map((text) => text.split('@'));

/** What comes before a run, the character or short text that it repeats, and what comes after it. */
export const run = fc
  .tuple(surroundings, repeatable)
  .map(([[before, after], unit]) => [before, unit, after]);

const address =
  oneOf(String.raw`https://a.test/x https://a.test.b.test/x https://a.test@b.test/x https://b.test\@a.test/
  https://b.test#@a.test //b.test/x /x http://a.test/x https://a.test:8/x blob:https://a.test/x data:,x https://a\2e test/\)`);
const wrapped = fc
  .tuple(
    oneOf(
      String.raw`@ url(@) url("@") URL('@') \75rl(@) image-set("@"1x) src("@") var(--v,url(@)) "@"`,
    ),
    address,
  )
  .map(([wrapper, text]) => wrapper.replace('@', () => text));
const amount = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 3 },
    oneOf('0 2 0.5 -3px 4px 24px 25px 0.2in 1in 1rem 9vw 50% 1e1px 1e39px infinity var(--v)'),
    fc
      .tuple(oneOf('calc min max clamp round abs'), joined(tie('any'), ', ', 3))
      .map(([name, list]) => `${name}(${list})`),
    fc
      .tuple(tie('any'), fc.constantFrom(' + ', ' - ', '*', ' / ', '-'), tie('any'))
      .map((pieces) => `calc(${pieces.join('')})`),
  ),
})).any;
const color =
  oneOf(`#0af red rgb(1,2,3) rgba(1%,2%,3%,.5) hsl(9,9%,9%) hwb(9deg_9%_9%) oklch(.5_.1_9/50%)
  lab(9_9_none) color(display-p3_1_0_0/.5) currentcolor`).map((text) => text.replaceAll('_', ' '));
const customerValue = fc.oneof(wrapped, amount, color, oneOf(`Inter,serif 'A_3',b none`));

const slip = fc.constantFrom(' ', ',', ';', '"', '“', '\u00a0', '\u200b', '（', '／', '°', '#', '');

/** A value as people type and paste it. */
const misspelled = fc
  .tuple(slip, customerValue, fc.nat(), fc.nat(1), slip, slip)
  .map(([before, text, place, length, inside, after]) => {
    const at = place % text.length;
    return before + text.slice(0, at) + inside + text.slice(at + length) + after;
  });

/** Values near enough to what a schema allows to get some way into its checks. */
export const customerText = fc.oneof(
  customerValue,
  mutated(customerValue),
  misspelled,
  joined(customerValue, ' ', 2),
);

const call = fc.letrec((tie) => ({
  argument: fc.oneof(
    { maxDepth: 3 },
    oneOf(`app.v app.w %value% %name% 0.5 50% #fff 'a,b)' %1%2 '%1(%2' '<svg/>' after`),
    tie('call'),
  ),
  call: fc
    .tuple(
      oneOf(
        'url toPx toRem opacify tint invert printf printf mapSvgColors local global lighten readable nope',
      ),
      joined(tie('argument'), ', '),
    )
    .map(([name, list]) => `${name}(${list})`),
})).argument;

/** A stylesheet is trusted, so an expression does not get to end its own comment. */
export const expression = fc
  .oneof(call, mutated(call), noise)
  .filter((text) => !text.includes('*/'));

/** Large inputs are slow, so a property that has them gets a part of the runs. */
export const runsFor = (name, runs) => (/large|long/.test(name) ? runs / 5 : runs);
