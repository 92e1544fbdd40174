import { isObject } from '../../../core/entries.js';
import {
  checkLimit,
  MAX_DEPTH,
  MAX_OUTPUT_LENGTH,
  MAX_VALUE_LENGTH,
} from '../../../core/limits.js';
import { asText, isRecord, type Source } from '../members.js';
import { fail, failReference } from '../problems.js';
import type { Reading } from '../reading.js';
import { ALIAS_IN_TEXT, isAlias, referenceIn, withBraces } from './aliases.js';
import { inferSize } from './bare-sizes.js';
import { applyAlpha, applyModifier } from './color-modifiers.js';
import { asColorAfter } from './css/color-text.js';
import { computeFormulas } from './css/formulas.js';
import { withoutEnding } from './css/terms.js';
import { fieldType, toCss } from './css/to-css.js';
import { numberByScope } from './figma-scopes.js';
import { oncePerPath } from './once.js';
import { canonicalType, isVague, mayAlias, VERBATIM, type Typed } from './token-types.js';
import { isToken, type Locate, type Member } from './tree.js';

interface Resolved extends Typed {
  /** Roughly its length as JSON: values share parts, so it can be far more than is stored. */
  length: number;
}

type Resolvable = Pick<Member, 'path' | 'value'> & Partial<Member>;

const tokenAt = (member: Member): Member | undefined =>
  isToken(member) ? member : member.children.get('$root')?.();

/** What an alias inside text stands for. */
function textOf(path: string, target: Typed, before: string, unitAfter?: string): string {
  const { type, bare = target.value } = target;
  const value = unitAfter ? bare : target.value;
  if (typeof value === 'string' && ['text', 'asset'].includes(canonicalType(type))) return value;
  const css = toCss(path, value, type);
  if (canonicalType(type) === 'color') return asColorAfter(before, css);
  // In `{size}rem`, a size must not bring the `px` that it was given for want of a unit.
  const dropsUnit = unitAfter === 'px' || (unitAfter && !isObject(value) && !/px/.test(`${value}`));
  return dropsUnit && /^-?[\d.]+px$/.test(css) ? css.slice(0, -2) : css;
}

/** In `{radius} / {two}`, the `px` that `two` gets for want of a unit would make it an ellipse. */
function asDivisor(
  { value, bare = value }: Typed,
  before: string,
  type?: string,
): string | undefined {
  const mayBeRadius = /^(borderRadius|dimension)$/.test(canonicalType(type));
  if (mayBeRadius && /\/ ?$/.test(before.slice(-2)) && Number(asText(bare))) return asText(bare);
}

/** A token's own type, unless what it refers to has a more telling one. */
function typeOf(path: string, ownType?: string, targetType?: string): string | undefined {
  if (!ownType || !targetType) return ownType ?? targetType;
  if (!mayAlias(ownType, targetType)) fail(path, `is a ${ownType} but refers to a ${targetType}`);
  return isVague(ownType) && !isVague(targetType) ? targetType : ownType;
}

/** Text that had references in it may be a formula, even where no type says so. */
function computed(path: string, { value, type }: Typed): unknown {
  if (typeof value !== 'string' || !isVague(type)) return value;
  // In a string, `{year}-{month}` is not a subtraction.
  const isProse = canonicalType(type) === 'text' && !/[*/]/.test(value);
  return (
    computeFormulas(value, !isProse) ?? fail(path, `cannot be worked out: ${value.slice(0, 80)}`)
  );
}

/** Applies what tools write beside a value. `substitute` fills the references in that. */
function adjusted(
  path: string,
  { value, type }: Typed,
  source: Source,
  substitute: (value: unknown) => unknown,
): unknown {
  if (canonicalType(type) === 'number') return numberByScope(value, source);
  if (type && canonicalType(type) !== 'color') return value;
  const { $modify: modifier, $alpha: alpha = null } = source;
  const color = isRecord(modifier)
    ? applyModifier(path, value, substitute(modifier) as Source)
    : value;
  return alpha === null ? color : applyAlpha(path, color, substitute(alpha));
}

export function referenceResolver(locate: Locate, reading: Reading): (token: Member) => Resolved {
  const resolveOnce = oncePerPath<Resolved>('A chain of references');
  let totalLength = 0;
  let depth = 0;

  function exists(path: string): boolean {
    const [member, rest] = locate(`{${path}}`, path);
    return !rest.length && tokenAt(member) !== undefined;
  }

  function follow(reference: unknown, from: string): Resolved {
    const [member, rest] = locate(reference, from);
    const token = tokenAt(member);
    // An alias leaves out the `$value` before a field, or spells it as Style Dictionary 3 does.
    const isPointer = !isAlias(reference);
    const keys = isPointer ? rest : ['$value', ...rest.slice(Number(rest[0] === 'value'))];
    const isWhole = !keys.length || keys.join() === '$value';
    if (isWhole && token && isToken(token)) return resolve(token);
    const owner = isPointer ? member : token;
    // `text: {text.muted}` misses a token, and does not ask for a field of itself.
    const isOwn = token?.path === from.replace(/\.\$value$/, '') && !isObject(token.value);
    if (isWhole || (isOwn && !isPointer) || !owner) return failReference(from, reference, 'token');

    const pathTo = (end: number): string => [owner.path, ...keys.slice(0, end)].join('.');
    // Only the part pointed at is resolved, so one part of a value may use another.
    const value = keys.reduce<unknown>((outer, key, index) => {
      // A token that is inherited, or written as a `$ref`, has no `$value` of its own.
      if (!index && key === '$value' && isToken(owner)) return owner.value;
      const mayRefer = typeof outer === 'string' || (index && referenceIn(outer));
      const whole = mayRefer ? resolve({ path: pathTo(index), value: outer }).value : outer;
      return isObject(whole) && {}.propertyIsEnumerable.call(whole, key)
        ? whole[key]
        : failReference(from, reference, isPointer ? 'value' : 'token');
    }, owner.source);
    if (isPointer) return resolve({ path: pathTo(keys.length), value });
    return resolve({ path: reference.slice(1, -1), value, type: fieldType(keys.at(-1)!) });
  }

  const resolve = ({ path: token, value: given, ownType, type, source }: Resolvable): Resolved =>
    resolveOnce(token, () => {
      const isText = canonicalType(type) === 'text';
      // In text, and in a name without a dot, a `$` may as well be a sign of money.
      const isMeant = (path: string): boolean => (!isText && path.includes('.')) || exists(path);
      const spelt = (value: unknown): unknown =>
        typeof value === 'string' ? withBraces(value, isMeant) : value;
      let length = 0;

      function grow(amount: number): void {
        checkLimit(`Token "${token}"`, (length += amount), MAX_VALUE_LENGTH, { token });
        checkLimit('Output', (totalLength += amount), MAX_OUTPUT_LENGTH, { token });
      }

      function take(reference: unknown): Resolved {
        const target = follow(reference, token);
        grow(target.length);
        return target;
      }

      function substitute(part: unknown): unknown {
        const value = spelt(part);
        const reference = referenceIn(value);
        if (reference) return take(reference).value;
        grow(typeof value === 'string' ? value.length : 8);
        if (typeof value === 'string') {
          return value.replace(
            ALIAS_IN_TEXT,
            (alias, _, unitAfter: string | undefined, at: number) => {
              const target = follow(alias, token);
              const before = value.slice(0, at);
              const text =
                asDivisor(target, before, type) ?? textOf(token, target, before, unitAfter);
              grow(Math.max(text.length, target.length));
              return text;
            },
          );
        }
        if (!isObject(value)) return value;
        checkLimit(`Nesting of values at "${token}"`, ++depth, MAX_DEPTH, { token });
        try {
          // A list of shadows or stops that names another list takes in its items.
          if (Array.isArray(value)) return value.flatMap(substitute);
          return Object.fromEntries(
            Object.entries(value).map(([key, field]) => {
              grow(key.length);
              return [key, substitute(field)];
            }),
          );
        } finally {
          depth--;
        }
      }

      if (typeof given === 'string' && type === VERBATIM) {
        grow(given.length);
        return { value: given, type, length };
      }
      const written = spelt(typeof given === 'string' && !isText ? withoutEnding(given) : given);
      const reference = referenceIn(written);
      const target: Typed = reference ? take(reference) : { value: substitute(written), type };
      const typed = { value: target.value, type: typeOf(token, ownType, target.type) ?? type };
      if (!reference && typed.value !== written) typed.value = computed(token, typed);
      // A part of a value has no source, and its path says nothing of its unit.
      if (!source) return { ...typed, length };
      typed.value = adjusted(token, typed, source, substitute);
      return { bare: target.bare, ...inferSize(token, typed, source, reading), length };
    });

  return resolve;
}
