import { decodeEscapes } from '../syntax/characters.js';
import { isCustomProperty, isGroupRule, isKeyframes, type CssNode } from '../syntax/nodes.js';
import { Scanner } from '../syntax/scanner.js';
import { resolveUrls } from '../syntax/urls.js';
import { keepMatcher, type Keep } from '../tokens/keep.js';
import type { TokenEnvironment } from '../tokens/resolve.js';
import type { CustomProperty } from './declared.js';
import { keyframeNames, renameKeyframes } from './keyframes.js';
import type { Plugin } from './plugin.js';
import { fill, isSlot, mergeText, sequence, type Part } from './slots.js';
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
  let isPageWide = false;

  function compileText(text: string, node: CssNode, isLiteral: boolean): Part {
    if (options.skipsFilling || !text.includes('(')) return text;
    const isDeclaration = node.type === 'declaration';
    const { url } = node.source;
    return compileValue(url && isDeclaration ? resolveUrls(text, url) : text, {
      isKept,
      isLiteral,
      compileFunction(name, readArguments) {
        const plugin = isDeclaration
          ? plugins.find(({ functions }) => functions?.has(name))
          : undefined;
        return plugin?.functions?.get(name)?.(readArguments(), node);
      },
    });
  }

  function declare(property: string, parts: Part[]): void {
    const name = property.slice(2);
    const requires = parts.filter(isSlot);
    if (requires.length) candidates.push({ name, requires });
    else alwaysDeclared.add(name);
  }

  const renamed = (body: Part, node: CssNode): Part =>
    keyframes?.size ? renameKeyframes(body, keyframes, node) : body;

  function compileDeclaration(node: CssNode, conditions: Part[], isDescriptor: boolean): Part {
    const value = node.compileBody
      ? node.compileBody((text) => compileText(text, node, isDescriptor))
      : compileText(node.body, node, isDescriptor);
    if (isCustomProperty(node.name)) declare(node.name, [...conditions, value]);
    return wrap(node.head, renamed(value, node), node.tail);
  }

  function compileAtRule(node: CssNode, conditions: Part[]): Part {
    const { name } = node;
    const prelude = compileText(node.body, node, true);
    const inner = isSlot(prelude) ? [...conditions, prelude] : conditions;
    isPageWide ||= name === 'layer' || !(isGroupRule(name) || (keyframes && isKeyframes(node)));
    if (name === 'property')
      declare(decodeEscapes(new Scanner(node.body).significantToken()), inner);
    const head = wrap(node.head, renamed(prelude, node), node.tail);
    if (!node.children) return head;
    const children = compileNodes(node.children, inner, HOLDS_DESCRIPTORS.test(name));
    // An emptied layer stays, to keep its place in the layer order.
    return block(head, children, name === 'layer');
  }

  function compileNodes(nodes: CssNode[], conditions: Part[], areDescriptors = false): Part[] {
    return nodes.map((node) => {
      if (node.type === 'declaration') return compileDeclaration(node, conditions, areDescriptors);
      if (node.type === 'rule') return block(node.body, compileNodes(node.children!, conditions));
      return node.type === 'comment' ? '' : compileAtRule(node, conditions);
    });
  }

  const parts = mergeText(compileNodes(stylesheet, []));
  const candidateNames = new Set(candidates.map(({ name }) => name));
  return {
    parts,
    alwaysDeclared,
    candidates: candidates.filter(({ name }) => !alwaysDeclared.has(name)),
    isPageWide,
    isKept,
    varPrefix,
    declares: (name) => alwaysDeclared.has(name) || candidateNames.has(name),
  };
}

function wrap(head: string, body: Part, tail: string): Part {
  if (!isSlot(body)) return head + body + tail;
  return (context) => {
    const text = body(context);
    return text === undefined ? text : head + text + tail;
  };
}

/** A block is pruned if its head is, or if pruning leaves nothing in it. */
function block(head: Part, children: Part[], staysWhenEmpty = false): Part {
  const body = sequence(children, '');
  if (!isSlot(body)) return isSlot(head) ? wrap('', head, `{${body}}`) : `${head}{${body}}`;
  return (context) => {
    const opening = fill(head, context);
    const content = opening === undefined ? undefined : body(context);
    return content || (staysWhenEmpty && content === '') ? `${opening}{${content}}` : undefined;
  };
}
