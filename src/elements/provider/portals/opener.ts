import { quote } from '../../../core/syntax/characters.js';
import type { Subscriptions } from '../../../dom/subscriptions.js';

const INTERACTIONS = ['pointerover', 'pointerdown', 'click', 'keydown', 'focusin'];
const RELATIONS = ['aria-describedby', 'aria-controls', 'aria-owns'];

/** Works out which element is behind a portal that has just appeared. */
export class Openers {
  #lastUsed?: WeakRef<Element>;

  constructor(page: Document, subscriptions: Subscriptions) {
    const note = (event: Event): void => {
      const [target] = event.composedPath() as Element[];
      if (target?.matches) this.#lastUsed = new WeakRef(target);
    };
    for (const type of INTERACTIONS) subscriptions.add(page, type, note);
  }

  /** The likeliest first: what names the portal in one of `roots`, then what the visitor used. */
  of(portal: Element, roots: Set<ParentNode>): Element[] {
    const ids = [portal, ...portal.querySelectorAll('[id]')].flatMap(({ id }) => id || []);
    const naming = ids.flatMap((id) => RELATIONS.map((name) => `[${name}~=${quote(id)}]`)).join();
    const named = naming ? [...roots].flatMap((root) => [...root.querySelectorAll(naming)]) : [];
    return [...named, this.#lastUsed?.deref(), portal.ownerDocument.activeElement].filter(
      (element): element is Element => !!element && !portal.contains(element),
    );
  }
}
