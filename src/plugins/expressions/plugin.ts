import type { Plugin } from '../../core/template/plugin.js';
import { reportUnknownOptions, type OptionNames } from '../../core/unknown-options.js';
import { bindExpressions } from './bind.js';
import type { APIFunction } from './types.js';

export interface ExpressionsOptions {
  /** The first word of each path. Default: the element's `namespace`, or else any word. */
  namespace?: string;
  /** Custom functions by name. They take precedence over the built-in ones. */
  functions?: Readonly<Record<string, APIFunction>>;
  /** An expression inside a value replaces only its own comment, as in `top: …px`. */
  inPlace?: boolean;
}

const OPTIONS: OptionNames<ExpressionsOptions> = {
  namespace: true,
  functions: true,
  inPlace: true,
};

/** The plugin that makes a slot of each comment that starts with `![` and ends with `]`. */
export function expressions(options: ExpressionsOptions = {}): Plugin {
  reportUnknownOptions('expressions', options, OPTIONS);
  const { namespace, functions = {}, inPlace } = options;
  return {
    transform: (nodes, host) =>
      bindExpressions(nodes, {
        namespace: namespace ?? host.namespace,
        functions: new Map(Object.entries(functions)),
        inPlace,
        report: host.report,
      }),
  };
}
