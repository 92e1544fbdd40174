/** Values by name. `null` asks for the page's own. */
export type Values = Record<string, string | boolean | null>;

/** Without wishes, the owner withdraws. */
export type Override = (owner: object, values?: Values, depth?: number) => void;

const MAX_RETRIES_PER_TASK = 100;

/** For undoing other code's changes. If that code undoes ours in turn, the page must not hang. */
export function limitRetriesPerTask(repair: () => void): () => void {
  let count = 0;
  return () => {
    if (!count++) setTimeout(() => (count = 0));
    if (count <= MAX_RETRIES_PER_TASK) repair();
  };
}

/**
 * For something on the page that several owners may want to set, and frameworks may overwrite.
 * The deepest owner wins, and then the latest. `apply` is called again after such `changes`.
 */
export function createOverride(
  node: Node,
  changes: MutationObserverInit,
  apply: (values: Values) => void,
): Override {
  const requests = new Map<object, [values: Values, depth: number]>();
  const applyAll = (): void => {
    const weakestFirst = [...requests.values()].sort((a, b) => a[1] - b[1]);
    apply(Object.assign({}, ...weakestFirst.map(([values]) => values)));
  };
  const observer = new MutationObserver(limitRetriesPerTask(applyAll));
  return (owner, values, depth = 0) => {
    if (JSON.stringify(requests.get(owner)) === JSON.stringify(values && [values, depth])) return;
    requests.delete(owner);
    if (values) requests.set(owner, [values, depth]);
    applyAll();
    if (requests.size) observer.observe(node, changes);
    else observer.disconnect();
  };
}
