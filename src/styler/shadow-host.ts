import type { ReaderExtension } from '../core/prefix/host.js';
import { mapArguments } from '../core/prefix/root-names.js';
import {
  piecesOf,
  PSEUDO_ELEMENT,
  splitLeading,
  subjectOf,
  weightOf,
} from '../core/prefix/selector.js';
import { mapScopeStart } from '../core/prefix/unnest.js';
import { groupRulesIn, rulesIn } from '../core/syntax/nodes.js';
import { splitFunction, splitList } from '../core/syntax/scanner.js';
import type { CompileHooks } from './compile-hooks.js';

/*
 * A shadow root's host has no classes or attributes to its own stylesheet, so `:host.big` never
 * matches. Whatever is asked of it has to go in brackets.
 */

const HOST = /^:host(\(|$)/i;
const WEIGHTLESS_HOST = /^:where\((:host(\(.*\))?)\)$/is;
const ROOT_WEIGHT = weightOf(':root');

const staysOutside = (simple: string): boolean => /^:(has|host-context)\(/i.test(simple);

/** Turns `:host.big a` into `:host(.big) a`, at any depth. */
function withConditionsInside(selector: string): string {
  const { compound, rest } = splitLeading(selector);
  const [first = '', ...others] = compound;
  const inArguments = (text: string): string =>
    piecesOf(text)
      .map((piece) => mapArguments(piece, withConditionsInside))
      .join('');
  const weightless = WEIGHTLESS_HOST.exec(first)?.[1];
  if (!weightless && !HOST.test(first)) return inArguments(selector);
  // Behind a pseudo-element, everything describes that.
  const end = others.findIndex((simple) => PSEUDO_ELEMENT.test(splitFunction(simple)[0]));
  const pseudo = end < 0 ? [] : others.splice(end);
  const weighsAsHost = !weightless || (others[0] === ROOT_WEIGHT && others.shift());
  const conditions = others.filter((simple) => !staysOutside(simple)).join('');
  const inside = (splitFunction(weightless ?? first)[1]?.trim() ?? '') + conditions;
  const host = inside ? `:host(${inside})` : ':host';
  const weight = conditions && `:is(:where(:host),${conditions})`;
  const after = [...others.filter(staysOutside), ...pseudo].join('') + inArguments(rest);
  return (weighsAsHost ? host : `:where(${host})${weight}`) + after;
}

const inList = (list: string): string => splitList(list).map(withConditionsInside).join(', ');

const shadowReader: ReaderExtension = (Reader) =>
  class extends Reader {
    protected override anchor(): string {
      return super.anchor(this.scoping.host);
    }

    /** Only the browser can look out of a shadow root. */
    protected override conditionOf(simple: string): string {
      return /^:host-context/i.test(simple) ? simple : super.conditionOf(simple);
    }
  };

export const isShadowHost = (prefix: string): boolean => HOST.test(subjectOf(prefix)[0] ?? '');

/** For CSS whose root is the host of the shadow root that it is in. */
export const shadowHostHooks = (isScoped: boolean): CompileHooks => ({
  readers: [shadowReader],
  afterPrefixing({ facts }, nodes) {
    if (!isScoped) facts.keyframes.clear();
    for (const rule of rulesIn(nodes)) rule.body = inList(rule.body);
    for (const node of groupRulesIn(nodes))
      if (node.name === 'scope' && /^\s*\(/.test(node.body))
        node.body = mapScopeStart(node.body, inList);
  },
});
