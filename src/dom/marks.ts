import { SERVER_ATTRIBUTE } from '../themes/placeholders.js';

const PREFIX = 'data-tp-';
const TAKEN_OVER = 'live';

const byAttribute = (mark: string): string => `[${PREFIX + mark}]`;
const byState = (mark: string): string => `[${SERVER_ATTRIBUTE}]:where(:state(${PREFIX + mark}))`;

/**
 * How an element shows which sheets are its own. A mark is an attribute *name*, which browsers
 * match far faster than a value. A server-rendered element gets custom states instead, because a
 * framework that has yet to hydrate it would take a new attribute for a mismatch.
 */
export class Marks {
  readonly #element: Element;
  #states?: CustomStateSet;

  constructor(element: Element) {
    this.#element = element;
  }

  useStates(): void {
    this.#states ??= (this.#element as HTMLElement).attachInternals().states;
  }

  /** Gives the selector for this element, and others of its kind, when they have a mark. */
  get selector(): (mark: string) => string {
    return this.#states ? byState : byAttribute;
  }

  set(marks: string[]): void {
    const element = this.#element;
    const names = [...marks, ...(this.#states ? [TAKEN_OVER] : [])].map((mark) => PREFIX + mark);
    this.#states?.forEach((name, _, states) => names.includes(name) || states.delete(name));
    // A cloned element comes with its original's attributes.
    for (const name of element.getAttributeNames()) {
      if (name.startsWith(PREFIX) && !names.includes(name)) element.removeAttribute(name);
    }
    for (const name of names) {
      if (this.#states) this.#states.add(name);
      else element.toggleAttribute(name, true);
    }
  }
}

/** Matches any element that has the mark, and inner providers that are still on the server's rules. */
export const anyMarked = (mark: string): string =>
  `:is(${byAttribute(mark)},${byState(mark)},[${SERVER_ATTRIBUTE}*="-"]:not(${byState(TAKEN_OVER)}))`;
