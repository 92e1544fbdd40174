import { splitList } from '../../core/syntax/scanner.js';
import type { RenderContext } from '../../core/template/slots.js';
import { isPrintable } from '../../core/tokens/flatten.js';
import { safeValue } from '../../core/tokens/safety.js';
import type { Path } from './parse-expression.js';
import { valueAt } from './theme-data.js';
import type { ThemeData } from './types.js';

/** Text that is no CSS value, such as SVG or an address with `;`, can still be an argument. */
function readToken(context: RenderContext, name: string): string | undefined {
  const raw = context.values.get(name);
  return context.token(name)?.trim() ?? (raw && safeValue(raw) === undefined ? raw : undefined);
}

/**
 * The token that a path names, or else an item of an array. Tokens hold an array as text with
 * commas, so it is read from the theme's `data` where that is at hand.
 */
export function readPath(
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
