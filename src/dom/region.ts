import { escapeName } from '../core/syntax/characters.js';
import { bind, SELF } from '../themes/placeholders.js';
import type { Style, StyleInput } from '../themes/style.js';
import { anyMarked, Marks } from './marks.js';
import { leaseSheet, type Lease, type Recipe } from './shared-sheets.js';
import { styleRootOf } from './tree.js';

/** The mark of the regions directly inside the one whose sheet has this id. */
const innerMark = (id: string): string => `${id}-inner`;

/** Made outside the region, so that a shared sheet does not keep its first user's element alive. */
const binder =
  (selectorOf: (mark: string) => string, outerChain: string[]): Recipe['toCss'] =>
  (piece, id) => {
    const self = selectorOf(id);
    const inner = anyMarked(innerMark(id));
    const hosts = outerChain.map((_, layer) => `:is(${outerChain.slice(layer)},${self})`);
    return bind(piece, [id, self, `:where(:not(${inner},${inner} *))`, ...hosts]);
  };

/** An element and its subtree, and the shared sheet that styles them. */
export class Region {
  readonly element: Element;
  readonly marks: Marks;
  /** Matches the region's element; nothing while it is unstyled. */
  selector = '';
  #id = '';
  /** Orders the sheets, the nearest last. */
  #rank = 0;
  /** The selectors of the regions from the outermost to this one. */
  #chain: string[] = [];
  #style?: Style;
  #leases: Lease[] = [];

  constructor(element: Element) {
    this.element = element;
    this.marks = new Marks(element);
  }

  /** `outer` is the region that this one inherits from; `around` is another that it must win over. */
  paint(
    style: Style,
    { isGlobal, varPrefix = '' }: StyleInput,
    outer?: Region,
    around?: Region,
  ): void {
    const { element, marks } = this;
    const outerChain = outer ? outer.#chain : [];
    const rank = (this.#rank = Math.max(outer ? outer.#rank : 0, around ? around.#rank : 0) + 1);
    // What the outer region publishes and this one lacks must not be inherited.
    const resets = Object.keys((outer && outer.#style?.tokens) ?? {})
      .filter((name) => !Object.hasOwn(style.tokens, name))
      .map((name) => `--${escapeName(varPrefix + name)}:initial;`)
      .join('');
    const place = [rank, marks.selector(''), outerChain].join('\n');
    const recipe: Recipe = {
      key: place + resets + style.key,
      frame: place + style.templateKey,
      rank: isGlobal ? 0 : rank,
      isPageWide: isGlobal || style.isPageWide,
      pieces: [resets && `${SELF}{${resets}}`, ...style.pieces],
      toCss: binder(marks.selector, outerChain),
    };
    const roots = new Set([styleRootOf(element), ...(isGlobal ? [element.ownerDocument] : [])]);
    this.#replaceLeases([...roots].map((root) => leaseSheet(root, recipe, this.#leases[0])));
    this.#id = this.#leases[0]!.id;
    this.#style = style;
    const self = marks.selector(this.#id);
    this.selector = isGlobal ? ':root,body' : self;
    this.#chain = [...outerChain, this.selector];
    marks.set(outer ? [this.#id, innerMark(outer.#id)] : [this.#id]);
  }

  clear(): void {
    this.#replaceLeases([]);
    this.marks.set([]);
    this.selector = '';
  }

  #replaceLeases(leases: Lease[]): void {
    for (const lease of this.#leases) lease.release();
    this.#leases = leases;
  }
}
