import { placeOf, ThemeError, type Report } from '../../core/errors.js';
import { MAX_REPORTS } from '../../core/limits.js';
import type { Source } from '../../core/syntax/nodes.js';
import { fill, type Part, type RenderContext } from '../../core/template/slots.js';
import { safeValue } from '../../core/tokens/safety.js';
import { url } from './built-ins.js';
import { evaluate, type Environment } from './evaluate.js';
import type { Expression } from './parse-expression.js';
import { readPath } from './read-path.js';
import { isSvgAddress } from './svg.js';
import type { APIFunction, ThemeData, ThemeInfo } from './types.js';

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
