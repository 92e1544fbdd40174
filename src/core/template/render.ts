import type { Report } from '../errors.js';
import { checkLimit, MAX_OUTPUT_LENGTH } from '../limits.js';
import type { TokenMap } from '../tokens/flatten.js';
import { tokenName } from '../tokens/resolve.js';
import type { Template } from './compile.js';
import { findDeclared } from './prune.js';
import { fill, type Part, type RenderContext } from './slots.js';

export interface RenderInput extends Pick<
  RenderContext,
  'values' | 'scheme' | 'keyframeSuffix' | 'published' | 'standIn'
> {
  /** `values`, checked and resolved. */
  tokens: TokenMap;
  /** Fills each top-level part. With it, a server writes a version for each value of an axis. */
  fillPart?: (part: Part, context: RenderContext) => string | undefined;
}

export interface Rendered {
  /** The text of each of the template's parts; empty where it was pruned. */
  pieces: string[];
  /** The tokens whose absence pruned something, in order of first use. */
  missing: string[];
}

export function render(template: Template, input: RenderInput, report: Report): Rendered {
  const { tokens, values, scheme, keyframeSuffix, published, standIn, fillPart = fill } = input;
  const declared = new Set<string>();
  const context: RenderContext = {
    values,
    scheme,
    keyframeSuffix,
    published,
    standIn,
    report,
    missing: [],
    token: (name) => tokens.get(tokenName(tokens, name, template.varPrefix)),
    isDeclared: (name) => template.alwaysDeclared.has(name) || declared.has(name),
  };
  findDeclared(template.candidates, declared, context);
  let length = 0;
  const pieces = template.parts.map((part) => {
    const piece = fillPart(part, context) ?? '';
    checkLimit('Output', (length += piece.length), MAX_OUTPUT_LENGTH);
    return piece;
  });
  const lacked = [...new Set(context.missing)];
  // A custom property that was itself pruned is a consequence, unless nothing else explains it.
  const causes = lacked.filter((name) => !template.declares(name));
  return { pieces, missing: causes.length ? causes : lacked };
}
