import { placeOf, ThemeError } from '../errors.js';
import type { Part } from '../template/slots.js';

export interface Source {
  text: string;
  /** Names the file in errors, and is the base of its relative URLs. */
  url?: string;
}

/** A piece of a stylesheet, written as `head + body + tail`, or `head + body + { children }`. */
export interface CssNode {
  type: 'comment' | 'declaration' | 'rule' | 'at-rule';
  /** The property or at-rule, without escapes, in lower case unless it is a custom property. */
  name: string;
  /** `color:` or `@media`, as written. Empty for rules and comments. */
  head: string;
  /** The value, prelude, selector list or comment, as written. */
  body: string;
  /** The `;`, if there is one. */
  tail: string;
  children: CssNode[] | undefined;
  source: Source;
  offset: number;
  /** Set by a plugin that computes a declaration's value. `compile` handles ordinary CSS text. */
  compileBody?: (compile: (text: string) => Part) => Part;
}

export const errorAt = (node: CssNode, code: string, message: string): ThemeError =>
  new ThemeError(code, message, placeOf(node.source, node.offset));

export const isCustomProperty = (name: string): boolean => name.startsWith('--');

export const isKeyframes = (node: CssNode): boolean =>
  node.type === 'at-rule' && /^(-\w+-)?keyframes$/.test(node.name);

/** Whether an at-rule holds style rules. */
export const isGroupRule = (name: string): boolean =>
  /^(media|supports|container|layer|starting-style|scope|(-moz-)?document)$/.test(name);
