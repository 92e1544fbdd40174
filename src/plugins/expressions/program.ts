import { placeOf, ThemeError, type Report } from '../../core/errors.js';
import { MAX_REPORTS } from '../../core/limits.js';
import type { Source } from '../../core/syntax/nodes.js';
import { splitList } from '../../core/syntax/scanner.js';
import { fill, type Part, type RenderContext } from '../../core/template/slots.js';
import { isPrintable } from '../../core/tokens/flatten.js';
import { safeValue } from '../../core/tokens/safety.js';
import { url } from './built-ins.js';
import { evaluate, type Environment } from './evaluate.js';
import type { Expression, Path } from './parse-expression.js';
import { isSvgAddress } from './svg.js';
import { valueAt } from './theme-data.js';
import type { APIFunction, ThemeData, ThemeInfo } from './types.js';

/** Text that is no CSS value, such as SVG or an address with `;`, can still be an argument. */
function readToken(context: RenderContext, name: string): string | undefined {
  const raw = context.values.get(name);
  return context.token(name)?.trim() ?? (raw && safeValue(raw) === undefined ? raw : undefined);
}

/**
 * The token that a path names, or else an item of an array. Tokens hold an array as text with
 * commas, so it is read from the theme's `data` where that is at hand.
 */
function readPath(
  { path, token }: Path,
  context: RenderContext,
  data?: ThemeData,
): string | undefined {
  const value = readToken(context, token);
  if (value !== undefined) return value;
  const [, listPath, index] = /^(.+)\.(\d+)$/.exec(path) ?? [];
  if (!listPath) return;
  const items = data
    ? valueAt(data, listPath)
    : splitList(readToken(context, listPath.replaceAll('.', '-')) ?? '');
  const item: unknown = Array.isArray(items) ? items[Number(index)] : undefined;
  return (isPrintable(item) && String(item).trim()) || undefined;
}

export interface Place {
  source: Source;
  offset: number;
}

/** An expression at its place in a stylesheet. */
export interface Site extends Place {
  expression: Expression;
  property?: string;
  /** The text that it stands in for. */
  written?: Part;
}

export interface ProgramOptions {
  namespace?: string;
  functions: ReadonlyMap<string, APIFunction>;
  /** What custom functions get. Default: a description of the tokens being rendered. */
  theme?: ThemeInfo;
  /** What the tokens were flattened from, where that is known. */
  data?: ThemeData;
}

/** Runs `action`. If it throws, that is reported with its place and the result is nothing. */
export type Guard = <Result>(place: Place, action: () => Result) => Result | undefined;

export function createGuard(report: Report): Guard {
  let reportsLeft = MAX_REPORTS;
  return ({ source, offset }, action) => {
    try {
      return action();
    } catch (cause) {
      const code = cause instanceof ThemeError ? cause.code : 'expression-failed';
      if (code !== 'limit' && reportsLeft-- <= 0) return;
      const message = cause instanceof Error ? cause.message : String(cause);
      const error = Object.assign(new ThemeError(code, message, placeOf(source, offset)), {
        cause,
      });
      if (code === 'limit') throw error;
      report(error);
    }
  };
}

/** The guard of one render. */
export const guardFor = oncePerRender((context) => createGuard(context.report));

/** A value as it may be written into a stylesheet. Throws if it could break out. */
export function checked(value: string): string {
  const safe = safeValue(value);
  if (safe !== undefined) return safe;
  throw new ThemeError('unsafe-expression', 'The result could end its CSS declaration');
}

/**
 * Gives a function that runs all `sites` in order, once for each render. Slots are filled in any
 * order and some twice, which `local()`, custom functions and error reports must not notice.
 */
export function createProgram(
  sites: Site[],
  { namespace = '', functions, theme, data }: ProgramOptions,
): (context: RenderContext) => Map<Site, string | undefined> {
  return oncePerRender((context) => {
    const guard = guardFor(context);
    const locals: Environment['locals'] = new Map();
    let info = theme;

    function run({ expression, source, offset, property, written }: Site): string | undefined {
      const result = evaluate(expression, {
        locals,
        property,
        read: (path) => readPath(path, context, data),
        written: () => written && fill(written, context),
        custom(name) {
          const custom = functions.get(name);
          if (!custom) return;
          info ??= { name: '', namespace, data: Object.fromEntries(context.values) };
          return (call, args) => custom(call, info!, source.text, offset, args);
        },
      })?.trim();
      return result ? checked(isSvgAddress(result) ? url(result) : result) : undefined;
    }

    return new Map(sites.map((site) => [site, guard(site, () => run(site))]));
  });
}

export function oncePerRender<Result>(
  compute: (context: RenderContext) => Result,
): (context: RenderContext) => Result {
  const results = new WeakMap<RenderContext, Result>();
  return (context) => {
    if (!results.has(context)) results.set(context, compute(context));
    return results.get(context)!;
  };
}
