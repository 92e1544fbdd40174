import { ThemeError } from './errors.js';

/** Gives back a `schemeAttribute` that can be written into HTML as an attribute's name. */
export function checkAttributeName(name: string): string {
  if (/^[a-z_][\w.:-]*$/i.test(name)) return name;
  throw new ThemeError('invalid-option', `schemeAttribute is not an attribute's name: ${name}`);
}
