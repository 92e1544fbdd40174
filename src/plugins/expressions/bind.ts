import type { Report } from '../../core/errors.js';
import type { CssNode } from '../../core/syntax/nodes.js';
import { fill, type Slot } from '../../core/template/slots.js';
import { parseExpression, type Call, type Expression } from './parse-expression.js';
import {
  checked,
  createGuard,
  createProgram,
  guardFor,
  oncePerRender,
  type Place,
  type ProgramOptions,
  type Site,
} from './program.js';
import { setRuleScope } from './rule-scope.js';
import type { CSSOverride } from './types.js';
import { compileSplitValue, splitValue } from './value-slots.js';

export interface BindOptions extends ProgramOptions {
  report: Report;
  inPlace?: boolean;
  /** May change each value that expressions have produced. */
  adjust?: (override: CSSOverride, declaration: CssNode) => void;
  /** Whether a declaration is pruned, and not left as written, when nothing is yielded. */
  prunes?: (declaration: CssNode) => boolean;
}

const EXPRESSION_COMMENT = /^\/\*!\[([^]*)\]\s*\*\/$/;

/** An expression with a path into another namespace is left to that namespace's owner. */
const belongsTo = (expression: Expression, namespace: string): boolean =>
  expression.type === 'call'
    ? expression.args.every((argument) => belongsTo(argument, namespace))
    : expression.type === 'text' || expression.namespace === namespace;

const isRuleScope = (expression: Expression): expression is Call =>
  expression.type === 'call' && expression.name === 'setRuleScope';

/** Finds the expressions in a stylesheet and makes slots of their declarations. */
export function bindExpressions(stylesheet: CssNode[], options: BindOptions): CssNode[] {
  const { namespace, inPlace, adjust, prunes } = options;
  const guard = createGuard(options.report);
  const sites: Site[] = [];
  const resultsFor = createProgram(sites, options);

  /** Gives nothing for an ordinary comment, and for an expression that fills no value here. */
  function readSite(comment: string, place: Place, rule?: CssNode): Site | undefined {
    const source = EXPRESSION_COMMENT.exec(comment)?.[1];
    const expression = source !== undefined && guard(place, () => parseExpression(source));
    if (!expression) return;
    if (isRuleScope(expression)) {
      const args = expression.args.map(({ text }) => text);
      // A rule that names its host has been placed already, perhaps by another namespace's plugin.
      if (rule && !rule.body.includes(':host')) {
        guard(place, () => (rule.body = setRuleScope(rule.body, ...args)));
      }
    } else if (!namespace || belongsTo(expression, namespace)) {
      sites.push({ expression, source: place.source, offset: place.offset });
      return sites.at(-1);
    }
  }

  function bindDeclaration(node: CssNode, before: Site[], name: string, rule?: CssNode): void {
    const { source, compileBody: compileWritten, name: prop } = node;
    if (!before.length && !node.body.includes('/*![')) return;
    const first = sites.length - before.length;
    const readInnerSite = (comment: string, offset: number): Site | undefined =>
      readSite(comment, { source, offset: node.offset + node.head.length + offset }, rule);
    const split = splitValue(node.body, before, readInnerSite, inPlace);
    if (sites.length === first) return;
    for (const site of sites.slice(first)) site.property = prop;

    node.compileBody = (compile) => {
      const written = compileWritten?.(compile) ?? compile(node.body);
      const slot = compileSplitValue(split, compile, resultsFor);
      const yielded: Slot = (context) => {
        const joined = slot(context);
        // Results that touch their neighbours can spell what neither does alone, such as `url(`.
        const value = joined && inPlace ? guardFor(context)(node, () => checked(joined)) : joined;
        if (!value) return;
        const override = { name, prop, value, key: `${name}|${prop}`, important: split.important };
        adjust?.(override, node);
        if (override.value) return override.value + (override.important ? ' !important' : '');
      };
      // The slot of a custom property is filled twice, and is to be adjusted and reported once.
      const final = adjust || inPlace ? oncePerRender(yielded) : yielded;
      return (context) => final(context) ?? (prunes?.(node) ? undefined : fill(written, context));
    };
  }

  /** `rule` is the outermost rule around the nodes: the one that the scoper will prefix. */
  function bindNodes(nodes: CssNode[], selector: string, rule?: CssNode): void {
    const comments: CssNode[] = [];
    const readComments = (owner?: CssNode): Site[] =>
      comments.splice(0).flatMap((comment) => readSite(comment.body, comment, owner) ?? []);
    for (const node of nodes) {
      if (node.type === 'comment') {
        comments.push(node);
        continue;
      }
      const isRule = node.type === 'rule';
      const name = isRule ? node.body.trim() : selector;
      const owner = rule ?? (isRule ? node : undefined);
      const before = readComments(owner);
      if (node.children) bindNodes(node.children, name, owner);
      else if (node.type === 'declaration') bindDeclaration(node, before, name, owner);
    }
    readComments(rule);
  }

  bindNodes(stylesheet, '');
  if (!sites.length) return stylesheet;
  // An empty first slot, so that a stylesheet runs even if all it does is set a `global()`.
  const start: Slot = (context) => void resultsFor(context);
  const blank = { name: '', head: '', body: '', tail: '', children: undefined };
  const starter = { ...stylesheet[0]!, ...blank, compileBody: () => start };
  return [{ ...starter, type: 'declaration' }, ...stylesheet];
}
