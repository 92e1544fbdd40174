/* Random providers for the differential test. The same seed gives the same page. */

export const KEY = 'differential';

function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const chance = (odds) => next() < odds;
  const pick = (items) => items[Math.floor(next() * items.length)];
  const some = (items, odds) => items.filter(() => chance(odds));
  return { chance, pick, some };
}

const COLORS = ['#ff0000', '#00f', '#008000', 'teal', 'rgb(9, 9, 9)'];
const LENGTHS = ['1px', '2px', '3px', '0.25rem', '0.5em'];

/** The usual values of each token, and the odd ones. Each is valid wherever the CSS uses it. */
const TOKENS = {
  ink: [COLORS, ['var(--accent)', 'var(--gone)', 'inherit', 'var(--page, navy)', 'a;b']],
  accent: [COLORS, ['var(--line, olive)', 'currentcolor']],
  line: [COLORS, ['var(--accent-alpha_secondary)', 'var(--own)']],
  background: [COLORS, []],
  gap: [LENGTHS, ['var(--gap)', 'var(--wide)']],
  pad: [['calc(2 * var(--gap))', 'calc(1px + var(--gap, 5px))', '7px'], ['var(--gap)']],
  wide: [['1px', '9999px'], []],
  motion: [['glow', 'fade', 'none'], []],
  easing: [['linear', 'steps(2)'], []],
};

const RULES = [
  'p{color:var(--ink)}',
  'p{color:purple;color:var(--ink);padding-top:var(--pad);margin-top:var(--gap,6px);top:1px}',
  'b{color:var(--accent,var(--ink));background-color:var(--accent-alpha_secondary)}',
  'b{padding-top:4px}b{padding-top:calc(var(--gap) + var(--pad))}',
  'p::before{content:"";color:var(--line);margin-top:var(--gap)}',
  ':host{--own:var(--accent);background-color:var(--background)}i{color:maroon;color:var(--own)}',
  ':root{--line:silver;--gap:8px}i{border-top-color:var(--line)}',
  'i{--gap:11px;margin-top:var(--gap)}',
  'html{font-size:10px}i{padding-top:1rem}',
  '@media (min-width:var(--wide)){b{top:2px;border-top-color:var(--line)}}',
  '@layer base{p{border-top-color:var(--line);& b{margin-top:var(--pad)}}}',
  '@media (prefers-color-scheme:dark){i{top:3px}}',
  '.dark p,[data-density=v1] b{left:4px}',
  '@keyframes glow{from,to{outline-color:var(--ink)}}p{animation:glow 9s paused}',
  '@keyframes fade{from{left:var(--gap,9px)}to{left:90px}}b{animation:fade 8s -2s paused}',
  '@keyframes slide{from{left:0px;animation-timing-function:var(--easing)}to{left:80px}}' +
    'i{animation:slide 8s -2s paused}',
  '@keyframes glow{from,to{outline-color:tan}}b{animation:var(--motion) 9s paused}',
];

export const PROPERTIES = [
  ...['color', 'background-color', 'border-top-color', 'outline-color', 'color-scheme'],
  ...['padding-top', 'margin-top', 'top', 'left', 'font-size'],
];

/** The page's own CSS. It has values for two tokens' names, and reads the published tokens. */
export const PAGE_CSS = `:root{--page:gold;--gap:13px;--accent:pink}
  u{color:var(--ink,gray);background-color:var(--accent,gray);outline-color:var(--line,gray);
    padding-top:var(--pad,0px);margin-top:var(--gap,0px)}`;

export const CONTENT = '<p>Text <b>bold</b></p><i>italic</i><u>reads</u>';

const MEDIA = ['(min-width: 1px)', '(min-width: 9999px)', 'print, (width > 2px)'];

export function randomPage(seed) {
  const { chance, pick, some } = randomFrom(seed);
  const oddness = pick([0, 0, 0.2]);
  const valueOf = (name) => {
    const [usual, odd] = TOKENS[name];
    return pick(odd.length && chance(oddness) ? odd : usual);
  };
  const tokens = (odds, names = Object.keys(TOKENS)) =>
    Object.fromEntries(some(names, odds).map((name) => [name, valueOf(name)]));
  const maybe = (odds, options) => chance(odds) && options;

  const axes = {};
  for (const name of some(['brand', 'density', 'contrast'], pick([0, 0.6, 0.9]))) {
    const [names, odds] = [some(Object.keys(TOKENS), 0.25), pick([0.5, 1])];
    const value = () => ({
      vars: tokens(odds, names),
      ...maybe(0.2, { media: pick(MEDIA) }),
      ...maybe(0.15, { themes: { dark: tokens(0.5, names) } }),
    });
    axes[name] = {
      values: { v0: value(), v1: value(), ...maybe(0.4, { v2: value() }) },
      ...maybe(0.2, { default: 'v1' }),
      ...maybe(0.2, { attribute: `data-${name}` }),
    };
  }
  const fullness = pick([0.7, 1, 1]);
  const named = chance(0.9) && {
    light: tokens(fullness),
    dark: tokens(fullness),
    forest: { extends: 'dark', vars: tokens(0.3) },
  };
  const names = named ? Object.keys(named) : ['light', 'dark'];
  const axisNames = Object.keys(axes);
  const axisValue = (axis) => pick([...Object.keys(axes[axis].values), 'system']);
  const givenAxes = () =>
    Object.fromEntries(some(axisNames, 0.5).map((axis) => [axis, axisValue(axis)]));
  const css = (odds) => some(RULES, odds).join('');

  const global = chance(0.5);
  const outer = {
    css: css(pick([0.15, 0.5])),
    themes: axisNames.length ? { ...(named && { themes: named }), axes } : named || undefined,
    storageKey: KEY,
    global,
    ...maybe(0.25, { native: true }),
    ...maybe(0.2, { isolate: true }),
    ...maybe(0.2, { defaultTheme: pick(names) }),
    ...maybe(0.2, { schemeAttribute: 'class' }),
    ...maybe(0.1, { keep: ['line'] }),
    ...maybe(0.1, { varPrefix: 'x-' }),
    ...(global && maybe(0.2, { theme: pick(names) })),
    ...(global && maybe(0.3, { forcedTheme: pick(names) })),
    ...(global && maybe(0.15, { axes: givenAxes() })),
  };
  // Until the takeover, a forced theme also shows in an inner provider that has the page's key.
  const sharedKey = outer.forcedTheme ? `${KEY}-inner` : KEY;
  const inner = () => ({
    ...maybe(0.4, { css: css(0.2) }),
    ...maybe(0.4, { theme: pick([pick(names), tokens(0.3), 'system']) }),
    ...maybe(0.15, { themes: { dark: tokens(0.3) } }),
    ...maybe(0.3, { axes: givenAxes() }),
    ...maybe(0.1, { defaultTheme: pick(names) }),
    ...maybe(0.15, { storageKey: pick([sharedKey, `${KEY}-inner`]) }),
    ...maybe(0.1, { isolate: true }),
    ...maybe(0.1, { native: true }),
  });
  const providers = [outer, ...some([0, 1], 0.4).map(inner)];

  const stored = {};
  for (const key of [KEY, `${KEY}-inner`]) {
    if (chance(0.7)) stored[key] = pick([...names, 'system', 'gone']);
    for (const axis of some(axisNames, 0.6)) stored[`${key}:${axis}`] = axisValue(axis);
  }
  const step = () =>
    pick([
      ['setTheme', pick([...names, 'system'])],
      ...axisNames.map((axis) => ['setAxis', axis, axisValue(axis)]),
      ...(global ? [['force', pick([...names, undefined, undefined])]] : []),
    ]);
  return { providers, stored, steps: Array.from({ length: 6 }, step) };
}
