import { onePer } from '../cache.js';
import { checkLimit, MAX_OUTPUT_LENGTH } from '../limits.js';
import { isGroupRule, type CssNode } from '../syntax/nodes.js';
import { components, isBlank, splitList } from '../syntax/scanner.js';
import { isCombinator, trim } from './selector.js';

/** A parent that would mean something else if more were written straight after it. */
const NEEDS_BRACKETS = /,|::|:(before|after|first-l)|\\\w{1,6}$/i;

function replaceParent(selector: string, parent: string): string {
  const replace = (piece: string): string => {
    if (piece === '&') return `:is(${parent})`;
    const open = piece.endsWith(')') && piece.includes('&') && piece.indexOf('(') + 1;
    return open ? `${piece.slice(0, open)}${replaceParent(piece.slice(open, -1), parent)})` : piece;
  };
  const replaced = components(selector).map(replace).join('');
  checkLimit('Output', replaced.length, MAX_OUTPUT_LENGTH);
  return replaced;
}

/** The parent always comes first, so `.dark &` asks no more of `.dark` than to be around it. */
function resolveSelector(nested: string, parent: string): string {
  const selector = trim(nested);
  const isRelative = isCombinator(selector) || replaceParent(selector, '') === selector;
  const pieces = components(isRelative && selector ? `& ${selector}` : selector);
  const index = pieces.indexOf('&');
  if (index < 0) return replaceParent(selector, parent);
  const before = replaceParent(pieces.slice(0, index).join(''), parent);
  const after = replaceParent(pieces.slice(index + 1).join(''), parent);
  const condition = before && `:is(${before}${isCombinator(pieces[index - 1]!) ? '*' : ''})`;
  const isBare = !NEEDS_BRACKETS.test(parent) && /^([ \n.#[:>+~]|$)/.test(after);
  return (isBare ? parent : `:is(${parent})`) + condition + after;
}

/** Rewrites the selectors at which an `@scope` starts. They are empty where it names none. */
export function mapScopeStart(prelude: string, map: (start: string) => string): string {
  const pieces = components(prelude);
  const index = pieces.findIndex((piece) => !isBlank(piece));
  if (pieces[index]?.[0] !== '(') return ` (${map('')})${prelude}`;
  pieces[index] = `(${map(pieces[index].slice(1, -1) || ',')})`;
  return pieces.join('');
}

const trimmedList = onePer(({ body }: CssNode) => trim(body));

const SCOPE_ROOT = { type: 'rule', name: '', head: '', body: ':where(:scope)', tail: '' } as const;

/** Spells out where a relative selector in `@scope` starts, so that it can be read like any other. */
function fromScopeRoot(selector: string): string {
  const trimmed = trim(selector);
  return isCombinator(trimmed) ? `${SCOPE_ROOT.body} ${trimmed}` : selector;
}

type Unnest = (nodes: CssNode[], parent?: CssNode, isInScope?: boolean) => CssNode[];

/**
 * Lifts nested rules out of their parents, in order, so that each selector can be read by itself.
 * `parent` is the rule that the declarations among `nodes` belong to.
 */
export function createUnnester(): Unnest {
  // Each nested selector repeats its parent, so a short stylesheet can stand for a vast one.
  let length = 0;
  function repeated(list: string): string {
    checkLimit('Output', (length += list.length), MAX_OUTPUT_LENGTH);
    return list;
  }
  const resolveList = (list: string, parent: string): string =>
    splitList(list)
      .map((selector) => repeated(resolveSelector(selector, parent)))
      .join();

  return function unnest(nodes, parent, isInScope = false): CssNode[] {
    const lifted: CssNode[] = [];
    const parentList = parent && !isInScope ? trimmedList(parent) : undefined;
    let declarations: CssNode[] | undefined;
    for (const node of nodes) {
      const { children } = node;
      if (!children) {
        if (!parent || node.type === 'at-rule') lifted.push(node);
        else if (declarations) declarations.push(node);
        else if (node.type === 'declaration') {
          lifted.push({ ...parent, children: (declarations = [node]) });
        }
        continue;
      }
      declarations = undefined;
      if (node.type === 'rule') {
        let rule = node;
        if (isInScope) rule = { ...node, body: `${splitList(node.body).map(fromScopeRoot)}` };
        else if (parentList !== undefined)
          rule = { ...node, body: resolveList(node.body, parentList) };
        if (children.some((child) => child.type === 'at-rule' || child.children)) {
          for (const each of unnest(children, rule)) lifted.push(each);
        } else lifted.push(rule);
      } else if (node.name === 'scope') {
        const body = parentList
          ? mapScopeStart(node.body, (start) => resolveList(start || '&', parentList))
          : node.body;
        lifted.push({
          ...node,
          body,
          children: unnest(children, { ...node, ...SCOPE_ROOT }, true),
        });
      } else if (isGroupRule(node.name)) {
        lifted.push({ ...node, children: unnest(children, parent, isInScope) });
      } else if (parentList === undefined) lifted.push(node);
    }
    return lifted;
  };
}
