import { onePer } from '../core/cache.js';
import { ThemeError } from '../core/errors.js';
import { SCHEMES } from '../core/scheme.js';
import { createOverride, type Override, type Values } from './overrides.js';
import type { ShownTheme } from './resolve.js';

/** The names in an option such as `schemeAttribute`. Throws unless each can be written into HTML. */
export function attributeNames(option?: string): string[] {
  const names = option?.match(/\S+/g) ?? [];
  for (const name of names) {
    if (!/^[a-z_][\w.:-]*$/i.test(name))
      throw new ThemeError('invalid-option', `"${name}" is not an attribute's name`);
  }
  return names;
}

/** A theme's name as one class. */
export const asClass = (name: string): string => name.replace(/\s/g, '-');

export interface AttributeOptions {
  /** Writes `light` or `dark` to these attributes, with spaces between them. `class` gets a class. */
  schemeAttribute?: string;
  /** The same for the theme's name. */
  themeAttribute?: string;
}

/** Asks for `value` in some attributes. For `class` it becomes a class, in place of the other `values`. */
export function addAttributes(
  target: Values,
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
  target: Values,
  options: AttributeOptions,
  { scheme, resolvedTheme, themeSet }: ShownTheme,
): void {
  addAttributes(target, options.schemeAttribute, scheme, SCHEMES);
  addAttributes(target, options.themeAttribute, resolvedTheme, themeSet.themes.keys());
}

/** The wish for the `color-scheme` in an element's `style`. No attribute can have this name. */
export const COLOR_SCHEME = ':color-scheme';

function read(element: Element, name: string): Values[string] {
  if (name === COLOR_SCHEME) return (element as HTMLElement).style.colorScheme;
  return name[0] === '.' ? element.classList.contains(name.slice(1)) : element.getAttribute(name);
}

function write(element: Element, name: string, value: Values[string]): void {
  if (name === COLOR_SCHEME) (element as HTMLElement).style.colorScheme = value as string;
  else if (name[0] === '.') element.classList.toggle(name.slice(1));
  else if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value as string);
}

/** Holds an element's attributes, and as `.name` its classes. Its own return after the last owner. */
export const overrideAttributes = onePer((element: Element): Override => {
  const originals: Values = {};
  return createOverride(element, { attributes: true }, (target) => {
    for (const [name, value] of Object.entries({ ...originals, ...target })) {
      const present = read(element, name);
      if (!(name in target)) delete originals[name];
      else if (!(name in originals)) originals[name] = present;
      if (present !== value) write(element, name, value);
    }
  });
});
