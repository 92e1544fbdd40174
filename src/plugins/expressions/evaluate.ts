import { ThemeError } from '../../core/errors.js';
import { checkLimit, MAX_VALUE_LENGTH } from '../../core/limits.js';
import { builtIns, type BuiltIn } from './built-ins.js';
import type { Expression } from './parse-expression.js';

/** Everything outside an expression that it can refer to. */
export interface Environment {
  token(name: string): string | undefined;
  /** The text of `%name%` or `%value%`. */
  placeholder(name: string): string | undefined;
  custom(name: string): ((call: string, args: string[]) => unknown) | undefined;
  locals: Map<string, string | undefined>;
}

const globals: Environment['locals'] = new Map();

/** A few of CSS's own functions need no quotes: a call to one yields itself. */
function cssFunction(name: string): BuiltIn | undefined {
  if (/^(rgba?|hsla?|oklch|var|calc|min|max|clamp)$/i.test(name)) {
    return (...args) => `${name}(${args.join(', ')})`;
  }
}

const isFormat = ({ type, text }: Expression): boolean => type === 'text' && /%\d/.test(text);

/** What an expression yields: text that is not yet checked for safety, or nothing. */
export function evaluate(expression: Expression, environment: Environment): string | undefined {
  if (expression.type === 'path') return environment.token(expression.token);
  if (expression.type === 'text') return fillPlaceholders(expression.text, environment);

  const { name, text } = expression;
  const custom = environment.custom(name);
  const builtIn = builtIns.get(name) ?? cssFunction(name);
  const variables = name === 'global' ? globals : name === 'local' && environment.locals;
  if (!custom && !builtIn && !variables) {
    // As in `printf(blur(%1), app.blur)`.
    if (expression.args.some(isFormat)) return fillPlaceholders(text, environment);
    throw new ThemeError('unknown-function', `Unknown function ${name}()`);
  }

  const args = expression.args.map((argument) => evaluate(argument, environment));
  if (variables && !custom) {
    if (args.length < 2) return variables.get(args[0]!);
    // Nothing is stored too, so that one theme never gets what another left behind.
    variables.set(args[0]!, args[1]);
    return;
  }
  if (!args.every((argument) => argument !== undefined)) return;
  if (!custom && args.length < builtIn!.length) throw new Error(`${name}() needs more arguments`);
  const result = String((custom ? custom(text, args) : builtIn!(...args)) ?? '');
  checkLimit(`The result of ${name}()`, result.length, MAX_VALUE_LENGTH);
  return result || undefined;
}

function fillPlaceholders(text: string, environment: Environment): string | undefined {
  const pieces = text
    .split(/%(name|value)%/)
    .map((piece, index) => (index % 2 ? environment.placeholder(piece) : piece));
  return pieces.includes(undefined) ? undefined : pieces.join('');
}
