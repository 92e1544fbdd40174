import { ThemeError } from '../core/errors.js';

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
