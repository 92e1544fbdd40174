import type { Report } from '../errors.js';
import type { CssNode } from '../syntax/nodes.js';
import type { Part } from './slots.js';

/**
 * Adds a way of writing slots. Plugins come from `expressions()` and `palette()`; their members
 * are internal and may change in any release.
 */
export interface Plugin {
  /** Sees a freshly parsed stylesheet before it is scoped, and may change it in place. */
  transform?(nodes: CssNode[], options: { namespace?: string; report: Report }): CssNode[];
  /** Slots written as CSS functions in a declaration's value, by lower-case name. */
  functions?: ReadonlyMap<string, (args: string, declaration: CssNode) => Part>;
}

/** Used where no `plugins` are given. The full script-tag bundle fills it. */
export const defaultPlugins: Plugin[] = [];

export const applyPlugins = (
  nodes: CssNode[],
  plugins: readonly Plugin[],
  options: { namespace?: string; report: Report },
): CssNode[] =>
  plugins.reduce((result, plugin) => plugin.transform?.(result, options) ?? result, nodes);

/** Offers the functions in a declaration's value to the plugins. */
export const pluginFunctions =
  (plugins: readonly Plugin[], declaration: CssNode) =>
  (name: string, readArguments: () => string): Part | undefined =>
    plugins.find(({ functions }) => functions?.has(name))?.functions?.get(name)?.(
      readArguments(),
      declaration,
    );
