/** Values by name. `null` asks for the page's own. */
export type Wishes = Record<string, string | boolean | null>;

/** Without wishes, the owner withdraws. */
export type Hold = (owner: object, wishes?: Wishes, depth?: number) => void;

const MAX_REPAIRS_IN_A_TASK = 100;

/** For undoing other code's changes. If that code undoes ours in turn, the page must not hang. */
export function untilOutdone(repair: () => void): () => void {
  let count = 0;
  return () => {
    if (!count++) setTimeout(() => (count = 0));
    if (count <= MAX_REPAIRS_IN_A_TASK) repair();
  };
}

/**
 * For something on the page that several owners may want to set, and frameworks may overwrite.
 * The deepest owner wins, and then the latest. `apply` is called again after such `changes`.
 */
export function createHold(
  node: Node,
  changes: MutationObserverInit,
  apply: (wishes: Wishes) => void,
): Hold {
  const requests = new Map<object, [wishes: Wishes, depth: number]>();
  const applyAll = (): void => {
    const weakestFirst = [...requests.values()].sort((a, b) => a[1] - b[1]);
    apply(Object.assign({}, ...weakestFirst.map(([wishes]) => wishes)));
  };
  const observer = new MutationObserver(untilOutdone(applyAll));
  return (owner, wishes, depth = 0) => {
    if (JSON.stringify(requests.get(owner)) === JSON.stringify(wishes && [wishes, depth])) return;
    requests.delete(owner);
    if (wishes) requests.set(owner, [wishes, depth]);
    applyAll();
    if (requests.size) observer.observe(node, changes);
    else observer.disconnect();
  };
}
