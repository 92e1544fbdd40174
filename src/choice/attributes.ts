import { onePer } from '../core/cache.js';
import { ThemeError } from '../core/errors.js';
import { SCHEMES } from '../core/scheme.js';
import { createOverride, type Override, type OverrideValues } from './overrides.js';
import type { ShownTheme } from './resolve.js';

/** Splits an option such as `schemeAttribute`, and throws for a name that HTML cannot take. */
export function attributeNames(option?: string): string[] {
  const names = option?.match(/\S+/g) ?? [];
  for (const name of names) {
    if (!/^[a-z_][\w.:-]*$/i.test(name))
      throw new ThemeError('invalid-option', `"${name}" is not an attribute's name`);
  }
  return names;
}

/** A class cannot hold white space, so that becomes a hyphen. */
export const asClass = (name: string): string => name.replace(/\s/g, '-');

export interface AttributeOptions {
  /** Writes `light` or `dark` to these attributes, with spaces between them. `class` gets a class. */
  schemeAttribute?: string;
  /** Writes the theme's name to these attributes, in the same way. */
  themeAttribute?: string;
}

/** Adds `value` under each of the attributes. In `class`, it replaces the other `values`. */
export function addAttributes(
  target: OverrideValues,
  attributes: string | undefined,
  value: string | undefined,
  values: Iterable<string>,
): void {
  for (const name of value ? attributeNames(attributes) : []) {
    if (name !== 'class') target[name] = value!;
    else
      for (const each of [value!, ...values])
        if (each) target[`.${asClass(each)}`] ||= each === value;
  }
}

export function addThemeAttributes(
  target: OverrideValues,
  options: AttributeOptions,
  { scheme, resolvedTheme, themeSet }: ShownTheme,
): void {
  addAttributes(target, options.schemeAttribute, scheme, SCHEMES);
  addAttributes(target, options.themeAttribute, resolvedTheme, themeSet.themes.keys());
}

/** This key stands for `color-scheme` in an element's `style`. No attribute can have the name. */
export const COLOR_SCHEME = ':color-scheme';

function read(element: Element, name: string): OverrideValues[string] {
  if (name === COLOR_SCHEME) return (element as HTMLElement).style.colorScheme;
  return name[0] === '.' ? element.classList.contains(name.slice(1)) : element.getAttribute(name);
}

function write(element: Element, name: string, value: OverrideValues[string]): void {
  if (name === COLOR_SCHEME) (element as HTMLElement).style.colorScheme = value as string;
  else if (name[0] === '.') element.classList.toggle(name.slice(1));
  else if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value as string);
}

/** Overrides an element's attributes. A key such as `.dark` stands for one class. */
export const overrideAttributes = onePer((element: Element): Override => {
  const originals: OverrideValues = {};
  return createOverride(element, { attributes: true }, (target) => {
    for (const [name, value] of Object.entries({ ...originals, ...target })) {
      const present = read(element, name);
      if (!(name in target)) delete originals[name];
      else if (!(name in originals)) originals[name] = present;
      if (present !== value) write(element, name, value);
    }
  });
});
