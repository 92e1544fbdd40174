import { ThemeError } from '../../core/errors.js';
import { checkLimit, MAX_VALUE_LENGTH } from '../../core/limits.js';
import { builtIns } from './built-ins.js';
import type { Call, Expression, Path } from './parse-expression.js';

/** None but `var()` takes a string, so quotes around their arguments only group text. */
const UNQUOTING = /^(rgba?|hsla?|oklch|var|calc|min|max|clamp)$/i;

/** A list, so that a misspelt or unregistered function is still reported. */
const OTHERS = new Set(
  `abs acos asin atan atan2 calc-mix calc-size cos exp hypot log mod pow progress random
  random-item rem round sibling-count sibling-index sign sin sqrt tan

  alpha color color-contrast color-layers color-mix contrast-color device-cmyk
  dynamic-range-limit-mix hwb lab lch light-dark oklab

  conic-gradient cross-fade element filter image image-set linear-gradient paint radial-gradient
  repeating-conic-gradient repeating-linear-gradient repeating-radial-gradient src stripes

  blur brightness contrast drop-shadow grayscale hue-rotate opacity saturate sepia

  matrix matrix3d perspective rotate rotate3d rotatex rotatey rotatez scale scale3d scalex scaley
  scalez skew skewx skewy translate translate3d translatex translatey translatez

  circle ellipse inset path polygon ray rect shape superellipse xywh

  anchor anchor-size fade fit-content minmax repeat cubic-bezier linear scroll steps view

  annotation character-variant format ornaments palette-mix styleset stylistic swash tech

  content counter counters leader reversed string symbols target-counter target-counters target-text

  attr env first-valid ident if inherit media style supports toggle type`.split(/\s+/),
);

const unquotesArguments = (name: string): boolean => UNQUOTING.test(name);

/** A leading hyphen marks a vendor's function, or one that `@function` defines. */
const isCssFunction = (name: string): boolean =>
  unquotesArguments(name) || name.startsWith('-') || OTHERS.has(name.toLowerCase());

/** What a name between two `%` stands for: text, `undefined` for nothing, or `false` if unknown. */
export type ReadPlaceholder = (name: string) => string | undefined | false;

/** Replaces each known `%name%`. Any other `%`, as in `50%` or `a%20b%20c`, stays. */
function fillPlaceholders(text: string, read: ReadPlaceholder): string | undefined {
  const pieces = text.split('%');
  let filled = pieces[0]!;
  for (let index = 1; index < pieces.length; index++) {
    const name = pieces[index]!;
    // `%1%2` is for `printf`.
    const canBeName = index < pieces.length - 1 && /\D/.test(name);
    const value = canBeName && read(name);
    if (value === undefined) return;
    if (value === false) {
      filled += `%${name}`;
    } else {
      filled += value + pieces[++index]!;
      checkLimit(`Text with %${name}%`, filled.length, MAX_VALUE_LENGTH);
    }
  }
  return filled;
}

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
