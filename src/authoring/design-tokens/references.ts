import { checkLimit, MAX_DEPTH, MAX_OUTPUT_LENGTH, MAX_VALUE_LENGTH } from '../../core/limits.js';
import { isObject } from '../../core/tokens/flatten.js';
import { applyAlpha, applyModifier } from './color-modifiers.js';
import { asColorAfter } from './css/color-text.js';
import { computeFormulas } from './css/formulas.js';
import { toCss } from './css/to-css.js';
import { numberByScope } from './figma-scopes.js';
import { extension, isRecord, type Source } from './members.js';
import { oncePerPath } from './once.js';
import { fail, failReference } from './problems.js';
import { canonicalType, isVague, mayAlias } from './token-types.js';
import { isAlias, isToken, type Locate, type Member } from './tree.js';

/** As in `"0 0 0 {border.thin}"`. Braces around CSS, as in a data URL, are not an alias. */
const ALIAS_IN_TEXT = /{[^{}:;]+}(?=([a-z]+|%)?)/g;

/** A value with no references left in it. */
interface Typed {
  value: unknown;
  type?: string;
}

interface Resolved extends Typed {
  /** Roughly its length as JSON: values share parts, so it can be far more than is stored. */
  length: number;
}

type Resolvable = Pick<Member, 'path' | 'value'> & Partial<Member>;

const referenceIn = (value: unknown): unknown =>
  isAlias(value) ? value : isObject(value) ? value.$ref : undefined;

/** What an alias inside text stands for. */
function textOf(path: string, { value, type }: Typed, before: string, unitAfter?: string): string {
  if (typeof value === 'string' && ['text', 'asset'].includes(canonicalType(type))) return value;
  const css = toCss(path, value, type);
  if (canonicalType(type) === 'color') return asColorAfter(before, css);
  // In `{size}rem`, a size must not bring the `px` that it was given for want of a unit.
  const dropsUnit = unitAfter === 'px' || (unitAfter && !isObject(value) && !/px/.test(`${value}`));
  return dropsUnit && /^-?[\d.]+px$/.test(css) ? css.slice(0, -2) : css;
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
  const modifier = extension(source, 'studio.tokens', 'modify');
  const color = isRecord(modifier)
    ? applyModifier(path, value, substitute(modifier) as Source)
    : value;
  const { alpha = null } = source;
  // To Primer, whose files have these, an alpha of 1 leaves a translucent colour as it is.
  return alpha === null || alpha === 1 ? color : applyAlpha(path, color, substitute(alpha));
}

export function referenceResolver(locate: Locate): (token: Member) => Resolved {
  const resolveOnce = oncePerPath<Resolved>('A chain of references');
  let totalLength = 0;
  let depth = 0;

  function follow(reference: unknown, from: string): Resolved {
    const [member, keys] = locate(reference, from);
    // Style Dictionary 3 ends its aliases in `.value`.
    const isWhole = !keys.length || keys.join() === (isAlias(reference) ? 'value' : '$value');
    if (isWhole && isToken(member)) return resolve(member);
    if (isWhole || isAlias(reference)) failReference(from, reference, 'token');

    const pathTo = (end: number): string => [member.path, ...keys.slice(0, end)].join('.');
    // Only the part pointed at is resolved, so one part of a value may use another.
    return resolve({
      path: pathTo(keys.length),
      value: keys.reduce<unknown>((outer, key, index) => {
        // A token that is inherited, or written as a `$ref`, has no `$value` of its own.
        if (!index && key === '$value' && isToken(member)) return member.value;
        const value =
          index && referenceIn(outer)
            ? resolve({ path: pathTo(index), value: outer }).value
            : outer;
        return isObject(value) && {}.propertyIsEnumerable.call(value, key)
          ? value[key]
          : failReference(from, reference, 'value');
      }, member.source),
    });
  }

  const resolve = ({
    path: token,
    value: written,
    ownType,
    type,
    source = {},
  }: Resolvable): Resolved =>
    resolveOnce(token, () => {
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

      function substitute(value: unknown): unknown {
        const reference = referenceIn(value);
        if (reference) return take(reference).value;
        grow(typeof value === 'string' ? value.length : 8);
        if (typeof value === 'string') {
          return value.replace(
            ALIAS_IN_TEXT,
            (alias, unitAfter: string | undefined, at: number) => {
              const target = follow(alias, token);
              const text = textOf(token, target, value.slice(0, at), unitAfter);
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
            Object.entries(value).map(([key, part]) => {
              grow(key.length);
              return [key, substitute(part)];
            }),
          );
        } finally {
          depth--;
        }
      }

      const reference = referenceIn(written);
      const target = reference ? take(reference) : { value: substitute(written), type };
      const typed = { value: target.value, type: typeOf(token, ownType, target.type) ?? type };
      if (!reference && typed.value !== written) typed.value = computed(token, typed);
      return { value: adjusted(token, typed, source, substitute), type: typed.type, length };
    });

  return resolve;
}
