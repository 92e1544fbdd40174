import { onePer } from '../core/cache.js';
import { fromJson, isObject } from '../core/entries.js';
import { ThemeError } from '../core/errors.js';
import { SCHEMES } from '../core/scheme.js';
import { createOverride, type Override, type OverrideValues } from './overrides.js';
import type { ShownTheme } from './resolve.js';

/** Returns the name, or throws if HTML cannot take it. */
export function checkAttributeName(name: string): string {
  if (/^[a-z_][\w.:-]*$/i.test(name)) return name;
  throw new ThemeError('invalid-option', `"${name}" is not an attribute's name`);
}

/** Splits an option such as `schemeAttribute`. */
export const attributeNames = (option?: string): string[] =>
  option?.match(/\S+/g)?.map(checkAttributeName) ?? [];

export interface AttributeOptions {
  /** Writes `light` or `dark` to these attributes, with spaces between them. `class` gets a class. */
  schemeAttribute?: string;
  /** Writes the theme's name to these attributes, in the same way. */
  themeAttribute?: string;
  /** What those two write for a name, as in `{ dark: 'sl-theme-dark' }`, or the same as JSON. */
  attributeValues?: Readonly<Record<string, string | undefined>> | string;
}

/** The text to write for each name that is not written as it is. */
export type AttributeValues = ReadonlyMap<string, string | undefined>;

export function readAttributeValues(option: AttributeOptions['attributeValues']): AttributeValues {
  const given = fromJson(option || {}, 'attributeValues');
  const entries = isObject(given) && !Array.isArray(given) && Object.entries(given);
  if (!entries || entries.some(([, text = '']) => typeof text !== 'string'))
    throw new ThemeError('invalid-option', 'attributeValues must give a text for each name');
  return new Map(entries as [string, string][]);
}

/** A name is one class, so its white space becomes a hyphen. A text from `texts` may hold several. */
export const classesFor = (name: string, texts?: AttributeValues): string[] =>
  (texts?.get(name) ?? name.replace(/\s/g, '-')).match(/\S+/g) ?? [];

/** Adds `value` under each of the attributes, in place of the other `values`. An empty one removes them. */
export function addAttributes(
  target: OverrideValues,
  attributes: string | undefined,
  value: string,
  [...values]: Iterable<string>,
  texts?: AttributeValues,
): void {
  for (const attribute of attributeNames(attributes)) {
    if (attribute !== 'class') target[attribute] = (texts?.get(value) ?? value) || null;
    else
      for (const each of [value, ...values])
        for (const name of classesFor(each, texts)) target[`.${name}`] ||= each === value;
  }
}

export function addThemeAttributes(
  target: OverrideValues,
  options: AttributeOptions,
  { scheme, resolvedTheme, themeSet }: ShownTheme,
): void {
  const texts = readAttributeValues(options.attributeValues);
  // A theme without a scheme takes away the one that a template or the first-paint script wrote.
  if (scheme || resolvedTheme)
    addAttributes(target, options.schemeAttribute, scheme ?? '', SCHEMES, texts);
  if (resolvedTheme)
    addAttributes(target, options.themeAttribute, resolvedTheme, themeSet.themes.keys(), texts);
}

/** This key stands for `color-scheme` in an element's `style`. No attribute can have the name. */
export const COLOR_SCHEME = ':color-scheme';

function read(element: Element, name: string): OverrideValues[string] {
  if (name === COLOR_SCHEME) return (element as HTMLElement).style.colorScheme;
  return name[0] === '.' ? element.classList.contains(name.slice(1)) : element.getAttribute(name);
}

function write(element: Element, name: string, value: OverrideValues[string]): void {
  if (name === COLOR_SCHEME) (element as HTMLElement).style.colorScheme = value as string;
  else if (name[0] === '.') element.classList.toggle(name.slice(1), !!value);
  else if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value as string);
}

/** This property says that the `script` or else a `server` has written the theme on an element. */
export const WRITTEN_AHEAD = 'themeWrittenAhead';

/** Overrides an element's attributes. A key such as `.dark` stands for one class. */
export const overrideAttributes = onePer((element: Element): Override => {
  // These are the page's own values, to give back. What was written ahead for us is not among them.
  const originals: OverrideValues = {};
  return createOverride(element, { attributes: true }, (target) => {
    for (const [name, value] of Object.entries({ ...originals, ...target })) {
      const present = read(element, name);
      if (!(name in target)) delete originals[name];
      else if (!(name in originals))
        originals[name] = WRITTEN_AHEAD in element && present === value ? null : present;
      if (present !== value) write(element, name, value);
    }
  });
});
