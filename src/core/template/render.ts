import type { Report } from '../errors.js';
import { checkLimit, MAX_OUTPUT_LENGTH } from '../limits.js';
import type { TokenMap } from '../tokens/flatten.js';
import { tokenName } from '../tokens/resolve.js';
import type { Template } from './compile.js';
import { findDeclared } from './declared.js';
import { fill, type RenderContext } from './slots.js';

export interface RenderInput extends Pick<RenderContext, 'values' | 'scheme' | 'suffix'> {
  /** `values`, checked and resolved. */
  tokens: TokenMap;
}

export interface Rendered {
  /** The text of each of the template's parts; empty where it was pruned. */
  pieces: string[];
  /** The names that slots lacked, with repeats. */
  missing: string[];
}

export function render(template: Template, input: RenderInput, report: Report): Rendered {
  const { tokens, values, scheme, suffix } = input;
  const declared = new Set<string>();
  const context: RenderContext = {
    values,
    scheme,
    suffix,
    report,
    missing: [],
    token: (name) => tokens.get(tokenName(tokens, name, template.varPrefix)),
    isDeclared: (name) => template.alwaysDeclared.has(name) || declared.has(name),
  };
  findDeclared(template.candidates, declared, context);
  let length = 0;
  const pieces = template.parts.map((part) => {
    const piece = fill(part, context) ?? '';
    checkLimit('Output', (length += piece.length), MAX_OUTPUT_LENGTH);
    return piece;
  });
  return { pieces, missing: context.missing };
}
