import { ThemeError } from '../../core/errors.js';

export function fail(path: string, problem: string, code = 'invalid-token'): never {
  throw new ThemeError(code, `${path ? `"${path}"` : 'The file'} ${problem}`, { token: path });
}

export const failReference = (path: string, reference: unknown, kind: string): never =>
  fail(path, `refers to ${JSON.stringify(reference)}, which is not a ${kind}`, 'missing-token');
