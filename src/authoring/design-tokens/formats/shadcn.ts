import { isObject } from '../../../core/entries.js';
import { SCHEMES } from '../../../core/scheme.js';
import { isCustomProperty } from '../../../core/syntax/nodes.js';
import { somePart } from '../input/written.js';
import { asText, isRecord, type Source } from '../members.js';
import { flatName } from '../names.js';
import { planOf, type Option, type Plan } from '../plan/plan.js';
import { COLOR_NAME, isHslChannels, tokensFrom } from '../plan/variables.js';
import { failDocument } from '../problems.js';
import { withoutEnding } from '../reader/css/terms.js';
import type { Reading } from '../reading.js';
import type { Format } from './format.js';

// A registry of shadcn/ui, one of its items, or an item's `cssVars` alone.

const TYPES: [RegExp, string][] = [
  [COLOR_NAME, 'color'],
  [/^font-(sans|serif|mono|heading)$/, 'fontFamily'],
  [/^radius(-\w+)?$/, 'borderRadius'],
];

const typeOf = (name: string): string | undefined => TYPES.find(([names]) => names.test(name))?.[1];

const isPart = (key: string): boolean => /^(theme|light|dark)$/.test(key);

const isCssVars = (value: unknown): value is Source =>
  isRecord(value) && Object.keys(value).every(isPart);

/** The variables of one scheme, with no `light` or `dark` around them. */
const isFlat = (value: unknown): value is Source =>
  isRecord(value) && !Object.values(value).some(isObject);

const isFlatChannels = (value: unknown): boolean =>
  isFlat(value) &&
  Object.entries(value).some(
    ([name, css]) => COLOR_NAME.test(flatName(name)) && isHslChannels(css),
  );

const isItem = (file: unknown): file is Source =>
  isRecord(file) &&
  (/^registry:/.test(asText(file.type)) || isCssVars(file.cssVars) || isFlatChannels(file.cssVars));

/** Only their channels tell these from any other plain values. */
const isLoneCssVars = (file: unknown): boolean =>
  isCssVars(file) &&
  Object.values(file).some((part) => isRecord(part) && Object.values(part).some(isHslChannels));

function itemsOf(file: unknown): Source[] | undefined {
  if (isItem(file)) return [file];
  if (isLoneCssVars(file) || isFlatChannels(file)) return [{ cssVars: file }];
  const list = isRecord(file) ? file.items : file;
  if (!Array.isArray(list)) return;
  const isRegistry = list.some(isItem) || /registry\.json$/.test(asText(Object(file).$schema));
  return isRegistry ? list.filter(isRecord) : undefined;
}

function variablesIn(cssVars: Source, part: string): [string, unknown][] {
  const variables = cssVars[part] ?? {};
  if (!isRecord(variables)) failDocument(`cssVars.${part} is not an object of variables`);
  return Object.entries(variables).map(([name, value]) => [
    flatName(name),
    typeof value === 'string' ? withoutEnding(value).trim() : value,
  ]);
}

/** As in its stylesheet, `light` is on the root, and so supplies what `dark` lacks. */
function themesOf(cssVars: Source, item: string, reading: Reading): Option[] {
  const sourcesOf = (variables: [string, unknown][]): Source[] => [
    tokensFrom(new Map(variables), reading, new Map(), typeOf),
  ];
  if (isFlat(cssVars) && !isCssVars(cssVars)) {
    return [{ name: item, sources: sourcesOf(variablesIn({ theme: cssVars }, 'theme')) }];
  }
  for (const key of Object.keys(cssVars)) {
    if (!isPart(key)) reading.leaveOut(key, 'parts of cssVars', 'Use "theme", "light" or "dark"');
  }
  const schemes = SCHEMES.filter((scheme) => scheme === 'light' || cssVars.dark);
  return schemes.map((scheme) => {
    const parts = [...new Set(['theme', 'light', scheme])];
    const sources = sourcesOf(parts.flatMap((part) => variablesIn(cssVars, part)));
    return { name: item ? `${item}-${scheme}` : scheme, scheme, sources };
  });
}

const hasVariables = (rule: Source): boolean => Object.keys(rule).some(isCustomProperty);

function read(file: Source, reading: Reading): Plan {
  const items = itemsOf(file)!;
  const themed = items.filter(({ cssVars }) => isRecord(cssVars));
  if (!themed.length) {
    failDocument(
      isItem(file)
        ? `The registry item "${asText(file.name)}" has no cssVars`
        : 'No item of the registry has cssVars. Pass the file of an item that is a theme',
    );
  }
  for (const { name } of items.filter(({ css }) => somePart(css, hasVariables))) {
    reading.leaveOut(asText(name), 'variables under "css"', 'Move them to "cssVars"');
  }
  for (const path of [file.include ?? []].flat()) {
    reading.leaveOut(asText(path), 'included registries', 'Read each of them by itself');
  }
  return planOf(
    themed.flatMap(({ name, cssVars }, index) => {
      const item = themed.length > 1 ? asText(name ?? index + 1) : '';
      return themesOf(cssVars as Source, item, reading);
    }),
  );
}

export const shadcn: Format = {
  recognises: (file) => itemsOf(file) !== undefined,
  read,
};
