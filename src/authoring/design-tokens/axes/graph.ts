// Which tokens each token needs, in any combination of a document's files. It may list too many,
// which costs only time, but never too few.
import { obtain } from '../../../core/cache.js';
import type { Source } from '../members.js';
import { flatName } from '../names.js';
import type { Spend } from '../plan/plan.js';
import { listIn } from '../collections.js';
import { keyOf, outlineOf, prefixesOf, type Definition } from './outline.js';

/** The tokens of one key, or the type that the groups of one key give their members. */
export interface Node {
  key: string;
  /** The files that have a say in it. */
  sources: Set<Source>;
  needs: Set<Node>;
  /** The flat names that it refers to. */
  targets: Set<string>;
}

export interface Graph {
  nodes: Node[];
  /** The node whose tokens give a flat name, as their own or as that of a part or an heir. */
  nodeOf: (name: string) => Node | undefined;
}

const CHARACTERS_PER_STEP = 500;

const nodeIn = (nodes: Map<string, Node>, key: string): Node =>
  obtain(nodes, key, () => ({ key, sources: new Set(), needs: new Set(), targets: new Set() }));

export function graphOf(sources: Set<Source>, spend: Spend): Graph {
  const tokens = new Map<string, Node>();
  const groups = new Map<string, Node>();
  const typesOf = new Map<string, Set<unknown>>();
  const definitions = [...sources].flatMap((source) =>
    outlineOf(source, spend).map((definition) => ({ ...definition, source })),
  );

  for (const { key, isToken, source } of definitions) {
    if (isToken) nodeIn(tokens, key).sources.add(source);
  }
  for (const { key, isGroup, hasOwnType, type, source } of definitions) {
    // A group turns a token of the same name into its `$root`.
    tokens.get(key)?.sources.add(source);
    if (!isGroup) continue;
    const group = nodeIn(groups, key);
    if (!hasOwnType) continue;
    group.sources.add(source);
    obtain(typesOf, key, () => new Set()).add(type);
  }

  const nodes = [...tokens.values(), ...groups.values()];
  const within = new Map<string, Node[]>();
  for (const node of nodes) {
    const prefixes = prefixesOf(node.key);
    // A name of a thousand words has a thousand long prefixes.
    spend(Math.floor((prefixes.length * node.key.length) / CHARACTERS_PER_STEP));
    for (const prefix of prefixes) listIn(within, prefix).push(node);
  }
  const nodeOf = (path: string): Node | undefined =>
    tokens.get(prefixesOf(keyOf(path)).find((key) => tokens.has(key))!);

  function needsOf({ key, hasOwnType, type, aliases, pointers }: Definition): (Node | undefined)[] {
    const isOtherType = (other: unknown): boolean => other !== type;
    const mayBeRetyped = (prefix: string): boolean =>
      (!hasOwnType || pointers.length > 0) && [...(typesOf.get(prefix) ?? [])].some(isOtherType);
    const prefixes = prefixesOf(key);
    const inherited = pointers.length ? [key, ...pointers.map(keyOf)] : [];
    return [
      // `outline-color` is a part of `outline` wherever no file has it as a token.
      ...prefixes.map((prefix) => tokens.get(prefix)),
      ...prefixes.filter(mayBeRetyped).map((prefix) => groups.get(prefix)),
      ...[...aliases, ...pointers].map(nodeOf),
      ...inherited.flatMap((prefix) => {
        const members = within.get(prefix) ?? [];
        spend(members.length);
        return members;
      }),
      // An heir takes the type of the groups around what it inherits.
      ...inherited.flatMap(prefixesOf).map((prefix) => groups.get(prefix)),
    ];
  }

  for (const definition of definitions.filter(({ isToken }) => isToken)) {
    const { needs, targets } = tokens.get(definition.key)!;
    for (const node of needsOf(definition)) if (node) needs.add(node);
    for (const path of [...definition.aliases, ...definition.pointers]) {
      targets.add(flatName(path.replace(/\.\$value$/, '')));
    }
  }
  return { nodes, nodeOf };
}
