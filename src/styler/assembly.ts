import type { Report } from '../core/errors.js';
import { layerKeyframes, nameLayers } from '../core/scope/layers.js';
import { findModes } from '../core/scope/modes.js';
import type { Scoping } from '../core/scope/readings.js';
import { measuringRules, withMeasures } from '../core/scope/root-font-units.js';
import { orderRootRules, rootDeclarations } from '../core/scope/root-rules.js';
import {
  ROOT_SIZE,
  isRelative,
  isRelativeSpacing,
  setsSize,
  withUniversalSizes,
  withRootSizes,
  withUnits,
} from '../core/scope/root-size.js';
import { Scoper, unnestFor } from '../core/scope/scope.js';
import { createNode, type CssNode } from '../core/syntax/nodes.js';
import {
  compile,
  type CompileOptions,
  type Rewrite,
  type Template,
} from '../core/template/compile.js';
import { keyframesIn, type Keyframes } from '../core/template/keyframes.js';
import { applyPlugins } from '../core/template/plugin.js';
import { followRootScheme } from '../core/template/scheme.js';

/** A parsed stylesheet, and where it applies. Without `scoping` its selectors stay as written. */
export interface ScopedSheet {
  nodes: CssNode[];
  scoping?: Scoping;
}

export interface AssemblyOptions extends Omit<CompileOptions, 'keyframes' | 'rewrite'> {
  /** In the order of the cascade. The last is the host's own. */
  sheets: ScopedSheet[];
  namespace?: string;
  /** The selector, as a stylesheet would write it, of a last rule that publishes tokens. */
  publishOn?: string;
  /** The visitor's default font size. */
  defaultFontSize?: string;
  rootFontSize?: string;
  /** Sees the scoped rules, may change them in place, and gives a rewrite for their values. */
  prepare?: (nodes: CssNode[]) => Rewrite;
}

/** A template, and what was learnt about its CSS on the way. */
export interface Assembly {
  template: Template;
  modes: Set<string>;
  /** The keyframes whose names take a suffix. */
  keyframes: Keyframes;
  /** The properties that the rules for the host set. */
  hostProperties: Set<string>;
  /** What `rem` stands for, where that may not be the page's root font size. */
  rem?: string;
  /** Does to published declarations what the template does to its own. */
  rewritePublished(text: string): string;
}

/** Stands for any number of custom properties. */
const PUBLISHED = createNode('declaration', {
  name: '--',
  compileBody: () => (context) => context.published || undefined,
});

const ruleOf = (body: string, declaration: CssNode): CssNode =>
  createNode('rule', { body, children: [declaration] });

function ownRules({ publishOn, rootFontSize }: AssemblyOptions): CssNode[] {
  const size = createNode('declaration', {
    name: 'font-size',
    head: 'font-size:',
    body: rootFontSize,
  });
  return [
    ...(rootFontSize ? [ruleOf(':root:root:root', size)] : []),
    ...(publishOn ? [ruleOf(publishOn, PUBLISHED)] : []),
  ];
}

/** What `rem` stands for, where that is not the page's root font size. */
function remOf(options: AssemblyOptions, hasRootSize: boolean): string | undefined {
  const { sheets, native, rootFontSize, defaultFontSize = '16px' } = options;
  const { host, isolate } = sheets.at(-1)!.scoping ?? {};
  if (!host) return;
  if (rootFontSize) return withUnits(rootFontSize, undefined, defaultFontSize);
  if (isolate) return hasRootSize ? `var(${ROOT_SIZE},${defaultFontSize})` : defaultFontSize;
  if (native && hasRootSize) return `var(${ROOT_SIZE},1rem)`;
}

function scopeSheets(
  sheets: ScopedSheet[],
  modes: Set<string>,
  options: AssemblyOptions,
): { scoped: CssNode[]; rem?: string; hostProperties: Set<string> } {
  const scoper = new Scoper();
  const read = sheets.map(({ nodes, scoping }) =>
    scoping
      ? scoper.read(
          options.native && scoping.host ? withUniversalSizes(nodes) : nodes,
          scoping,
          modes,
        )
      : nodes,
  );
  const { html, body, host } = rootDeclarations(([] as CssNode[]).concat(...read));
  const hasRootSize = html.some(setsSize);
  const rem = remOf(options, hasRootSize);
  const base = rem && (options.defaultFontSize ?? '16px');
  const bodySizes = body.filter(setsSize);
  const needsSizes =
    rem ||
    (bodySizes.length && (hasRootSize || html.some(isRelativeSpacing))) ||
    (options.native && bodySizes.some(isRelative));
  const root = rem ?? `var(${ROOT_SIZE},${options.native ? '1rem' : '1em'})`;
  const ordered = read.map((nodes, index) => {
    const { scoping } = sheets[index]!;
    if (!scoping?.host) return nodes;
    return orderRootRules(needsSizes ? withRootSizes(nodes, root, base) : nodes, scoping);
  });
  const scoped = ([] as CssNode[]).concat(...ordered);
  scoper.write(scoped);
  return {
    scoped,
    rem,
    hostProperties: new Set([...html, ...body, ...host].map(({ name }) => name)),
  };
}

/** The pipeline from parsed CSS to a template: plugins, scope, compile. */
export function assemble(options: AssemblyOptions, report: Report): Assembly {
  const { plugins = [], namespace, native } = options;
  const sheets = options.sheets.map(({ nodes, scoping }) => {
    const transformed = applyPlugins(nodes, plugins, { namespace, report });
    return {
      nodes: followRootScheme(scoping ? unnestFor(transformed, scoping) : transformed),
      scoping,
    };
  });
  for (const { nodes, scoping } of sheets) if (scoping?.host || scoping?.region) nameLayers(nodes);
  const own = sheets.at(-1)!;
  const isScoped = !!own.scoping?.host;
  const isolate = own.scoping?.isolate;
  const allNodes = (): CssNode[] => sheets.flatMap(({ nodes }) => nodes);
  const measuring = isScoped && (native || isolate) ? measuringRules(allNodes(), isolate) : [];
  own.nodes = [...own.nodes, ...measuring, ...ownRules(options)];
  const hasModes = native && sheets.some(({ scoping }) => scoping?.host);
  const modes = hasModes ? findModes(allNodes()) : new Set<string>();

  const { scoped, rem, hostProperties } = scopeSheets(sheets, modes, options);
  const keyframes = keyframesIn(isScoped ? scoped : []);
  if (native && keyframes.size) layerKeyframes(scoped);
  const prepared = options.prepare?.(scoped);
  const rewrite: Rewrite = (text, node) => {
    // A container query takes no `var()`, and a media query has its own idea of `rem`.
    const canTake =
      node.type === 'declaration' || (node.name === 'container' && !rem?.includes('var('));
    const sized = rem && canTake && /rem/i.test(text) ? withUnits(text, rem) : text;
    const measured = measuring.length && node.type === 'declaration' ? withMeasures(sized) : sized;
    return prepared?.(measured, node) ?? measured;
  };
  return {
    template: compile(scoped, {
      ...options,
      keyframes: isScoped ? new Set(keyframes.keys()) : undefined,
      rewrite: rem || prepared || measuring.length ? rewrite : undefined,
    }),
    modes,
    keyframes,
    hostProperties,
    rem,
    rewritePublished: (text) => rewrite(text, PUBLISHED),
  };
}
