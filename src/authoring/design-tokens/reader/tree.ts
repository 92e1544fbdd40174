import type { Report } from '../../../core/errors.js';
import { checkLimit, MAX_TOKENS } from '../../../core/limits.js';
import { isAlias } from './aliases.js';
import { typeByScope } from './figma-scopes.js';
import { asText, childPath, isMetadata, isRecord, type Source } from '../members.js';
import { oncePerPath } from './once.js';
import { attempt, fail, failReference } from '../problems.js';

const MAX_PATH_LENGTH = 2000;

/** A token, which has a `value`, or a group. */
export interface Member {
  path: string;
  source: Source;
  value: unknown;
  /** Its `$type`, written on it or on a group that it extends. */
  ownType?: string;
  /** The same, or else that of the groups around it. */
  type?: string;
  /** The groups it inherits from, strongest first. */
  bases: Member[];
  children: Map<string, LazyMember>;
}

/** Members are read on demand, as `$extends` may name any of them, inherited ones too. */
type LazyMember = () => Member;

/** The deepest member on a reference's path, and the keys that are left. */
export type Locate = (reference: unknown, from: string) => [member: Member, rest: string[]];

export const isToken = ({ value }: Member): boolean => value !== undefined;

/** The keys of `a/b`: a JSON Pointer without its start. */
export function pointerKeys(pointer: string): string[] {
  try {
    pointer = decodeURIComponent(pointer);
  } catch {
    // A bare `%`, as in `#/opacity/50%`, stands for itself.
  }
  return pointer.split('/').map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** The keys of `{a.b}` or `#/a/b`. */
export const keysOf = (reference: string): string[] =>
  reference[0] === '{' ? reference.slice(1, -1).split('.') : pointerKeys(reference.slice(2));

/** Lists the tokens of a file in the standard's spelling, those that groups inherit included. */
export function readTree(file: unknown, onError?: Report): [tokens: Member[], locate: Locate] {
  const readOnce = oncePerPath<Member>('A chain of references');
  const visitOnce = oncePerPath<void>('Nesting of groups');
  const tokens: Member[] = [];
  let memberCount = 0;

  const locate: Locate = (reference, from) => {
    if (!isAlias(reference) && !asText(reference).startsWith('#/')) {
      failReference(from, reference, 'path in this file');
    }
    const keys = keysOf(reference as string);
    let member = root();
    while (member.children.has(keys[0]!)) member = member.children.get(keys.shift()!)!();
    return [member, keys];
  };

  function read(path: string, written: unknown, bases: Member[], outerType?: string): Member {
    const source = written === undefined && bases[0] ? {} : written;
    if (!isRecord(source)) fail(path, 'is not a token or a group');
    const { $extends, $ref, $type } = source;
    if ($type !== undefined && typeof $type !== 'string') fail(path, 'has an invalid $type');
    let value = source.$value;
    // An inherited token is an alias of the original, and so keeps its type.
    if (!written && isToken(bases[0]!)) value = `{${bases[0]!.path}}`;

    const reference = $extends ?? $ref;
    if (reference !== undefined) {
      const [target, rest] = locate(reference, path);
      if (!rest.length && !isToken(target)) bases.unshift(target);
      else if ($extends) failReference(path, reference, 'group');
      else value ??= { $ref };
    }

    // Groups merge at any depth; a token replaces, or is replaced, whole.
    bases = bases.filter((base) => value === undefined && !isToken(base));
    const ownType = typeByScope(source) ?? $type ?? bases.find((base) => base.ownType)?.ownType;
    const type = ownType ?? outerType ?? bases[0]?.type;
    const children = new Map<string, LazyMember>();
    const entries = new Map(Object.entries(source));

    for (const key of [...bases.flatMap((base) => [...base.children.keys()]), ...entries.keys()]) {
      if (value !== undefined || children.has(key) || isMetadata(key)) continue;
      const token = childPath(path, key);
      // These bound the work: a few lines of `$extends` can describe billions of members.
      checkLimit('The number of tokens and groups', ++memberCount, 2 * MAX_TOKENS, { token });
      checkLimit('The length of a path', token.length, MAX_PATH_LENGTH, { token });
      const inherited = (): Member[] => bases.flatMap((base) => base.children.get(key)?.() ?? []);
      children.set(key, () => {
        if (/^$|[.{}]/.test(key)) fail(token, 'has a name that is empty, or has ".", "{" or "}"');
        return readOnce(token, () => read(token, entries.get(key), inherited(), type));
      });
    }
    return { path, source, value, ownType, type, bases, children };
  }

  function visit(member: Member): void {
    if (isToken(member)) tokens.push(member);
    else {
      visitOnce(member.path, () => {
        // Going through the bases finds a group that inherits from one that holds it.
        member.bases.forEach(visit);
        for (const [key, child] of member.children) {
          attempt(childPath(member.path, key), () => visit(child()), onError);
        }
      });
    }
  }

  const root: LazyMember = () => readOnce('', () => read('', file, []));
  if (isToken(root())) fail('', 'is not a group');
  visit(root());
  return [tokens, locate];
}
