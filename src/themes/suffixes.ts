import { hash } from '../core/hash.js';
import { NAME_SUFFIX } from './isolation/names.js';
import type { TemplateInput } from './styler-for.js';

/** Stands for the end of keyframe names until the keyframes are rendered. */
export const KEYFRAME_SUFFIX = '\0keyframes';

/** What is added to names that the whole page shares. Each is empty where there is no need. */
export interface Suffixes {
  /** For keyframes that may hold tokens. */
  keyframes: string;
  /** For the names that `isolate` keeps apart. */
  names: string;
}

const DEFINES_NAME =
  /@(font-face|property|counter-style|function|font-palette-values|position-try)/i;

/**
 * Names go by what they stand for, so a switch that leaves a definition alone replays no animation
 * and loads no font, and the server comes to the same names as the element.
 */
export function suffixesFor(
  varying: string[],
  input: TemplateInput,
  hasKeyframes: boolean,
): Suffixes {
  const { levels, native, isolate, assets = [] } = input;
  const suffixOf = (pattern: RegExp, ...more: unknown[]): string =>
    `-${hash([...more, ...varying.filter((piece) => piece[0] === '@' && pattern.test(piece))].join())}`;
  const sources = (): string[] =>
    levels.flatMap(({ sheets }) => sheets.map((sheet) => sheet.textHash()));
  return {
    keyframes: hasKeyframes && !native ? suffixOf(/@(-\w+-)?keyframes/i) : '',
    names: isolate ? suffixOf(DEFINES_NAME, sources(), fontFiles(assets)) : '',
  };
}

/** Without the origin, which the server does not know. */
const fontFiles = (assets: NonNullable<TemplateInput['assets']>): string[] =>
  assets.map(([url]) => url.replace(/^\w+:\/\/[^/]*/, ''));

export function withSuffixes(text: string, { keyframes, names }: Suffixes): string {
  const named = names ? text.replaceAll(NAME_SUFFIX, names) : text;
  return keyframes ? named.replaceAll(KEYFRAME_SUFFIX, keyframes) : named;
}
