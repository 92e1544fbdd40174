// CSS custom properties as tokens, for the formats that hold those.
import { listIn, reach } from '../collections.js';
import { asText, type Source } from '../members.js';
import { QUOTED } from '../reader/css/terms.js';
import { VERBATIM } from '../reader/token-types.js';
import type { Reading, Warning } from '../reading.js';

/** Values by name, without the leading `--`. */
export type Variables = Map<string, unknown>;

const PART = String.raw`(?:-?[\d.]+(?:deg|%)?|var\(--[\w-]+\))`;
const CHANNELS = RegExp(String.raw`^${PART}(?:[,\s]+${PART}){2}(?:\s*/\s*${PART})?$`);
/** Before Tailwind 4, shadcn/ui wrote a colour as the inside of `hsl()`. */
const HSL_CHANNELS = /^(-?[\d.]+(deg)?|var\([^)]+\))([,\s]+[\d.]+%){2}(\s*\/|$)/;
/** Those of `oklch()`, as daisyUI 4 has them, or of `rgb()`. No flex factor has two digits. */
const OTHER_CHANNELS = /^[\d.]+%[^%]+$|^(?=.*\d\d)[\d\s,]+$/;
const FULL_COLOR = /^(#|(rgb|hsl|(ok)?l(ab|ch))a?\()/;
const ALIAS = /^var\(\s*--([\w-]+)\s*\)$/;
/** Such as `hsl(var(--ring) / 50%)`. Gives the function, the variable and the alpha. */
const USE =
  /\b(hsl|rgb|oklch)a?\(\s*var\(\s*--([\w-]+)\s*(?:,(?:[^()]|\([^()]*\)){0,80})?\)\s*(?:[,/]((?:[^()]|\([^()]*\)){1,80}))?\)/gi;

/** Tailwind's functions, and the variables of Sass and Less. */
const FOR_BUILD = /(?<![\w-])(theme|--theme|--alpha|--spacing)\(|[$@][a-z{]/;

/** The names that shadcn/ui has for colours. */
export const COLOR_NAME =
  /^(sidebar-)?(background|card|popover|primary|secondary|muted|accent|destructive|border|input|ring)$|^(sidebar|chart-\d+|color-.+|shadow-color)$|foreground$/;

const UNKNOWN_SPACE: Warning = {
  code: 'ambiguous-color',
  cause: 'Some colours are three numbers, with no colour space',
  cure: 'Write them inside rgb() or oklch(), or pass channels: true to keep them bare',
};

export const isHslChannels = (value: unknown): boolean =>
  typeof value === 'string' && CHANNELS.test(value) && HSL_CHANNELS.test(value);

/** The colour function that some CSS puts around each variable. */
export const spacesIn = (css: string): Map<string, string> =>
  new Map([...css.matchAll(USE)].map(([, space, name]) => [name!, space!.toLowerCase()]));

/** Makes colours of bare channels, and takes the function off their uses, which it would break. */
function withColors(
  variables: Variables,
  usedIn: Map<string, string>,
  reading: Reading,
): Variables {
  const texts = [...variables].filter(
    (entry): entry is [string, string] => typeof entry[1] === 'string',
  );
  const usedHere = spacesIn(texts.map(([, value]) => value).join());
  const result = new Map(variables);
  const colors = new Set<string>();
  const aliasesOf = new Map<string, string[]>();

  for (const [name, value] of texts) {
    const target = ALIAS.exec(value)?.[1];
    if (target) listIn(aliasesOf, target).push(name);
    const isHsl = isHslChannels(value);
    // A name such as `color-red-rgb` says that its channels are meant to be bare.
    const isBare = CHANNELS.test(value) && !/(^|-)(rgb|channels?)$/.test(name);
    if (FULL_COLOR.test(value)) colors.add(name);
    const isColor = isBare && COLOR_NAME.test(name);
    const space = isHsl ? 'hsl' : isColor && (usedHere.get(name) ?? usedIn.get(name));
    if (space) {
      result.set(name, `${space}(${value.replace(/[,\s]+/g, ' ')})`);
      colors.add(name);
    } else if (isColor || (isBare && OTHER_CHANNELS.test(value))) reading.note(UNKNOWN_SPACE, name);
  }
  const allColors = reach([...colors], (name) => aliasesOf.get(name) ?? []);

  for (const [name] of texts) {
    const css = (result.get(name) as string).replace(
      USE,
      (use, _, target: string, alpha?: string) => {
        if (!allColors.has(target)) return use;
        return alpha ? `rgb(from var(--${target}) r g b / ${alpha.trim()})` : `var(--${target})`;
      },
    );
    result.set(name, css);
  }
  return result;
}

/**
 * The tokens of one theme. It takes all the theme's variables, since one may use any other. `usedIn`
 * is from `spacesIn`. Without a type to be checked against, a variable is kept as it is written.
 */
export function tokensFrom(
  variables: Variables,
  reading: Reading,
  usedIn: Map<string, string>,
  typeOf: (name: string) => string | undefined = () => VERBATIM,
): Source {
  reading.spend(variables.size);
  const values = reading.keepsChannels ? variables : withColors(variables, usedIn, reading);
  const own = [...values].filter(([name, value]) => {
    const isForBuild = FOR_BUILD.test(asText(value).replace(QUOTED, ''));
    if (isForBuild) reading.leaveOut(name, 'values for Tailwind or Sass', 'Pass the built CSS');
    // Tailwind's `--font-sans: var(--font-sans)` passes on what the page sets.
    return !isForBuild && value !== `var(--${name})` && value !== 'initial';
  });
  return Object.fromEntries(
    own.map(([name, $value]) => {
      const isBare = typeof $value === 'string' && CHANNELS.test($value) && COLOR_NAME.test(name);
      return [name, { $value, $type: isBare ? VERBATIM : typeOf(name) }];
    }),
  );
}
