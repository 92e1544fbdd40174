import { components, isComment, splitFunction, splitList } from '../syntax/scanner.js';
import { isSiblingCombinator, splitLeading, trimStart } from './selector.js';

const HOST = /^:host(-context)?$/;
const PAGE_ROOT = /^(:root|:scope|html|body|self)$/;

/** A selector with its leading `:host`, or stand-in for it, rewritten. */
export interface Hosted {
  selector: string;
  /** The combinator that follows the host; empty if the host itself is styled. */
  combinator: string;
}

/** `selector` in a form that can follow another simple selector. */
function appendable(selector: string): string {
  const isCompound = /^[.#[:][^,]*$/.test(selector) && !splitLeading(selector).rest;
  return isCompound || components(selector).every(isComment) ? selector : `:is(${selector})`;
}

/**
 * What a compound asks of the host besides being the host, or nothing if it does not name the
 * host. With a prefix, the names for the page's root stand for the host too.
 */
function hostConditions(compound: string[], prefix: string): string | undefined {
  let namesHost = false;
  const conditions = compound.map((simple) => {
    const [name, inside] = splitFunction(simple);
    if (!HOST.test(name) && !(prefix && PAGE_ROOT.test(name))) return appendable(simple);
    namesHost = true;
    if (inside === undefined) return '';
    return name === ':host-context' ? `:is(${inside}, :is(${inside}) *)` : appendable(inside);
  });
  return namesHost ? conditions.join('') : undefined;
}

/** Rewrites a selector that starts with the host. Gives nothing for any other. */
export function rewriteHost(selector: string, prefix: string): Hosted | undefined {
  const { compound, next, ...first } = splitLeading(selector);
  let { combinator, rest } = first;
  let conditions = hostConditions(compound, prefix);
  if (conditions === undefined) {
    // Before a sibling combinator the host cannot be meant, so `:is()` stays an ordinary selector.
    const list = !isSiblingCombinator(combinator) && rewriteAlternatives(compound[0], prefix);
    return list
      ? { selector: list + compound.slice(1).map(appendable).join('') + rest, combinator }
      : undefined;
  }
  if (prefix && combinator && !isSiblingCombinator(combinator)) {
    // `html body` is the host once.
    const second = splitLeading(next);
    const more = hostConditions(second.compound, prefix);
    if (more !== undefined) {
      conditions += more;
      ({ combinator, rest } = second);
    }
  }
  return { selector: (prefix || ':root') + conditions + rest, combinator };
}

/** Rewrites an `:is()` or `:where()` in which some alternative starts with the host. */
function rewriteAlternatives(simple = '', prefix: string): string | undefined {
  const [name, inside] = splitFunction(simple);
  if (inside === undefined || (name !== ':is' && name !== ':where')) return;
  const alternatives = splitList(inside).map(trimStart);
  const hosted = alternatives.map((alternative) => rewriteHost(alternative, prefix));
  if (!hosted.some(Boolean)) return;
  const scoped = alternatives.flatMap(
    (alternative, index) => withinPrefix(alternative, prefix, hosted[index]) ?? [],
  );
  return `${name}(${scoped.join(', ')})`;
}

/** The scoped form of a selector, or nothing if it would match outside the prefix. */
export function withinPrefix(
  selector: string,
  prefix: string,
  hosted?: Hosted,
): string | undefined {
  if (hosted) return prefix && isSiblingCombinator(hosted.combinator) ? undefined : hosted.selector;
  return splitLeading(selector).compound.length ? (prefix && `${prefix} `) + selector : undefined;
}
