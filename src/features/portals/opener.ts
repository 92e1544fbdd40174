import { quote } from '../../core/syntax/characters.js';
import type { Subscriptions } from '../../dom/subscriptions.js';

const INTERACTIONS = ['pointerover', 'pointerdown', 'click', 'keydown', 'focusin'];
const RELATIONS = ['aria-describedby', 'aria-controls', 'aria-owns'];

/** How long a hover may take to open a tooltip, in milliseconds. */
const HOVER_TIME = 2000;

/** Works out which element is behind a portal that has just appeared. */
export class Openers {
  #lastUsed?: WeakRef<Element>;
  #hovered?: [element: WeakRef<Element>, since: number];

  constructor(page: Document, subscriptions: Subscriptions) {
    const note = (event: Event): void => {
      const [target] = event.composedPath() as Element[];
      if (!target?.matches || target.matches('html,body')) return;
      const isHover = event.type === 'pointerover';
      this.#hovered = isHover ? [new WeakRef(target), performance.now()] : undefined;
      if (!isHover) this.#lastUsed = new WeakRef(target);
    };
    for (const type of INTERACTIONS) subscriptions.add(page, type, note);
  }

  /** The likeliest first: what names the portal in one of `roots`, then what the visitor used. */
  of(portal: Element, roots: Set<ParentNode>): [evident: Element[], possible: Element[]] {
    const ids = [portal, ...portal.querySelectorAll('[id]')].flatMap(({ id }) => id || []);
    const naming = ids.flatMap((id) => RELATIONS.map((name) => `[${name}~=${quote(id)}]`)).join();
    const named = naming ? [...roots].flatMap((root) => [...root.querySelectorAll(naming)]) : [];
    const [hovered, since = -Infinity] = this.#hovered ?? [];
    const recent = performance.now() - since < HOVER_TIME ? hovered : undefined;
    const outside = (elements: (Element | null | undefined)[]): Element[] =>
      elements.filter((element): element is Element => !!element && !portal.contains(element));
    return [
      outside([...named, recent?.deref(), this.#lastUsed?.deref()]),
      outside([hovered?.deref(), portal.ownerDocument.activeElement]),
    ];
  }
}
