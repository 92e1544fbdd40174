/** The values to write, by name. A `null` stands for no value of ours. */
export type OverrideValues = Record<string, string | boolean | null>;

/** Sets an owner's values, or without `values` withdraws them. */
export type Override = (owner: object, values?: OverrideValues, rank?: number) => void;

const MAX_RETRIES_PER_TASK = 100;

/** If other code undoes each of our repairs, the limit keeps the page from hanging. */
export function limitRetriesPerTask(repair: () => void): () => void {
  let count = 0;
  return () => {
    if (!count++) setTimeout(() => (count = 0));
    if (count <= MAX_RETRIES_PER_TASK) repair();
  };
}

/**
 * Overrides something on the page that several owners may set, and that frameworks may overwrite.
 * The owner of the highest rank wins, and then the latest. `apply` runs again after any of `changes`.
 */
export function createOverride(
  node: Node,
  changes: MutationObserverInit,
  apply: (values: OverrideValues) => void,
): Override {
  const requests = new Map<object, [values: OverrideValues, rank: number]>();
  const applyAll = (): void => {
    const weakestFirst = [...requests.values()].sort((a, b) => a[1] - b[1]);
    apply(Object.assign({}, ...weakestFirst.map(([values]) => values)));
  };
  const observer = new MutationObserver(limitRetriesPerTask(applyAll));
  return (owner, values, rank = 0) => {
    if (JSON.stringify(requests.get(owner)) === JSON.stringify(values && [values, rank])) return;
    requests.delete(owner);
    if (values) requests.set(owner, [values, rank]);
    applyAll();
    if (requests.size) observer.observe(node, changes);
    else observer.disconnect();
  };
}
