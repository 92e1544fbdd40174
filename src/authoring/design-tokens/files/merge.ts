import { checkLimit, MAX_DEPTH } from '../../../core/limits.js';
import { isRecord, isTokenSource, type Source } from '../members.js';

const isGroup = (key: string, member: unknown): member is Source =>
  key[0] !== '$' && isRecord(member) && !isTokenSource(member) && member.$ref === undefined;

/** A token keeps the type of the groups in its own file, when another file retypes those. */
function retyped(group: Source, type: unknown): Source {
  const members = Object.entries(group).map(([key, member]) => {
    const isMember = (key[0] !== '$' || key === '$root') && isRecord(member);
    const needsType = isMember && !member.$type && typeof member.type !== 'string';
    return [key, needsType ? { ...member, $type: type } : member];
  });
  return Object.fromEntries(members) as Source;
}

/** Lays token files over each other. Groups merge at any depth; a token is replaced whole. */
export function mergeSources(sources: Source[], spend: (members: number) => void): Source {
  function merge(base: Source, top: Source, depth: number): Source {
    checkLimit('Nesting of groups', depth, MAX_DEPTH + 1);
    const isRetyped = base.$type && top.$type && base.$type !== top.$type;
    const merged = new Map(Object.entries(isRetyped ? retyped(base, base.$type) : base));
    for (const [key, member] of Object.entries(top)) {
      const below = merged.get(key);
      const merges = isGroup(key, below) && isGroup(key, member);
      merged.set(key, merges ? merge(below, member, depth + 1) : member);
    }
    spend(merged.size);
    return Object.fromEntries(merged);
  }
  return sources.reduce((base, top) => merge(base, top, 0), {});
}
