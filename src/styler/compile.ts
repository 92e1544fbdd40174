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
  type CompileSteps,
  type Draft,
  type Findings,
  type ScopedSheet,
} from './compile-hooks.js';

export interface AssemblyOptions extends Pick<CompileOptions, 'keep' | 'varPrefix' | 'plugins'> {
  namespace?: string;
  /** The selector, as a stylesheet would write it, of a last rule that publishes tokens. */
  publishOn?: string;
  steps?: CompileSteps[];
}

/** A template, and what was learnt about its CSS on the way. */
export interface Assembly extends Findings {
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
function prepare({ sheets, report }: Draft, options: AssemblyOptions, hasReaders: boolean): void {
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
function scope(draft: Draft, steps: CompileSteps[], readers: ReaderExtension[]): CssNode[] {
  const scoper = new Scoper();
  const Reader = [...new Set(readers)].reduce((Base, extend) => extend(Base), SelectorReader);
  for (const sheet of draft.sheets) {
    const { nodes, scoping } = sheet;
    if (scoping) sheet.nodes = scoper.read(nodes, scoping, new Reader(scoping));
  }

  const roots = rootDeclarations(allNodes(draft));
  for (const { name } of [...roots.html, ...roots.body, ...roots.host])
    draft.findings.hostProperties.add(name);
  if (hasTwoSizes(roots)) draft.rootSizes = { root: `var(${ROOT_SIZE},1em)` };
  for (const step of steps) step.afterReading?.(draft, roots);

  const { rootSizes } = draft;
  if (rootSizes) mapScopedSheets(draft, (nodes) => withRootSizes(nodes, rootSizes));
  for (const step of steps) step.beforeOrdering?.(draft);
  mapScopedSheets(draft, withBodyOverHtml);

  const scoped = allNodes(draft);
  scoper.write(scoped);
  return scoped;
}

const chained =
  (rewrites: Rewrite[]): Rewrite =>
  (text, node) =>
    rewrites.reduce((result, rewrite) => rewrite(result, node), text);

/** From parsed CSS to a template. It takes the nodes out of `sheets`: they are most of the memory. */
export function assemble(
  sheets: ScopedSheet[],
  options: AssemblyOptions,
  report: Report,
): Assembly {
  const { steps = [] } = options;
  const settings: AssemblyOptions = Object.assign({}, options, ...steps);
  const findings: Findings = { hostProperties: new Set(), keyframes: new Map() };
  const draft: Draft = { sheets, findings, rewrites: new Map(), report };
  const readers = steps.flatMap((step) => step.readers ?? []);

  prepare(draft, options, readers.length > 0);
  for (const step of steps) step.beforeReading?.(draft);
  if (settings.publishOn) appendRules(draft, [ruleOf(settings.publishOn, PUBLISHED)]);
  const scoped = scope(draft, steps, readers);
  for (const sheet of sheets) sheet.nodes = [];
  if (isScoped(draft)) keyframesIn(scoped, findings.keyframes);
  for (const step of steps) step.afterScoping?.(draft, scoped);

  const rewrite = chained([...draft.rewrites.values()]);
  const template = compile(scoped, {
    ...settings,
    keyframes: isScoped(draft) ? new Set(findings.keyframes.keys()) : undefined,
    rewrite: draft.rewrites.size ? rewrite : undefined,
  });
  return { ...findings, template, rewritePublished: (text) => rewrite(text, PUBLISHED) };
}
