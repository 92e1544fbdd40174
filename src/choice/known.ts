import { ThemeError } from '../core/errors.js';

/** Throws an error that lists the names there are, unless `name` is among them. */
export function checkKnown(
  code: string,
  kind: string,
  name: unknown,
  names: Iterable<string>,
): void {
  const all = [...names];
  if (!all.includes(name as string))
    throw new ThemeError(code, `No ${kind} "${name}"; there are: ${all.join(', ') || 'none'}`);
}
