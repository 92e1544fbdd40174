import { fill, type Part, type RenderContext, type Slot } from './slots.js';

/** A declaration is pruned if its value is, which happens when a token in it is missing. */
export const prunableLine =
  (head: string, body: Slot, tail: string): Slot =>
  (context) => {
    const text = body(context);
    return text === undefined ? text : head + text + tail;
  };

/** A block is pruned if its head is, or if pruning leaves nothing in it. */
export const prunableBlock =
  (head: Part, body: Part, staysWhenEmpty: boolean): Slot =>
  (context) => {
    const opening = fill(head, context);
    if (opening === undefined) return;
    const content = fill(body, context);
    return content || staysWhenEmpty ? `${opening}{${content ?? ''}}` : undefined;
  };

/** A declaration of a custom property. It stands only if all of `requires` can be filled. */
export interface CustomProperty {
  name: string;
  requires: Part[];
}

/**
 * Adds to `declared` the custom properties that survive this render. One may rest on another,
 * so each that fails waits for the names it lacked: no recursion, and a chain takes linear time.
 * Those that have failed least go first, or one that uses a whole chain would be tried at each link.
 */
export function findDeclared(
  candidates: CustomProperty[],
  declared: Set<string>,
  context: RenderContext,
): void {
  const retriesByName = new Map<string, (() => void)[]>();
  /** By the number of failures. */
  const queues = [candidates.toReversed()];
  for (let failures; (failures = queues.findIndex(({ length }) => length)) >= 0;) {
    const candidate = queues[failures]!.pop()!;
    if (declared.has(candidate.name)) continue;
    if (candidate.requires.every((part) => fill(part, context) !== undefined)) {
      declared.add(candidate.name);
      retriesByName.get(candidate.name)?.forEach((retry) => retry());
    }
    const next = failures + 1;
    let isQueued = false;
    const retry = (): void => {
      if (!isQueued) (queues[next] ??= []).push(candidate);
      isQueued = true;
    };
    for (const name of context.missing.splice(0))
      if (!retriesByName.get(name)?.push(retry)) retriesByName.set(name, [retry]);
  }
}
