import { checkLimit, MAX_DEPTH, MAX_OUTPUT_LENGTH, MAX_VALUE_LENGTH } from '../../core/limits.js';
import { isObject } from '../../core/tokens/flatten.js';
import { toCss } from './formats.js';
import { oncePerPath } from './once.js';
import { fail, failReference } from './problems.js';
import { isAlias, isToken, type Locate, type Member } from './tree.js';

/** As in `"0 0 0 {border.thin}"`. Braces around CSS, as in a data URL, are not an alias. */
const ALIAS_IN_TEXT = /{[^{}:;]+}/g;

/** A value with no references left in it. */
interface Resolved {
  value: unknown;
  type?: string;
  /** Roughly its length as JSON: values share parts, so it can be far more than is stored. */
  length: number;
}

type Resolvable = Pick<Member, 'path' | 'value'> & Partial<Member>;

const referenceIn = (value: unknown): unknown =>
  isAlias(value) ? value : isObject(value) ? value.$ref : undefined;

export function referenceResolver(locate: Locate): (token: Member) => Resolved {
  const resolveOnce = oncePerPath<Resolved>('A chain of references');
  let totalLength = 0;
  let depth = 0;

  function follow(reference: unknown, from: string): Resolved {
    const [member, keys] = locate(reference, from);
    const isWhole = !keys.length || (!isAlias(reference) && keys.join() === '$value');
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

  const resolve = ({ path: token, value: written, ownType, type }: Resolvable): Resolved =>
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
          return value.replace(ALIAS_IN_TEXT, (alias) => {
            const target = follow(alias, token);
            const css = toCss(token, target.value, target.type);
            grow(Math.max(css.length, target.length));
            return css;
          });
        }
        if (!isObject(value)) return value;
        checkLimit(`Nesting of values at "${token}"`, ++depth, MAX_DEPTH, { token });
        // A list of shadows or stops that names another list takes in its items.
        const filled = Array.isArray(value)
          ? value.flatMap(substitute)
          : Object.fromEntries(
              Object.entries(value).map(([key, part]) => {
                grow(key.length);
                return [key, substitute(part)];
              }),
            );
        depth--;
        return filled;
      }

      const reference = referenceIn(written);
      const target = reference ? take(reference) : { value: substitute(written), type };
      if (ownType && target.type && ownType !== target.type) {
        fail(token, `is a ${ownType} but refers to a ${target.type}`);
      }
      return { value: target.value, type: ownType ?? target.type ?? type, length };
    });

  return resolve;
}
