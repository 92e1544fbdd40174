import { decodeEscapes } from '../syntax/characters.js';
import { isCustomProperty, isGroupRule, isKeyframes, type CssNode } from '../syntax/nodes.js';
import { Scanner } from '../syntax/scanner.js';
import { resolveUrls } from '../syntax/urls.js';
import { keepMatcher, type Keep } from '../tokens/keep.js';
import type { TokenEnvironment } from '../tokens/resolve.js';
import type { CustomProperty } from './declared.js';
import { keyframeNames, renameKeyframes } from './keyframes.js';
import { pluginFunctions, type Plugin } from './plugin.js';
import { fill, isSlot, mergeText, sequence, type Part, type Slot } from './slots.js';
import { compileValue } from './value.js';

export interface CompileOptions {
  keep?: Keep;
  varPrefix?: string;
  plugins?: readonly Plugin[];
  renamesKeyframes?: boolean;
  /** Leaves every `var()` as it is written. */
  skipsFilling?: boolean;
}

/** Static text and slots: all that a render needs. */
export interface Template extends TokenEnvironment {
  /** Each is a run of whole top-level rules. */
  parts: Part[];
  /** Custom properties that are declared whatever the theme. */
  alwaysDeclared: Set<string>;
  /** Declarations of the others. */
  candidates: CustomProperty[];
  /** Whether some rule takes effect without matching a selector, as `@font-face` does. */
  isPageWide: boolean;
}

const HOLDS_DESCRIPTORS = /^(font-face|property|counter-style|font-palette-values)$/;

export function compile(stylesheet: CssNode[], options: CompileOptions): Template {
  const { plugins = [], varPrefix } = options;
  const isKept = keepMatcher(options.keep);
  const keyframes = options.renamesKeyframes ? keyframeNames(stylesheet) : undefined;
  const alwaysDeclared = new Set<string>();
  const candidates: CustomProperty[] = [];
  /** What is compiled so far. A block with slots takes its parts back off the end. */
  const parts: Part[] = [];
  /** Values repeat, and compile alike unless a plugin's function ties them to their place. */
  const partsByValue = new Map<string, Part>();
  const hasFunctions = plugins.some(({ functions }) => functions);
  let slotCount = 0;
  let isPageWide = false;

  function compileText(text: string, node: CssNode, isLiteral: boolean): Part {
    if (options.skipsFilling || !text.includes('(')) return text;
    const isDeclaration = node.type === 'declaration';
    const { url } = node.source;
    const resolved = url && isDeclaration ? resolveUrls(text, url) : text;
    if (isLiteral || hasFunctions) {
      const compileFunction = isDeclaration ? pluginFunctions(plugins, node) : undefined;
      // `@supports (top: var(--any))` is the one condition that browsers take with `var()` in it.
      const canKeep = !isLiteral || node.name === 'supports';
      return compileValue(resolved, {
        isKept: canKeep ? isKept : () => false,
        isLiteral,
        compileFunction,
      });
    }
    const part = partsByValue.get(resolved) ?? compileValue(resolved, { isKept });
    partsByValue.set(resolved, part);
    return part;
  }

  function declare(property: string, conditions: Slot[], value: Part = ''): void {
    const name = property.slice(2);
    if (alwaysDeclared.has(name)) return;
    if (isSlot(value) || conditions.length)
      candidates.push({ name, requires: [value, ...conditions] });
    else alwaysDeclared.add(name);
  }

  function addSlot(slot: Slot): void {
    parts.push(slot);
    slotCount++;
  }

  /** The node up to its block, with `body` for its body. */
  function lineOf(node: CssNode, body: Part): Part {
    const renamed = keyframes?.size ? renameKeyframes(body, keyframes, node) : body;
    return isSlot(renamed) ? wrap(node.head, renamed, node.tail) : node.head + renamed + node.tail;
  }

  function addBlock(node: CssNode, head: Part, conditions: Slot[]): void {
    const start = parts.length;
    const slotsBefore = slotCount;
    parts.push(head, '{');
    addNodes(node.children!, conditions, node.name !== '' && HOLDS_DESCRIPTORS.test(node.name));
    if (slotCount === slotsBefore && !isSlot(head)) {
      parts.push('}');
    } else {
      const body = sequence(parts.splice(start).slice(2), '');
      // An emptied layer stays, to keep its place in the layer order.
      addSlot(block(head, body, node.name === 'layer' || body === ''));
    }
  }

  function addNodes(nodes: CssNode[], conditions: Slot[], areDescriptors: boolean): void {
    for (const node of nodes) {
      const { type, name } = node;
      let line: Part = '';
      let inner = conditions;
      if (type === 'rule') {
        line = node.body;
      } else if (type === 'declaration') {
        const value = node.compileBody
          ? node.compileBody((text) => compileText(text, node, areDescriptors))
          : compileText(node.body, node, areDescriptors);
        if (isCustomProperty(name)) declare(name, conditions, value);
        line = lineOf(node, value);
      } else if (type === 'at-rule') {
        const prelude = compileText(node.body, node, true);
        if (isSlot(prelude)) inner = [...conditions, prelude];
        if (name === 'property')
          declare(decodeEscapes(new Scanner(node.body).significantToken()), inner);
        isPageWide ||= name === 'layer' || !(isGroupRule(name) || (keyframes && isKeyframes(node)));
        line = lineOf(node, prelude);
      }
      if (node.children) addBlock(node, line, inner);
      else if (isSlot(line)) addSlot(line);
      else parts.push(line);
    }
  }

  addNodes(stylesheet, [], false);
  partsByValue.clear();
  const candidateNames = new Set(candidates.map(({ name }) => name));
  return {
    parts: mergeText(parts.splice(0)),
    alwaysDeclared,
    candidates: candidates.filter(({ name }) => !alwaysDeclared.has(name)),
    isPageWide,
    isKept,
    varPrefix,
    declares: (name) => alwaysDeclared.has(name) || candidateNames.has(name),
  };
}

const wrap =
  (head: string, body: Slot, tail: string): Slot =>
  (context) => {
    const text = body(context);
    return text === undefined ? text : head + text + tail;
  };

/** A block is pruned if its head is, or if pruning leaves nothing in it. */
const block =
  (head: Part, body: Part, staysWhenEmpty: boolean): Slot =>
  (context) => {
    const opening = fill(head, context);
    if (opening === undefined) return;
    const content = fill(body, context);
    return content || staysWhenEmpty ? `${opening}{${content ?? ''}}` : undefined;
  };
