import { checkLimit, MAX_DEPTH } from '../../core/limits.js';
import { isObject } from '../../core/tokens/flatten.js';
import type { ThemeData } from './types.js';

/** Each namespace's defaults, the latest first. */
const cascades = new Map<string, ThemeData[]>();

const isGroup = (value: unknown): value is ThemeData =>
  isObject(value) && !(Symbol.iterator in value);

/** Copies into `data` what it lacks, group by group. No group is shared with `defaults`. */
export function fillGaps(data: ThemeData, defaults: ThemeData, depth = 0): ThemeData {
  checkLimit('Nesting of token groups', depth, MAX_DEPTH);
  for (const [name, fallback] of Object.entries(defaults)) {
    const own = Object.hasOwn(data, name) ? data[name] : undefined;
    const value = own ?? (isGroup(fallback) ? {} : fallback);
    // Assigning would treat `__proto__` as more than a name.
    Object.defineProperty(data, name, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
    if (isGroup(value) && isGroup(fallback)) fillGaps(value, fallback, depth + 1);
  }
  return data;
}

/** Default values for the themes of a namespace. */
export const ThemeRegistry = {
  /** Adds defaults. They take precedence over those registered earlier. */
  registerCascade(namespace: string, defaults: ThemeData): void {
    cascades.set(namespace, [defaults, ...(cascades.get(namespace) ?? [])]);
  },

  /** Writes into `data` the defaults that it lacks, and returns it. */
  applyCascade(namespace: string, data: ThemeData): ThemeData {
    for (const defaults of cascades.get(namespace) ?? []) fillGaps(data, defaults);
    return data;
  },
};
