import { fill, type Part, type RenderContext } from './slots.js';

/** A declaration of a custom property. It stands only if all of `requires` can be filled. */
export interface CustomProperty {
  name: string;
  requires: Part[];
}

/**
 * Adds to `declared` the custom properties that survive this render. One may rest on another,
 * so each that fails waits for the names it lacked: no recursion, and a chain takes linear time.
 */
export function findDeclared(
  candidates: CustomProperty[],
  declared: Set<string>,
  context: RenderContext,
): void {
  const waitingFor = new Map<string, Set<CustomProperty>>();
  const queue = new Set(candidates);
  for (const candidate of queue) {
    queue.delete(candidate);
    if (declared.has(candidate.name)) continue;
    if (candidate.requires.every((part) => fill(part, context) !== undefined)) {
      declared.add(candidate.name);
      waitingFor.get(candidate.name)?.forEach((waiting) => queue.add(waiting));
    }
    for (const name of context.missing.splice(0)) {
      waitingFor.set(name, (waitingFor.get(name) ?? new Set()).add(candidate));
    }
  }
}
