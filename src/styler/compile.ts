import type { Report } from '../core/errors.js';
import { nameLayers } from '../core/prefix/layers.js';
import { SelectorReader, type ReaderExtension } from '../core/prefix/readings.js';
import { rootDeclarations, withBodyOverHtml } from '../core/prefix/root-rules.js';
import { hasTwoSizes, ROOT_SIZE, withRootSizes } from '../core/prefix/root-size.js';
import { Scoper, unnest } from '../core/prefix/prefix.js';
import { createNode, ruleOf, type CssNode } from '../core/syntax/nodes.js';
import {
  compile,
  type CompileOptions,
  type Rewrite,
  type Template,
} from '../core/template/compile.js';
import { keyframesIn } from '../core/template/keyframes.js';
import { applyPlugins } from '../core/template/plugin.js';
import { followRootScheme } from '../core/template/scheme.js';
import {
  allNodes,
  appendRules,
  isScoped,
  mapScopedSheets,
  type CompileHooks,
  type Compilation,
  type CssFacts,
  type ScopedSheet,
} from './compile-hooks.js';

export interface CompileSheetsOptions extends Pick<
  CompileOptions,
  'keep' | 'varPrefix' | 'plugins'
> {
  namespace?: string;
  /** The selector, as a stylesheet would write it, of a last rule that publishes tokens. */
  publishOn?: string;
  hooks?: CompileHooks[];
}

/** A template, and what was learnt about its CSS on the way. */
export interface CompiledCss extends CssFacts {
  template: Template;
  /** Does to published declarations what the template does to its own. */
  rewritePublished(text: string): string;
}

/** Stands for any number of custom properties. */
const PUBLISHED = createNode('declaration', {
  name: '--',
  compileBody: () => (context) => context.published || undefined,
});

/** Lets plugins have their say, and lifts out the rules that cannot be scoped where they are. */
function prepare(
  { sheets, report }: Compilation,
  options: CompileSheetsOptions,
  hasReaders: boolean,
): void {
  const { plugins = [], namespace } = options;
  for (const sheet of sheets) {
    const { host, region } = sheet.scoping ?? {};
    const nodes = applyPlugins(sheet.nodes, plugins, { namespace, report });
    const liftsAll = !!region || (!!host && hasReaders);
    sheet.nodes = followRootScheme(sheet.scoping ? unnest(nodes, liftsAll) : nodes);
    if (host || region) nameLayers(sheet.nodes);
  }
}

/** Prefixes every selector, and keeps the order between `<html>` and `<body>`. */
function prefix(
  compilation: Compilation,
  hooks: CompileHooks[],
  readers: ReaderExtension[],
): CssNode[] {
  const scoper = new Scoper();
  const Reader = [...new Set(readers)].reduce((Base, extend) => extend(Base), SelectorReader);
  for (const sheet of compilation.sheets) {
    const { nodes, scoping } = sheet;
    if (scoping) sheet.nodes = scoper.read(nodes, scoping, new Reader(scoping));
  }

  const roots = rootDeclarations(allNodes(compilation));
  for (const { name } of [...roots.html, ...roots.body, ...roots.host])
    compilation.facts.hostProperties.add(name);
  if (hasTwoSizes(roots)) compilation.rootSizes = { root: `var(${ROOT_SIZE},1em)` };
  for (const hook of hooks) hook.afterReading?.(compilation, roots);

  const { rootSizes } = compilation;
  if (rootSizes) mapScopedSheets(compilation, (nodes) => withRootSizes(nodes, rootSizes));
  for (const hook of hooks) hook.beforeOrdering?.(compilation);
  mapScopedSheets(compilation, withBodyOverHtml);

  const scoped = allNodes(compilation);
  scoper.write(scoped);
  return scoped;
}

const chained =
  (rewrites: Rewrite[]): Rewrite =>
  (text, node) =>
    rewrites.reduce((result, rewrite) => rewrite(result, node), text);

/** From parsed CSS to a template. It takes the nodes out of `sheets`: they are most of the memory. */
export function compileSheets(
  sheets: ScopedSheet[],
  options: CompileSheetsOptions,
  report: Report,
): CompiledCss {
  const { hooks = [] } = options;
  const settings: CompileSheetsOptions = Object.assign({}, options, ...hooks);
  const facts: CssFacts = { hostProperties: new Set(), keyframes: new Map() };
  const compilation: Compilation = { sheets, facts, rewrites: new Map(), report };
  const readers = hooks.flatMap((hook) => hook.readers ?? []);

  prepare(compilation, options, readers.length > 0);
  for (const hook of hooks) hook.beforeReading?.(compilation);
  if (settings.publishOn) appendRules(compilation, [ruleOf(settings.publishOn, PUBLISHED)]);
  const scoped = prefix(compilation, hooks, readers);
  for (const sheet of sheets) sheet.nodes = [];
  if (isScoped(compilation)) keyframesIn(scoped, facts.keyframes);
  for (const hook of hooks) hook.afterScoping?.(compilation, scoped);

  const rewrite = chained([...compilation.rewrites.values()]);
  const template = compile(scoped, {
    ...settings,
    keyframes: isScoped(compilation) ? new Set(facts.keyframes.keys()) : undefined,
    rewrite: compilation.rewrites.size ? rewrite : undefined,
  });
  return { ...facts, template, rewritePublished: (text) => rewrite(text, PUBLISHED) };
}
