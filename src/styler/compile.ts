import type { Report } from '../core/errors.js';
import { nameLayers } from '../core/prefix/layers.js';
import { Scoper, unnest } from '../core/prefix/prefix.js';
import { SelectorReader, type ReaderExtension } from '../core/prefix/host.js';
import { outweigh, rivalsOfRoot } from '../core/prefix/rivals.js';
import { hostAsRoot } from '../core/prefix/root-names.js';
import { rootDeclarations, withBodyOverHtml } from '../core/prefix/root-rules.js';
import { hasTwoSizes, ROOT_SIZE, withRootSizes } from '../core/prefix/root-size.js';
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
  isPrefixed,
  mapPrefixedSheets,
  type Compilation,
  type CompileHooks,
  type CssFacts,
  type ParsedSheet,
} from './compile-hooks.js';

/** Parsed CSS, and how to compile it. */
export interface CompileSource {
  sheets: ParsedSheet[];
  hooks?: CompileHooks[];
  varPrefix?: string;
  /** The first name in the paths of expressions. */
  namespace?: string;
  /** The selector, as a stylesheet would write it, of a last rule that publishes the tokens. */
  publishOn?: string;
}

/** A template, and what was learnt about its CSS while it was compiled. */
export interface CompiledCss extends CssFacts {
  template: Template;
  /** Rewrites declarations that are published elsewhere, as the template rewrites its own. */
  rewritePublished(text: string): string;
}

/** This one declaration is filled with the custom properties of all the tokens. */
const PUBLISHED = createNode('declaration', {
  name: '--',
  compileBody: () => (context) => context.published || undefined,
});

/**
 * Turns parsed CSS into a template: it runs the plugins, prefixes the selectors, and finds the places
 * for tokens. It empties the sheets as it goes, because their nodes take most of the memory.
 */
export function compileSheets(
  source: CompileSource,
  options: Pick<CompileOptions, 'keep' | 'plugins'>,
  report: Report,
): CompiledCss {
  const { sheets, hooks = [], namespace } = source;
  const settings: CompileSource & CompileOptions = Object.assign({}, source, options, ...hooks);
  const facts: CssFacts = { hostProperties: new Set(), keyframes: new Map() };
  const compilation: Compilation = { sheets, facts, rewrites: new Map(), report };
  const readers = hooks.flatMap((hook) => hook.readers ?? []);

  for (const sheet of sheets) {
    const { host, region } = sheet.scoping ?? {};
    const nodes = applyPlugins(sheet.nodes, options.plugins ?? [], { namespace, report });
    // A nested rule has to be lifted out wherever its parent's prefix would not be enough for it.
    const liftsAll = !!region || (!!host && readers.length > 0);
    sheet.nodes = followRootScheme(sheet.scoping ? unnest(nodes, liftsAll) : nodes);
    if (host || region) nameLayers(sheet.nodes);
  }
  for (const hook of hooks) hook.beforeSelectors?.(compilation);
  const scoper = readSelectors(compilation, readers, settings.publishOn);
  const prefixed = prefixSelectors(compilation, hooks, scoper);
  for (const sheet of sheets) sheet.nodes = [];
  if (isPrefixed(compilation)) keyframesIn(prefixed, facts.keyframes);
  for (const hook of hooks) hook.afterPrefixing?.(compilation, prefixed);

  const rewrite = chained([...compilation.rewrites.values()]);
  const template = compile(prefixed, {
    ...settings,
    keyframes: isPrefixed(compilation) ? new Set(facts.keyframes.keys()) : undefined,
    rewrite: compilation.rewrites.size ? rewrite : undefined,
  });
  return { ...facts, template, rewritePublished: (text) => rewrite(text, PUBLISHED) };
}

/** Reads every selector, and that of a last rule for the tokens, which outranks those for the root. */
function readSelectors(
  compilation: Compilation,
  readers: ReaderExtension[],
  publishOn = '',
): Scoper {
  const publishing = ruleOf(publishOn, PUBLISHED);
  const rivals = publishOn ? rivalsOfRoot(allNodes(compilation), compilation.facts.modes) : [];
  if (publishOn) appendRules(compilation, [publishing]);
  const scoper = new Scoper();
  const Reader = [...new Set(readers)].reduce((Base, extend) => extend(Base), SelectorReader);
  for (const sheet of compilation.sheets) {
    const { nodes, scoping } = sheet;
    if (scoping) sheet.nodes = scoper.read(nodes, scoping, new Reader(scoping));
  }
  if (rivals.length) outweigh(publishing, [hostAsRoot(publishOn), ...rivals]);
  return scoper;
}

/** Prefixes every selector. The rules for `<body>` still override those for `<html>` afterwards. */
function prefixSelectors(
  compilation: Compilation,
  hooks: CompileHooks[],
  scoper: Scoper,
): CssNode[] {
  const roots = rootDeclarations(allNodes(compilation));
  for (const { name } of [...roots.html, ...roots.body, ...roots.host])
    compilation.facts.hostProperties.add(name);
  if (hasTwoSizes(roots)) compilation.rootSizes = { root: `var(${ROOT_SIZE},1em)` };
  for (const hook of hooks) hook.afterSelectors?.(compilation, roots);

  const { rootSizes } = compilation;
  if (rootSizes) mapPrefixedSheets(compilation, (nodes) => withRootSizes(nodes, rootSizes));
  for (const hook of hooks) hook.beforeOrdering?.(compilation);
  mapPrefixedSheets(compilation, withBodyOverHtml);

  const prefixed = allNodes(compilation);
  scoper.write(prefixed);
  return prefixed;
}

const chained =
  (rewrites: Rewrite[]): Rewrite =>
  (text, node) =>
    rewrites.reduce((result, rewrite) => rewrite(result, node), text);
