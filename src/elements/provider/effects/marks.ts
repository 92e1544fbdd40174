import { SERVER_ATTRIBUTE } from '../../../core/server-attribute.js';

const PREFIX = 'data-tp-';
const TAKEN_OVER = 'live';

const byAttribute = (mark: string): string => `[${PREFIX + mark}]`;
const byState = (mark: string): string => `[${SERVER_ATTRIBUTE}]:where(:state(${PREFIX + mark}))`;

/**
 * How an element shows which rules are its own. A mark is an attribute *name*, which browsers
 * match far faster than a value. A server-rendered element gets custom states instead, because a
 * framework that has yet to hydrate it would take a new attribute for a mismatch.
 */
export class Marks {
  readonly #element: Element;
  #states?: CustomStateSet;
  #names: string[] = [];

  constructor(element: Element) {
    this.#element = element;
  }

  /** States are matched together with the server's attribute, so they end if a morph removes it. */
  useStates(isWanted: boolean): void {
    if (!isWanted) this.#states?.clear();
    this.#states = isWanted ? (this.#element as HTMLElement).attachInternals()?.states : undefined;
  }

  /** Gives the selector for this element, and others of its kind, when they have a mark. */
  get selector(): (mark: string) => string {
    return this.#states ? byState : byAttribute;
  }

  set(marks: string[]): void {
    const element = this.#element;
    const states = this.#states;
    const names = (this.#names = [...marks, ...(states ? [TAKEN_OVER] : [])].map(
      (mark) => PREFIX + mark,
    ));
    states?.forEach((name) => names.includes(name) || states.delete(name));
    // A cloned element comes with its original's attributes.
    for (const name of element.getAttributeNames()) {
      if (name.startsWith(PREFIX) && !names.includes(name)) element.removeAttribute(name);
    }
    for (const name of names) {
      if (states) states.add(name);
      else element.toggleAttribute(name, true);
    }
  }

  /** Whether other code has spoilt the marks by changing this attribute. */
  isSpoiltBy(name: string): boolean {
    if (name === SERVER_ATTRIBUTE) return true;
    const isWanted = !this.#states && this.#names.includes(name);
    return name.startsWith(PREFIX) && this.#element.hasAttribute(name) !== isWanted;
  }
}

/** Matches any element that has the mark, and inner providers that are still on the server's rules. */
export const anyMarked = (mark: string): string =>
  `:is(${byAttribute(mark)},${byState(mark)},[${SERVER_ATTRIBUTE}*="-"]:not(${byState(TAKEN_OVER)}))`;
