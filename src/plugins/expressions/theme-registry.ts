import { fillGaps } from './theme-data.js';
import type { ThemeData } from './types.js';

/** Each namespace's defaults, in the order of registration. */
const cascades = new Map<string, ThemeData[]>();

/** Default values for the themes of a namespace. */
export const ThemeRegistry = {
  /** Adds defaults. They take precedence over those registered earlier. */
  registerCascade(namespace: string, defaults: ThemeData): void {
    cascades.set(namespace, [...(cascades.get(namespace) ?? []), defaults]);
  },

  /** Writes into `data` the defaults that it lacks, and returns it. */
  applyCascade(namespace: string, data: ThemeData): ThemeData {
    const latestFirst = [...(cascades.get(namespace) ?? [])].reverse();
    for (const defaults of latestFirst) fillGaps(data, defaults);
    return data;
  },

  /** A namespace's defaults in the order of registration, if it has any. */
  getCascades(namespace: string): ThemeData[] | undefined {
    return cascades.get(namespace)?.slice();
  },

  /** Forgets the defaults of one namespace, or of all. */
  clearCascades(namespace?: string): void {
    if (namespace === undefined) cascades.clear();
    else cascades.delete(namespace);
  },
};
