// What a token file defines and refers to, found without working out any value.
import { isObject } from '../../../core/entries.js';
import { checkNesting } from '../input/written.js';
import { childPath, isMetadata, isRecord, type Source } from '../members.js';
import { flatName } from '../names.js';
import type { Spend } from '../plan/plan.js';
import { aliasesIn } from '../reader/aliases.js';
import { typeByScope } from '../reader/figma-scopes.js';
import { keysOf } from '../reader/tree.js';

/** A token or a group, in one file. */
export interface Definition {
  key: string;
  /** Both, if it has a pointer and no value: what it points at decides. */
  isToken: boolean;
  isGroup: boolean;
  hasOwnType: boolean;
  /** Its own, or that of the groups around it in its file. */
  type?: unknown;
  /** The paths of the tokens that it refers to. */
  aliases: string[];
  /** The paths after `$extends` and `$ref`, which may be those of whole groups. */
  pointers: string[];
}

/** The words of a path or a flat name. Paths that could give the same name have the same key. */
export const keyOf = (path: string): string => flatName(path).split('-').filter(Boolean).join('-');

/** A key and all that it starts with, longest first: `a-b`, `a` and the empty one. */
export function prefixesOf(key: string): string[] {
  const prefixes = [key];
  for (let end = key.lastIndexOf('-'); end > 0; end = key.lastIndexOf('-', end - 1)) {
    prefixes.push(key.slice(0, end));
  }
  return key ? [...prefixes, ''] : prefixes;
}

export const isGroup = (member: unknown): member is Source =>
  isRecord(member) && member.$value === undefined;

const pathsIn = (...references: unknown[]): string[] =>
  references
    .filter((reference) => typeof reference === 'string')
    .map((text) => keysOf(text).join('.'));

export function outlineOf(file: Source, spend: Spend): Definition[] {
  const definitions: Definition[] = [];

  function addReferences(value: unknown, found: Definition, depth = 0): void {
    checkNesting(depth / 2);
    if (typeof value === 'string') {
      for (const path of aliasesIn(value)) found.aliases.push(path);
    } else if (isObject(value)) {
      spend(1);
      found.pointers.push(...pathsIn(value.$ref));
      for (const part of Object.values(value)) addReferences(part, found, depth + 1);
    }
  }

  function visit(member: unknown, path: string, outerType: unknown, depth: number): void {
    checkNesting(depth);
    const fields = isRecord(member) ? member : {};
    const ownType = typeByScope(fields) ?? fields.$type;
    const pointers = pathsIn(fields.$extends, fields.$ref);
    const found: Definition = {
      key: keyOf(path),
      isToken: !isGroup(member) || pointers.length > 0,
      isGroup: isGroup(member),
      hasOwnType: ownType !== undefined,
      type: ownType ?? outerType,
      aliases: [],
      pointers,
    };
    definitions.push(found);
    for (const value of [fields.$value, fields.$modify, fields.$alpha]) addReferences(value, found);
    for (const [key, inner] of isGroup(member) ? Object.entries(member) : []) {
      if (!isMetadata(key)) visit(inner, childPath(path, key), found.type, depth + 1);
    }
  }

  visit(file, '', undefined, 0);
  return definitions;
}
