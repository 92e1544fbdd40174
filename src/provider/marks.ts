import { SERVER_ATTRIBUTE } from '../core/server-attribute.js';
import { bind, outsideOf } from '../style/placeholders.js';
import type { Style } from '../style/style.js';
import type { SheetOrder } from '../styler/adopt/adopt.js';
import { isRecorded } from '../styler/adopt/assignments.js';
import type { Rules } from '../styler/adopt/rules.js';

/**
 * This attribute says that a framework has hydrated the provider, and compares its attributes no
 * more.
 */
export const HYDRATED_ATTRIBUTE = 'data-theme-hydrated';

const PREFIX = 'data-tp-';
const TAKEN_OVER = 'live';

const byAttribute = (mark: string): string => `[${PREFIX + mark}]`;
const byState = (mark: string): string => `[${SERVER_ATTRIBUTE}]:where(:state(${PREFIX + mark}))`;

/**
 * A mark is how rules find their element: each sheet has an id, and the element carries it as in
 * `data-tp-7`. It is an attribute *name*, which browsers match far faster than a value. A
 * server-rendered element gets custom states instead, because hydration would take a new attribute
 * for a mismatch.
 */
export class Marks {
  readonly #element: Element;
  #states?: CustomStateSet;
  #names: string[] = [];
  #isServerRendered = false;

  constructor(element: Element) {
    this.#element = element;
  }

  /**
   * States are matched together with the server's attribute, so they stop counting if a morph
   * removes it. A session recorder cannot see them, so attributes replace them as soon as possible.
   */
  useStates(isServerRendered: boolean): void {
    const element = this.#element as HTMLElement;
    const isWanted =
      isServerRendered &&
      !element.hasAttribute(HYDRATED_ATTRIBUTE) &&
      !isRecorded(element.ownerDocument);
    if (!isWanted) this.#dropStates([]);
    this.#isServerRendered = isServerRendered;
    this.#states = isWanted ? element.attachInternals()?.states : undefined;
  }

  /** The function that makes the selector for this element while it has a mark. */
  get selectorOf(): (mark: string) => string {
    return this.#states ? byState : byAttribute;
  }

  set(marks: string[]): void {
    const element = this.#element;
    const states = this.#states;
    const names = (this.#names = [...marks, ...(this.#isServerRendered ? [TAKEN_OVER] : [])].map(
      (mark) => PREFIX + mark,
    ));
    this.#dropStates(names);
    // A cloned element comes with its original's attributes.
    for (const name of element.getAttributeNames()) {
      if (name.startsWith(PREFIX) && (states || !names.includes(name)))
        element.removeAttribute(name);
    }
    for (const name of names) {
      if (states) states.add(name);
      else element.toggleAttribute(name, true);
    }
  }

  /** Whether other code has broken the marks by changing this attribute. */
  isBrokenBy(name: string): boolean {
    if (name === SERVER_ATTRIBUTE || name === HYDRATED_ATTRIBUTE) return true;
    const isWanted = !this.#states && this.#names.includes(name);
    return name.startsWith(PREFIX) && this.#element.hasAttribute(name) !== isWanted;
  }

  /** Removes our states only, because a subclass may have states of its own. */
  #dropStates(kept: string[]): void {
    for (const name of [...(this.#states ?? [])])
      if (name.startsWith(PREFIX) && !kept.includes(name)) this.#states!.delete(name);
  }
}

/** Matches any element that has the mark, and inner providers that are still on the server's rules. */
const anyMarked = (mark: string): string =>
  `:is(${byAttribute(mark)},${byState(mark)},[${SERVER_ATTRIBUTE}*="-"]:not(${byAttribute(TAKEN_OVER)},${byState(TAKEN_OVER)}))`;

/** The mark of the scopes inside those whose sheet has this id. */
export const innerMark = (id: string): string => `in-${id}`;

/** The rules are cached, because providers share styles and a new long key is slow to look up. */
const lastRules = new WeakMap<Style, [place: string, rules: Rules]>();

/** Puts marks in a style's selectors. The rules hold no element, so a sheet keeps none alive. */
export function rulesFor(
  style: Style,
  order: SheetOrder,
  selectorOf: (mark: string) => string,
  outerHosts: string[],
): Rules {
  const place = `${order.tier}${order.depth}${selectorOf('')}${outerHosts}\n`;
  const [lastPlace, last] = lastRules.get(style) ?? [];
  if (place === lastPlace) return last!;
  const rules: Rules = {
    key: place + style.templateKey + style.varying.join('\n'),
    templateKey: place + style.templateKey,
    order,
    isPageWide: order.tier === 'global' || style.compiled.template.isPageWide,
    pieces: style.pieces,
    toCss: (piece, id) =>
      bind(piece, {
        self: selectorOf(id),
        ownScope: outsideOf(anyMarked(innerMark(id))),
        outerHosts,
        marked: selectorOf,
      }),
  };
  lastRules.set(style, [place, rules]);
  return rules;
}
