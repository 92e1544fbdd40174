import { ThemeError, type Report } from '../../core/errors.js';

export function fail(path: string, problem: string, code = 'invalid-token'): never {
  throw new ThemeError(code, `${path ? `"${path}"` : 'The file'} ${problem}`, { token: path });
}

export const failReference = (path: string, reference: unknown, kind: string): never =>
  fail(path, `refers to ${JSON.stringify(reference)}, which is not a ${kind}`, 'missing-token');

/** For a document that is wrong as a whole, not in one token. */
export function failDocument(message: string): never {
  throw new ThemeError('invalid-theme', message);
}

export function checkUnique(named: { name: string }[], subject: string): void {
  const names = named.map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated !== undefined) failDocument(`The ${subject} have the name "${repeated}" twice`);
}

/** Does the work for one token or group. With `onError`, a problem is reported under its path. */
export function attempt(path: string, work: () => void, onError?: Report): void {
  try {
    work();
  } catch (error) {
    // Limits bound the work for a whole file, so there is no going on after one.
    if (!onError || !(error instanceof ThemeError) || (error.code === 'limit' && error.token))
      throw error;
    const isOwn = `${error.token}.`.startsWith(`${path}.`);
    onError(
      isOwn
        ? error
        : new ThemeError(error.code, `"${path}" is left out: ${error.message}`, { token: path }),
    );
  }
}

const MAX_LISTED = 5;
const MAX_LISTED_LENGTH = 80;

/** Some names for a message, such as `"a", "b" and 3 more`. */
export function listed(names: Iterable<string>): string {
  const all = [...new Set(names)];
  const shown = all.slice(0, MAX_LISTED).map((name) => `"${name.slice(0, MAX_LISTED_LENGTH)}"`);
  return shown.join(', ') + (all.length > MAX_LISTED ? ` and ${all.length - MAX_LISTED} more` : '');
}
