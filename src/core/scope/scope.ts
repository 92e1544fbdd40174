import { ThemeError } from '../errors.js';
import { checkLimit, MAX_OUTPUT_LENGTH } from '../limits.js';
import { normalize } from '../syntax/characters.js';
import { isGroupRule, type CssNode } from '../syntax/nodes.js';
import { components, isBlank, splitList } from '../syntax/scanner.js';
import { isSelfContained } from '../tokens/safety.js';
import { rewriteHost, withinPrefix } from './host.js';
import { constrainSubject, splitLeading, trimStart } from './selector.js';

/** One selector that starts with a class and has no pseudo-class, as most lists are. */
const SINGLE_PLAIN = /^\.[^,:]*$/;

/** A selector without any of this has nothing that could stand for the host. */
const NEEDS_A_LOOK = /^(html|body|self|[/+~>]|$)|:(host|root|scope|is|where)|\\/i;

/** Where a rule stands: at the top, in a rule, or in a rule that may style the host itself. */
type Position = 'top' | 'nested' | 'nested-in-host';

const hasParentInBrackets = (selector: string): boolean =>
  components(selector).some((piece) => piece.endsWith(')') && piece.includes('&'));

/** A caller's prefix as one selector with nothing around it. */
export function normalizePrefix(prefix = ''): string {
  // The space completes a last escape, such as the one in `#\31`.
  const pieces = components(`${normalize(prefix)} `);
  const isSignificant = (piece: string): boolean => !isBlank(piece);
  const trimmed = pieces.slice(
    pieces.findIndex(isSignificant),
    pieces.findLastIndex(isSignificant) + 1,
  );
  if (!isSelfContained(pieces.join(''))) {
    throw new ThemeError('invalid-option', `The prefix ${prefix} is not a selector`);
  }
  return trimmed.includes(',') ? `:is(${trimmed.join('')})` : trimmed.join('');
}

/**
 * Confines the rules to `prefix`, in place. An empty prefix only turns `:host` into `:root`.
 * With `isHostOnly`, selectors that do not start with the host are left as they are.
 */
export function scope(stylesheet: CssNode[], prefix: string, isHostOnly = false): CssNode[] {
  const ancestor = isHostOnly ? '' : prefix;
  let length = 0;

  function counted(selector: string): string {
    checkLimit('Output', (length += selector.length), MAX_OUTPUT_LENGTH);
    return selector;
  }

  /** Gives an empty list if nothing can match, and the position of the rules nested under it. */
  function scopeList(list: string, position: Position): [list: string, inner: Position] {
    if (ancestor && position === 'top' && SINGLE_PLAIN.test(list))
      return [counted(`${prefix} ${list}`), 'nested'];
    const scoped: string[] = [];
    let inner: Position = position === 'top' ? 'nested' : position;
    for (const item of splitList(list)) {
      const selector = trimStart(item);
      let result: string | undefined;
      if (position !== 'top') {
        result = (selector.includes('&') && rewriteHost(selector, prefix)?.selector) || selector;
        // `:not(&)` can match anywhere, and the host's siblings are outside.
        if (
          prefix &&
          (hasParentInBrackets(selector) ||
            (position === 'nested-in-host' && /[+~]/.test(selector)))
        ) {
          result = constrainSubject(result, `:where(${prefix}, ${prefix} *)`);
          inner = 'nested-in-host';
        }
      } else if (ancestor && !NEEDS_A_LOOK.test(selector)) {
        result = `${prefix} ${selector}`;
      } else {
        const hosted = rewriteHost(selector, prefix);
        if (hosted) inner = 'nested-in-host';
        result = withinPrefix(selector, hosted ? prefix : ancestor, hosted);
      }
      // An empty selector or a leading combinator voids the list; a prefix must not revive it.
      if (!result && !splitLeading(selector).compound.length) return ['', inner];
      if (result) scoped.push(counted(result));
    }
    return [scoped.join(', '), inner];
  }

  /** `@scope` confines its own rules, so only where it starts needs the prefix. */
  function scopeScopeRule(node: CssNode, position: Position): boolean {
    const pieces = components(node.body);
    const index = pieces.findIndex((piece) => !isBlank(piece));
    if (pieces[index]?.[0] !== '(') {
      if (prefix) node.body = ` (${position === 'top' ? prefix : '&'})${node.body}`;
      return true;
    }
    const [start] = scopeList(pieces[index].slice(1, -1), position);
    pieces[index] = `(${start})`;
    node.body = pieces.join('');
    return start !== '';
  }

  function scopeNodes(nodes: CssNode[], position: Position): CssNode[] {
    return nodes.filter((node) => {
      if (!node.children) return true;
      if (node.type === 'rule') {
        const [list, inner] = scopeList(node.body, position);
        node.body = list;
        if (node.children.some((child) => child.children))
          node.children = scopeNodes(node.children, inner);
        return list;
      }
      if (node.name === 'scope') return scopeScopeRule(node, position);
      if (isGroupRule(node.name)) node.children = scopeNodes(node.children, position);
      return true;
    });
  }

  return scopeNodes(stylesheet, 'top');
}
