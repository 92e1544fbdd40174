import { wordsOf } from '../names.js';

/** What a number is for. A `plain number`, such as a weight or a count, never has a unit. */
export type Role = 'size' | 'font size' | 'line height' | 'time' | 'opacity' | 'plain number';

/** Each is tried on a word with the one before it. The pairs that outrank a lone word come first. */
const ROLES: [RegExp, Role][] = [
  [/\b(line ?(heights?|spacing)|leading)$/, 'line height'],
  [/\b((font|text) ?sizes?|sizes? (font|text))$/, 'font size'],
  [/\b((stroke|border|line) weights?|(letter|word) ?spacing|border ?(radius|width))$/, 'size'],
  [
    /\b(font width|(font)?weights?|alpha|z|z?index|layers?|order|count|columns|cols|rows|lines|span|ratios?|multiplier|factor|percent(age)?|grow|shrink|adjust|smoothing|angle|rotation)$/,
    'plain number',
  ],
  [/\bopacit(y|ies)$/, 'opacity'],
  [/\b(durations?|delays?)$/, 'time'],
  [
    /\b(spac(e|es|er|ers|ing|ings)|gaps?|gutters?|paddings?|margins?|insets?|offsets?|indent|tracking|radius|radii|rounded|rounding|corners?|siz(e|es|ing)|dimensions?|widths?|heights?|thickness|borders?|strokes?|blur|spread|breakpoints?|screens)$/,
    'size',
  ],
];

const TEXT_WORD = /^(fonts?|typography|typescale|headings?)$/;
/** A step of a type scale, as in `text/xl`. */
const TEXT_STEP = /^(text|font)( (x*[sl]|sm|md?|lg|base))$/;

/** What a token's path says that its number is for. The last word that tells decides. */
export function roleOf(path: string): Role | undefined {
  // `spacing.scale` is the factor between steps, where `spacing.scale.4` is one of them.
  // A `baseFontSize` is what sizes are divided by, to put them in `rem`.
  if (/(scale|base(px)?FontSize)$/i.test(path)) return 'plain number';
  const words = wordsOf(path);
  for (let index = words.length - 1; index >= 0; index--) {
    const pair = `${words[index - 1] ?? ''} ${words[index]}`;
    const role = ROLES.find(([pattern]) => pattern.test(pair))?.[1];
    if (!role) continue;
    const isOfText = words.some((word) => TEXT_WORD.test(word)) && /^sizes?$/.test(words[index]!);
    return isOfText && !words.includes('icon') ? 'font size' : role;
  }
  if (TEXT_STEP.test(words.slice(-2).join(' '))) return 'font size';
}
