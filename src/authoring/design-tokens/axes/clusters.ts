// Sorts a document's tokens by the axes that can change them. Only the values of those axes have to
// be multiplied, and only those tokens read again for each combination.
import { obtain, onePer } from '../../../core/cache.js';
import { childPath, isMetadata, type Source } from '../members.js';
import type { Group, Option, Plan, Spend } from '../plan/plan.js';
import { listIn, reach } from '../collections.js';
import { graphOf, type Node } from './graph.js';
import type { Axis } from './layout.js';
import { isGroup, keyOf, prefixesOf } from './outline.js';

/** The tokens that the same axes can change. */
export interface Cluster {
  axes: Axis[];
  has: (name: string) => boolean;
  /** The flat names that one of its tokens may take its value from. */
  targetsOf: (name: string) => string[];
  /** A file with only these tokens, and those that they need. */
  excerpt: (source: Source) => Source;
}

/** Tells whether a group's options differ in the files that have a say in a node. */
function differenceTest(plan: Plan, sources: Set<Source>): (group: Group, node: Node) => boolean {
  const ids = new Map([...sources].map((source, id) => [source, id]));
  const isAlwaysOn = (source: Source): boolean =>
    plan.groups.some(({ options }) => options.every((option) => option.sources.includes(source)));
  const answers = new Map<string, boolean>();

  function differs({ options }: Group, own: Set<Source>): boolean {
    if (own.size === 1 && [...own].every(isAlwaysOn)) return false;
    const idsIn = (list: Source[]): string =>
      list.flatMap((source) => (own.has(source) ? ids.get(source) : [])).join();
    const say = ({ sources, weak = [] }: Option): string => `${idsIn(weak)} ${idsIn(sources)}`;
    return new Set(options.map(say)).size > 1;
  }

  // Most tokens are in the same files as their neighbours.
  return (group, node) => {
    const question = [
      plan.groups.indexOf(group),
      ...[...node.sources].map((each) => ids.get(each)),
    ].join();
    return obtain(answers, question, () => differs(group, node.sources));
  };
}

function excerpter(nodes: Set<Node>, spend: Spend): (source: Source) => Source {
  const tokenKeys = new Set([...nodes].map(({ key }) => key));
  const groupKeys = new Set([...tokenKeys].flatMap(prefixesOf));

  function excerptOf(group: Source, path: string): Source {
    const entries = Object.entries(group);
    spend(entries.length);
    const kept = entries.flatMap(([name, member]): [string, unknown][] => {
      if (isMetadata(name)) return [[name, member]];
      const inner = childPath(path, name);
      if (!isGroup(member)) return tokenKeys.has(keyOf(inner)) ? [[name, member]] : [];
      return groupKeys.has(keyOf(inner)) ? [[name, excerptOf(member, inner)]] : [];
    });
    return Object.fromEntries(kept);
  }

  return onePer((source: Source) => excerptOf(source, ''));
}

/** Those with the fewest axes come first. Tokens that no axis changes are in none. */
export function* clustersOf(plan: Plan, axes: Axis[], spend: Spend): Generator<Cluster> {
  if (!axes.length) return;
  const options = plan.groups.flatMap((group) => group.options);
  const sources = new Set(options.flatMap((option) => option.sources));
  const { nodes, nodeOf } = graphOf(sources, spend);
  const differs = differenceTest(plan, sources);

  const users = new Map<Node, Node[]>();
  for (const node of nodes) for (const needed of node.needs) listIn(users, needed).push(node);
  const axesOf = new Map<Node, Axis[]>();
  for (const axis of axes) {
    const changed = nodes.filter((node) => differs(axis.group, node));
    for (const node of reach(changed, (each) => users.get(each) ?? [])) {
      listIn(axesOf, node).push(axis);
    }
  }
  const byAxes = new Map<string, Node[]>();
  for (const [node, own] of [...axesOf].sort(([, one], [, other]) => one.length - other.length)) {
    listIn(byAxes, own.map(({ name }) => name).join()).push(node);
  }

  for (const list of byAxes.values()) {
    const members = new Set<Node | undefined>(list);
    const needed = reach(list, ({ needs }) => needs);
    spend(needed.size);
    yield {
      axes: axesOf.get(list[0]!)!,
      has: (name) => members.has(nodeOf(name)),
      targetsOf(name) {
        const { key, targets } = nodeOf(name)!;
        // A part of an alias, or an heir, comes from the same part of the target.
        const part = keyOf(name).slice(key.length);
        const names = new Set([...targets].flatMap((target) => [target + part, target]));
        return [...names].filter((target) => needed.has(nodeOf(target)!));
      },
      excerpt: excerpter(needed, spend),
    };
  }
}
