import { classSelector } from '../../core/prefix/selector.js';
import { escapeName } from '../../core/syntax/characters.js';
import { colorOf, type Colors } from './colors.js';

export const channelsProperty = (key: string): string => `--${escapeName(key)}`;

/** A key's own opacity. It is apart from the channels so that a call can multiply it. */
export const alphaProperty = (key: string): string => `${channelsProperty(key)}--alpha`;

/** A rule for each palette. Light is first, so that any other class on the root overrides it. */
export function paletteRules(
  colors: Colors,
  classPrefix: string,
  declarationsFor: (name: string) => string,
): string {
  const rules = [...colors.keys()].map((name) => {
    const root = name === 'light' ? ':root, ' : '';
    return `${root}${classSelector(classPrefix + name)} {${declarationsFor(name)} }\n`;
  });
  return rules.join('');
}

/** The custom properties that hold one palette's colour for a key. */
export function declareColor(colors: Colors, name: string, key: string, hasAlpha: boolean): string {
  const color = colorOf(colors, name, key);
  if (!color) return '';
  const channels = [color.r, color.g, color.b].map(Math.round).join(', ');
  const alpha = hasAlpha ? ` ${alphaProperty(key)}: ${color.alpha};` : '';
  return ` ${channelsProperty(key)}: ${channels};${alpha}`;
}
