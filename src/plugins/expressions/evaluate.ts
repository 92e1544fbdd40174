import { ThemeError } from '../../core/errors.js';
import { checkLimit, MAX_VALUE_LENGTH } from '../../core/limits.js';
import { builtIns } from './built-ins.js';
import { isCssFunction, unquotesArguments } from './css-functions.js';
import type { Call, Expression, Path } from './parse-expression.js';
import { fillPlaceholders } from './placeholders.js';

type Variables = Map<string, string | undefined>;

/** Everything outside an expression that it can refer to. */
export interface Environment {
  read(path: Path): string | undefined;
  /** The text of `%name%`. */
  property: string | undefined;
  /** The text of `%value%`. */
  written(): string | undefined;
  custom(name: string): ((call: string, args: string[]) => unknown) | undefined;
  locals: Variables;
}

const globals: Variables = new Map();

/** What an expression yields: text that is not yet checked for safety, or nothing. */
export function evaluate(expression: Expression, environment: Environment): string | undefined {
  if (expression.type === 'path') return environment.read(expression);
  if (expression.type === 'text') return evaluateText(expression.text, environment);
  const result = evaluateCall(expression, environment);
  checkLimit(`The result of ${expression.name}()`, result?.length ?? 0, MAX_VALUE_LENGTH);
  return result;
}

const evaluateText = (text: string, environment: Environment): string | undefined =>
  fillPlaceholders(text, (name) => {
    if (name === 'name') return environment.property;
    if (name === 'value') return environment.written();
    if (environment.locals.has(name)) return environment.locals.get(name);
    return globals.has(name) && globals.get(name);
  });

function evaluateCall(call: Call, environment: Environment): string | undefined {
  const { name, text } = call;
  const custom = environment.custom(name);
  if (custom) return apply(call.args, environment, (args) => custom(text, args));
  if (name === 'local') return accessVariable(environment.locals, call, environment);
  if (name === 'global') return accessVariable(globals, call, environment);
  const builtIn = builtIns.get(name);
  if (!builtIn) return evaluateCssFunction(call, environment);
  return apply(call.args, environment, (args) => {
    if (args.length < builtIn.length) throw new Error(`${name}() needs more arguments`);
    return builtIn(...args);
  });
}

/** Calls a function, unless one of its arguments yields nothing. */
function apply(
  expressions: Expression[],
  environment: Environment,
  implementation: (args: string[]) => unknown,
): string | undefined {
  const args = expressions.map((argument) => evaluate(argument, environment));
  if (!args.every((argument) => argument !== undefined)) return;
  return String(implementation(args) ?? '') || undefined;
}

function accessVariable(
  variables: Variables,
  { args }: Call,
  environment: Environment,
): string | undefined {
  const [name, value] = args.map((argument) => evaluate(argument, environment));
  if (args.length < 2) return variables.get(name!);
  // Nothing is stored too, so that one theme never gets what another left behind.
  variables.set(name!, value);
}

const isFormat = ({ type, text }: Expression): boolean => type === 'text' && /%\d/.test(text);

const withQuotes = (argument: Expression): Expression =>
  argument.type === 'text' ? { type: 'text', text: argument.quoted ?? argument.text } : argument;

/** One of CSS's own functions yields itself, with its arguments evaluated. */
function evaluateCssFunction(call: Call, environment: Environment): string | undefined {
  const { name, text, args } = call;
  const write = (values: string[]): string => `${name}(${values.join(', ')})`;
  if (unquotesArguments(name)) return apply(args, environment, write);
  // As in `printf(blur(%1), app.blur)`, whatever the name.
  if (args.some(isFormat)) return evaluateText(text, environment);
  if (isCssFunction(name)) return apply(args.map(withQuotes), environment, write);
  throw new ThemeError('unknown-function', `Unknown function ${name}()`);
}
