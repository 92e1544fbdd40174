import { ThemeError } from '../errors.js';
import { checkLimit, MAX_OUTPUT_LENGTH, MAX_ROOT_RULES } from '../limits.js';
import { normalize } from '../syntax/characters.js';
import { isGroupRule, rulesIn, type CssNode } from '../syntax/nodes.js';
import { components, splitList } from '../syntax/scanner.js';
import { isSelfContained } from '../tokens/safety.js';
import { hostAsRoot, MAY_NAME_ROOT } from './root-names.js';
import { textOf, type Reading, type Scoping, type SelectorReader } from './host.js';
import type { ReadRule } from './root-rules.js';
import { constrainSubject, splitLeading, trim, trimStart } from './selector.js';
import { createUnnester, mapScopeStart } from './unnest.js';

/** An empty selector or a leading combinator voids its list, and a prefix must not revive it. */
const isVoid = (selector: string): boolean =>
  !/^[.#\w]/.test(selector) && !splitLeading(selector).compound.length;

/** As most lists are. */
const ONE_CLASS_SELECTOR = /^\.[^,]*$/;

/** A nested selector with one `&`, outside brackets, has its parent's prefix once. */
const ONE_PARENT = /^([^&]*|[^&(]*&[^&]*)$/;

const hasBlock = ({ children }: CssNode): boolean => children !== undefined;

const keepsPrefix = ({ type, name, body, children }: CssNode): boolean =>
  !children ||
  (name !== 'scope' &&
    (type !== 'rule' || (ONE_PARENT.test(body) && !MAY_NAME_ROOT.test(body.replace('&', '')))) &&
    children.every(keepsPrefix));

/** Whether the rules nested in `node` are scoped, and weigh the same, once its own selector is. */
function canStayNested(node: CssNode): boolean {
  const { type, name, children } = node;
  if (!children) return true;
  if (type === 'rule') return !children.some(hasBlock) || keepsPrefix(node);
  return name !== 'scope' && children.every(canStayNested);
}

/** Lifts out the nested rules that the scoper has to read by themselves, or else all of them. */
export function unnest(stylesheet: CssNode[], liftsAll: boolean): CssNode[] {
  const lift = createUnnester();
  if (liftsAll) return lift(stylesheet);
  if (stylesheet.every(canStayNested)) return stylesheet;
  return stylesheet.flatMap((node) => (canStayNested(node) ? node : lift([node])));
}

/** A caller's prefix as one selector with nothing around it. */
export function normalizePrefix(prefix = ''): string {
  // The space completes a last escape, such as the one in `#\31`.
  const padded = `${normalize(prefix)} `;
  if (!isSelfContained(padded)) {
    throw new ThemeError('invalid-option', `The prefix ${prefix} is not a selector`);
  }
  const trimmed = trim(padded);
  return components(trimmed).includes(',') ? `:is(${trimmed})` : trimmed;
}

function withoutSpareHosts(readings: Reading[], reader: SelectorReader): Reading[] {
  const rests = new Set(
    readings.filter(({ role }) => role === 'html').map(({ rest }) => rest.trim()),
  );
  const isSpare = ({ role, rest }: Reading): boolean =>
    role === 'host' && reader.isSpareHost(rest.trim(), rests);
  // A copy has no spare capacity, which would be half of a rule's memory.
  return readings.filter((reading) => !isSpare(reading)).slice();
}

/**
 * Confines stylesheets to a host, without changing which of their rules wins. `read` takes each
 * stylesheet from `unnest`; `write` then gives the rules that name a root their selectors.
 */
export class Scoper {
  /** The weights that the rules for the host, and those for its content, would get back. */
  readonly #hostWeights = new Set<string>();
  readonly #contentWeights = new Set<string>();
  #length = 0;
  #rootRuleCount = 0;

  read(stylesheet: CssNode[], { host, region = '' }: Scoping, reader: SelectorReader): CssNode[] {
    const { weight } = reader;

    const mapList = (list: string, map: (selector: string) => string): string => {
      if (ONE_CLASS_SELECTOR.test(list)) return this.#counted(constrainSubject(map(list), region));
      const selectors = splitList(list).map(trimStart);
      if (selectors.some(isVoid)) return '';
      return selectors.map((each) => this.#counted(constrainSubject(map(each), region))).join(', ');
    };
    const readList = (list: string): Reading[] => {
      const selectors = splitList(list).map(trimStart);
      return selectors.some(isVoid) ? [] : selectors.flatMap((each) => reader.read(each));
    };
    const inContent = (selector: string): string => reader.inContent(selector);
    // `@scope` confines its own rules, which need only weigh as the others do.
    const inScope = (selector: string): string => constrainSubject(selector, weight);

    const readRule = (rule: ReadRule, isInScope: boolean): boolean => {
      if (!host) return !!(rule.body = mapList(rule.body, hostAsRoot));
      if (isInScope) this.#hostWeights.add('');
      if (isInScope || reader.isPlain(rule.body)) {
        this.#contentWeights.add('');
        return !!(rule.body = mapList(rule.body, isInScope ? inScope : inContent));
      }
      checkLimit('The number of rules for a root', ++this.#rootRuleCount, MAX_ROOT_RULES);
      rule.readings = withoutSpareHosts(readList(rule.body), reader);
      for (const reading of rule.readings) {
        reading.rest = trim(reading.rest)
          ? constrainSubject(reading.rest, region)
          : region + reading.rest;
        this.#weightsOf(reading).add(reading.weight);
        // Where scoping adds no specificity, the page's own rules are rivals too.
        if (!weight) this.#weightsOf(reading).add('');
      }
      return rule.readings.length > 0;
    };

    const readNodes = (nodes: CssNode[], isInScope: boolean): CssNode[] =>
      nodes.filter((node) => {
        if (!node.children) return true;
        if (node.type === 'rule') return readRule(node, isInScope);
        if (node.name === 'scope' && !isInScope) {
          node.body = mapScopeStart(node.body, (start) =>
            host
              ? readList(start || ':host')
                  .map(({ anchor, rest }) => anchor + rest)
                  .join(', ')
              : hostAsRoot(start || ':root'),
          );
          if (/^\s*\(\)/.test(node.body)) return false;
        }
        if (isGroupRule(node.name))
          node.children = readNodes(node.children, isInScope || node.name === 'scope');
        return true;
      });

    return readNodes(stylesheet, false);
  }

  write(stylesheet: CssNode[]): void {
    // Weight that all rivals would have decides nothing, so `:host` alone stays the bare prefix.
    const write = (reading: Reading): string =>
      this.#counted(
        textOf(this.#weightsOf(reading).size > 1 ? reading : { ...reading, weight: '' }),
      );
    for (const rule of rulesIn<ReadRule>(stylesheet))
      if (rule.readings) rule.body = rule.readings.map(write).join(', ');
  }

  #weightsOf({ role }: Reading): Set<string> {
    return role === 'content' ? this.#contentWeights : this.#hostWeights;
  }

  #counted(selector: string): string {
    checkLimit('Output', (this.#length += selector.length), MAX_OUTPUT_LENGTH);
    return selector;
  }
}
