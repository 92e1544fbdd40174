import type { Asset } from '../core/asset.js';
import { entriesOf, isObject } from '../core/entries.js';
import { ThemeError, type Report } from '../core/errors.js';

/** The URL of a font file, alone or with the weight and the style that it has. */
type FontFile = string | { src: string; weight?: number | string; style?: string };

/** Font files by family. */
export type Fonts =
  | Readonly<Record<string, FontFile | readonly FontFile[]>>
  | ReadonlyMap<string, FontFile | readonly FontFile[]>;

/** What each key of a font file may hold, and how to say so. */
const FONT_KEYS: Record<string, [pattern: RegExp, wanted: string]> = {
  src: [/^(?!\[object )./s, 'a URL'],
  weight: [
    /^((normal|bold|1000|[1-9]\d{0,2}(\.\d+)?)( +|$)){0,2}$/i,
    'a number from 1 to 1000, or a range such as "100 900"',
  ],
  style: [
    /^(normal|italic|oblique( +-?(90|[1-8]?\d(\.\d+)?)deg){0,2})?$/i,
    'normal, italic or oblique',
  ],
};

/** Reads a theme's fonts and images. A font with a mistake is reported and left out. */
export function readAssets(
  { fonts, preloadImages }: { fonts?: unknown; preloadImages?: unknown },
  themeName: string,
  report: Report,
  baseUrl?: string,
): Asset[] {
  const resolve = (url: unknown): string =>
    URL.canParse(`${url}`, baseUrl) ? new URL(`${url}`, baseUrl).href : `${url}`;

  function readFont(family: string, file: unknown): Asset[] {
    const given = isObject(file) && !(file instanceof URL) ? file : { src: file };
    const text = (key: string): string => `${given[key] ?? ''}`.trim();
    const wrong = Object.keys({ ...given, ...FONT_KEYS }).find(
      (key) => !FONT_KEYS[key]?.[0]?.test(text(key)),
    );
    if (!wrong) return [[resolve(given.src), family, text('weight'), text('style')]];
    const cure = FONT_KEYS[wrong]?.[1] ?? 'only src, weight and style';
    const message = `The font "${family}" of "${themeName}" has the ${wrong} "${text(wrong)}": give ${cure}`;
    report(new ThemeError('invalid-theme', message, { url: baseUrl }));
    return [];
  }

  return [
    ...entriesOf(fonts ?? {}, `The fonts of "${themeName}"`).flatMap(([family, files]) =>
      [files].flat().flatMap((file) => readFont(family, file)),
    ),
    ...[preloadImages ?? []].flat().map((url): Asset => [resolve(url)]),
  ];
}
