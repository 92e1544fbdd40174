import type { Report } from '../errors.js';
import { checkLimit, MAX_OUTPUT_LENGTH } from '../limits.js';
import type { Scheme } from '../scheme.js';
import type { TokenMap } from '../tokens/flatten.js';

/** What a `var()` slot asks while it is filled. */
export interface Lookup {
  /** A token's checked and resolved value. */
  token(name: string): string | undefined;
  /** What to write for a token where the browser resolves `var()`, if not its value. */
  standIn?(name: string, withFallback?: Part<never>): string | undefined;
  /** Whether the stylesheet gives the custom property a value of its own. */
  isDeclared(name: string): boolean;
  /** A slot that cannot be filled adds the tokens it lacked. */
  missing: string[];
}

/** One render's state. A slot may be filled more than once with the same context. */
export interface RenderContext extends Lookup {
  /** The flat values as the theme gave them. Only `safeValue` makes them fit for output. */
  values: TokenMap;
  scheme: Scheme | undefined;
  /** What is added to a keyframe name so that it collides with no other. */
  keyframeSuffix(name: string): string;
  /** The declarations that publish tokens on the host. */
  published?: string;
  report: Report;
}

/** Gives its text, or nothing to have the declaration or rule around it pruned. */
export type Slot<Context = RenderContext> = (context: Context) => string | undefined;

export type Part<Context = RenderContext> = string | Slot<Context>;

export const fill = <Context>(part: Part<Context>, context: Context): string | undefined =>
  typeof part === 'string' ? part : part(context);

export const isSlot = <Context>(part: Part<Context>): part is Slot<Context> =>
  typeof part !== 'string';

/** Joins each run of static text once, so that no render has to. */
export function mergeText<Context>(parts: Part<Context>[]): Part<Context>[] {
  const merged: Part<Context>[] = [];
  let start = 0;
  for (let index = 0; index <= parts.length; index++) {
    const part = parts[index];
    if (typeof part === 'string') continue;
    const text = index - start === 1 ? parts[start] : parts.slice(start, index).join('');
    if (text) merged.push(text);
    if (part) merged.push(part);
    start = index + 1;
  }
  // A copy has no spare capacity, which in a large stylesheet is most of the memory.
  return merged.slice();
}

/** The parts in a row. If one is pruned all are, unless `whenPruned` stands in for it. */
export function sequence<Context>(parts: Part<Context>[], whenPruned?: ''): Part<Context> {
  const merged = mergeText(parts);
  return merged.length > 1 ? joinedSlot(merged, whenPruned) : (merged[0] ?? '');
}

const joinedSlot =
  <Context>(parts: Part<Context>[], whenPruned?: ''): Slot<Context> =>
  (context) => {
    let text = '';
    let isPruned = false;
    // No early exit: every missing token is to be noted.
    for (const part of parts) {
      const filled = fill(part, context) ?? whenPruned;
      if (filled === undefined) isPruned = true;
      else text += filled;
      checkLimit('Output', text.length, MAX_OUTPUT_LENGTH);
    }
    return isPruned ? undefined : text;
  };
