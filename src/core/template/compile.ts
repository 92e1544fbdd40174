import { decodeEscapes } from '../syntax/characters.js';
import {
  declaration,
  isCustomProperty,
  isGroupRule,
  isKeyframes,
  type CssNode,
} from '../syntax/nodes.js';
import { Scanner } from '../syntax/scanner.js';
import { widenStyleQueries } from '../syntax/style-queries.js';
import { resolveUrls } from '../syntax/urls.js';
import { keepMatcher, type Keep } from '../tokens/keep.js';
import type { TokenEnvironment } from '../tokens/resolve.js';
import { renameKeyframes } from './keyframes.js';
import { pluginFunctions, type Plugin } from './plugin.js';
import { prunableBlock, prunableLine, type CustomProperty } from './prune.js';
import { withChosenScheme } from './scheme.js';
import { fill, isSlot, mergeText, sequence, type Part, type Slot } from './slots.js';
import { compileValue } from './substitute.js';

/** Changes the text of a declaration's value or an at-rule's prelude, tokens included. */
export type Rewrite = (text: string, node: CssNode) => string;

export interface CompileOptions {
  keep?: Keep;
  varPrefix?: string;
  plugins?: readonly Plugin[];
  /** The keyframe names that take the render's suffix. */
  keyframes?: Set<string>;
  /** Where `var()` is filled. `"literals"` is where browsers cannot do it, and prunes nothing. */
  fills?: 'all' | 'literals' | 'none';
  /** May make a slot of a compiled value or prelude. */
  mapPart?: (part: Part, node: CssNode) => Part;
  rewrite?: Rewrite;
}

/** Static text and slots: all that a render needs. */
export interface Template extends TokenEnvironment {
  varPrefix: string;
  /** Each is a run of whole top-level rules. */
  parts: Part[];
  /** Custom properties that are declared whatever the theme. */
  alwaysDeclared: Set<string>;
  /** Declarations of the others. */
  candidates: CustomProperty[];
  /** Whether some rule takes effect without matching a selector, as `@font-face` does. */
  isPageWide: boolean;
  /** Whether a token of this name could be substituted somewhere. */
  uses(name: string): boolean;
}

/** What the blocks around a node make of it. */
interface Surroundings {
  /** The preludes with slots. */
  conditions: Slot[];
  areDescriptors?: boolean;
  /** In a `@function`: its parameters and local properties, which hide tokens. */
  locals?: Set<string>;
}

const HOLDS_DESCRIPTORS = /^(font-face|property|counter-style|font-palette-values)$/;

const CUSTOM_PROPERTY = declaration('--any', '');

const localsOf = ({ body, children = [] }: CssNode): string[] => [
  ...(body.match(/(?<=(?:^[^(]*\(|,)\s*--)[\w-]+/g) ?? []),
  ...children.flatMap((child) =>
    isCustomProperty(child.name) ? child.name.slice(2) : localsOf({ ...child, body: '' }),
  ),
];

/** Empties `stylesheet` as it goes, so that the nodes and the template need not both fit in memory. */
export function compile(stylesheet: CssNode[], options: CompileOptions): Template {
  const { plugins = [], varPrefix = '', keyframes, fills = 'all', mapPart, rewrite } = options;
  const prunes = fills === 'all';
  const matchesKeep = keepMatcher(prunes ? options.keep : '*');
  const used = new Set<string>();
  const isKept = (name: string): boolean => matchesKeep(name) || !used.add(name);
  const alwaysDeclared = new Set<string>();
  const candidates: CustomProperty[] = [];
  /** What is compiled so far. A block with slots takes its parts back off the end. */
  const parts: Part[] = [];
  /** Values repeat, and compile alike unless a plugin's function ties them to their place. */
  const partsByValue = new Map<string, Part>();
  const hasFunctions = plugins.some(({ functions }) => functions);
  let slotCount = 0;
  let isPageWide = false;

  function compileText(
    text: string,
    node: CssNode,
    { areDescriptors, locals }: Surroundings,
  ): Part {
    if (fills === 'none' || !text.includes('(')) return text;
    const isDeclaration = node.type === 'declaration';
    const { url } = node.source;
    const resolved = url && isDeclaration ? resolveUrls(text, url) : text;
    if (isDeclaration && !areDescriptors && !locals && !hasFunctions) {
      if (!prunes) return resolved;
      const part = partsByValue.get(resolved) ?? compileValue(resolved, { isKept });
      partsByValue.set(resolved, part);
      return part;
    }
    // Browsers take `var()` in these two, whether or not it has a value.
    const takesVar = node.name === 'supports' || node.name === 'function';
    return compileValue(resolved, {
      isKept: (name) => isKept(name) || !!locals?.has(name),
      isLiteral: isDeclaration ? areDescriptors : !takesVar,
      isLenient: !prunes || takesVar || !!locals,
      compileFunction: isDeclaration ? pluginFunctions(plugins, node) : undefined,
    });
  }

  function declare(property: string, conditions: Slot[], value: Part = ''): void {
    const name = property.slice(2);
    if (alwaysDeclared.has(name)) return;
    if (prunes && (isSlot(value) || conditions.length))
      candidates.push({ name, requires: [value, ...conditions] });
    else alwaysDeclared.add(name);
  }

  function addSlot(slot: Slot): void {
    parts.push(slot);
    slotCount++;
  }

  /** The node up to its block, with `body` for its body. */
  function lineOf(node: CssNode, body: Part): Part {
    // The declaration that publishes the tokens is called `--`. Kept ones give the browser names.
    const isKeptTokens = node.name === '--' && (!prunes || options.keep?.length);
    let part = keyframes?.size
      ? renameKeyframes(body, keyframes, isKeptTokens ? CUSTOM_PROPERTY : node)
      : body;
    if (mapPart) part = mapPart(part, node);
    if (node.name === 'color-scheme') part = withChosenScheme(part);
    if (rewrite) part = rewritten(part, node, rewrite);
    if (/style\(/i.test(node.body)) part = withWideQueries(part, node, options);
    return isSlot(part) ? prunableLine(node.head, part, node.tail) : node.head + part + node.tail;
  }

  function addBlock(node: CssNode, head: Part, inner: Surroundings): void {
    const start = parts.length;
    const slotsBefore = slotCount;
    parts.push(head, '{');
    addNodes(node.children!, inner);
    if (slotCount === slotsBefore && !isSlot(head)) {
      parts.push('}');
    } else {
      const body = sequence(parts.splice(start).slice(2), '');
      // An emptied layer stays, to keep its place in the layer order.
      addSlot(prunableBlock(head, body, node.name === 'layer' || body === ''));
    }
  }

  function addAtRule(node: CssNode, around: Surroundings): void {
    const { name, body } = node;
    const locals = name === 'function' ? new Set(localsOf(node)) : around.locals;
    const inner = {
      conditions: around.conditions,
      areDescriptors: HOLDS_DESCRIPTORS.test(name),
      locals,
    };
    const prelude = compileText(body, node, inner);
    if (isSlot(prelude)) inner.conditions = [...around.conditions, prelude];
    if (name === 'property')
      declare(decodeEscapes(new Scanner(body).significantToken()), inner.conditions);
    const isRenamed = keyframes && isKeyframes(node);
    isPageWide ||= name === 'layer' ? body.trim() !== '' : !isGroupRule(name) && !isRenamed;
    const line = lineOf(node, prelude);
    if (node.children) addBlock(node, line, inner);
    else addLine(line);
  }

  function addLine(line: Part): void {
    if (isSlot(line)) addSlot(line);
    else parts.push(line);
  }

  function addNodes(nodes: CssNode[], around: Surroundings): void {
    for (const node of nodes) {
      const { type, name } = node;
      if (type === 'rule') {
        addBlock(node, node.body, around);
      } else if (type === 'at-rule') {
        addAtRule(node, around);
      } else if (type === 'declaration') {
        const value = node.compileBody
          ? node.compileBody((text) => compileText(text, node, around))
          : compileText(node.body, node, around);
        if (isCustomProperty(name) && !around.locals) declare(name, around.conditions, value);
        addLine(lineOf(node, value));
      }
    }
  }

  const topLevel = { conditions: [] };
  for (stylesheet.reverse(); stylesheet.length;) addNodes([stylesheet.pop()!], topLevel);
  partsByValue.clear();
  const candidateNames = new Set(candidates.map(({ name }) => name));
  return {
    parts: mergeText(parts.splice(0)),
    alwaysDeclared,
    candidates: candidates.filter(({ name }) => !alwaysDeclared.has(name)),
    isPageWide,
    isKept: matchesKeep,
    uses: (name) => used.has(name),
    varPrefix,
    declares: (name) => alwaysDeclared.has(name) || candidateNames.has(name),
  };
}

/** A style query has to find a value as it is after all that is done to a custom property's. */
function withWideQueries(part: Part, node: CssNode, { keyframes, rewrite }: CompileOptions): Part {
  const { url } = node.source;
  if (!url && !keyframes?.size && !rewrite) return part;
  return (context) => {
    const text = fill(part, context);
    const asDeclared = (value: string): string => {
      const resolved = url ? resolveUrls(value, url) : value;
      const renamed = keyframes
        ? fill(renameKeyframes(resolved, keyframes, CUSTOM_PROPERTY), context)!
        : resolved;
      return rewrite?.(renamed, CUSTOM_PROPERTY) ?? renamed;
    };
    return text && widenStyleQueries(text, asDeclared);
  };
}

const rewritten = (part: Part, node: CssNode, rewrite: Rewrite): Part =>
  isSlot(part)
    ? (context) => {
        const text = part(context);
        return text && rewrite(text, node);
      }
    : rewrite(part, node);
