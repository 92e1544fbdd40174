import { checkNesting } from '../input/written.js';
import { isMetadata, isRecord, type Source } from '../members.js';
import type { Spend } from './plan.js';

const isToken = (member: Source): boolean => member.$value !== undefined;

const canMerge = (member: unknown): member is Source =>
  isRecord(member) && member.$ref === undefined;

const asGroup = (member: Source): Source => (isToken(member) ? { $root: member } : member);

/** A token keeps the type of the groups in its own file, when another file retypes those. */
function retyped(group: Source, type: unknown): Source {
  const members = Object.entries(group).map(([key, member]) => {
    const needsType = !isMetadata(key) && isRecord(member) && !member.$type;
    return [key, needsType ? { ...member, $type: type } : member];
  });
  return Object.fromEntries(members) as Source;
}

/** A colour is one value, though it is written with fields. */
const hasFields = ({ $value }: Source): boolean => isRecord($value) && !$value.colorSpace;

/** In Tokens Studio, a set need give only the fields of a composite that it changes. */
function withFields(base: Source, top: Source, spend: Spend): Source {
  if (!hasFields(base) || !hasFields(top)) return top;
  const $value = { ...(base.$value as Source), ...(top.$value as Source) };
  spend(Object.keys($value).length);
  return { ...top, $type: top.$type ?? base.$type, $value };
}

/**
 * Lays token files over each other. Groups merge at any depth, and a token is replaced whole,
 * unless its file has `$mergesFields`. A token and a group of one name both stay.
 */
export function mergeSources(sources: Source[], spend: Spend): Source {
  /** Groups that were copied here, and so can be added to without being copied again. */
  const copies = new WeakSet<Source>();

  function copy(group: Source): Source {
    spend(Object.keys(group).length);
    // Without a prototype, `__proto__` is a name like any other.
    const result = Object.assign(Object.create(null) as Source, group);
    copies.add(result);
    return result;
  }

  function merge(base: Source, top: Source, depth: number, file: Source): Source {
    checkNesting(depth - 1);
    const isRetyped = base.$type && top.$type && base.$type !== top.$type;
    const start = isRetyped ? retyped(base, base.$type) : base;
    const merged = copies.has(start) ? start : copy(start);
    for (const [key, member] of Object.entries(top)) {
      spend(1);
      const below = merged[key];
      if (isMetadata(key) || !canMerge(below) || !canMerge(member)) merged[key] = member;
      else if (isToken(below) && isToken(member))
        merged[key] = file.$mergesFields ? withFields(below, member, spend) : member;
      else merged[key] = merge(asGroup(below), asGroup(member), depth + 1, file);
    }
    return merged;
  }

  return sources.reduce((base, top) => merge(base, top, 0, top), {});
}
