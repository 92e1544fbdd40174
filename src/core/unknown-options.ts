import { isObject } from './entries.js';
import { ThemeError, warn, type Report } from './errors.js';
import { nearestName } from './nearest-name.js';

/** Names every option of a function. As a record, it fails to compile when an option is left out. */
export type OptionNames<Options> = Record<keyof Options, true>;

/** Reports each option that `caller` does not know. It never throws, because released calls pass such options. */
export function reportUnknownOptions(
  caller: string,
  options: object | undefined,
  names: Record<string, true>,
  report: Report = warn,
): void {
  if (!isObject(options)) return;
  const known = Object.keys(names);
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name)) continue;
    const nearest = nearestName(name, known);
    const advice = nearest ? `Did you mean "${nearest}"?` : 'It takes none.';
    report(new ThemeError('unknown-option', `${caller} has no option "${name}". ${advice}`));
  }
}
