import { asText, isRecord, type Source } from '../members.js';
import { flatName } from '../names.js';
import { failDocument } from '../problems.js';
import type { ThemePlan } from './plan.js';

/** Before Tailwind 4, shadcn/ui wrote a colour as the inside of `hsl()`. */
const HSL_CHANNELS = /^[\d.]+(deg)?([,\s]+[\d.]+%){2}(\s*\/\s*[\d.]+%?)?$/;

const TYPES: [RegExp, string][] = [
  [
    /^(sidebar-)?(background|card|popover|primary|secondary|muted|accent|destructive|border|input|ring)$|^(sidebar|chart-\d+|color-.+|shadow-color)$|foreground$/,
    'color',
  ],
  [/^font-(sans|serif|mono|heading)$/, 'fontFamily'],
  [/^radius(-\w+)?$/, 'borderRadius'],
];

export const isRegistryItem = (file: Source): boolean =>
  /^registry:/.test(asText(file.type)) ||
  (isRecord(file.cssVars) &&
    Object.keys(file.cssVars).every((key) => /^(theme|light|dark)$/.test(key)));

function toToken(name: string, value: unknown): Source {
  const isChannels = typeof value === 'string' && HSL_CHANNELS.test(value);
  return {
    $type: TYPES.find(([names]) => names.test(name))?.[1],
    $value: isChannels ? `hsl(${value.replace(/[,\s]+/g, ' ')})` : value,
  };
}

function toSource(cssVars: Source, part: string): Source {
  const variables = cssVars[part] ?? {};
  if (!isRecord(variables)) failDocument(`cssVars.${part} is not an object of variables`);
  return Object.fromEntries(
    Object.entries(variables).map(([name, value]) => [
      flatName(name),
      toToken(flatName(name), value),
    ]),
  );
}

/** As in its stylesheet, `light` is on the root, and so supplies what `dark` lacks. */
export function planRegistryItem({ cssVars, name }: Source): ThemePlan[] {
  if (!isRecord(cssVars)) failDocument(`The registry item "${asText(name)}" has no cssVars`);
  const root = [toSource(cssVars, 'theme'), toSource(cssVars, 'light')];
  const light = { choices: ['light'], sources: root };
  if (!cssVars.dark) return [light];
  return [light, { choices: ['dark'], sources: [...root, toSource(cssVars, 'dark')] }];
}
