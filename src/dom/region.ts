import { bind, GLOBAL_HOST, outsideOf } from '../themes/placeholders.js';
import type { Style } from '../themes/style.js';
import { anyMarked, Marks } from './marks.js';
import { leaseSheet, type Lease, type Recipe } from './shared-sheets.js';
import { styleRootOf } from './tree.js';

/** The mark of the regions inside the one whose sheet has this id. */
const innerMark = (id: string): string => `${id}-inner`;

/** Made outside the region, so that a shared sheet does not keep its first user's element alive. */
const binder =
  (selectorOf: (mark: string) => string, outerChain: string[]): Recipe['toCss'] =>
  (piece, id) =>
    bind(piece, selectorOf(id), outsideOf(anyMarked(innerMark(id))), outerChain);

/** An element and its subtree, and the shared sheet that styles them. */
export class Region {
  readonly element: Element;
  readonly marks: Marks;
  /** Matches the region's element; nothing while it is unstyled. */
  selector = '';
  /** Orders the sheets, the nearest last. */
  #rank = 0;
  /** The selectors, and the ids, of the regions from the outermost to this one. */
  #chain: string[] = [];
  #ids: string[] = [];
  #leases: Lease[] = [];

  constructor(element: Element) {
    this.element = element;
    this.marks = new Marks(element);
  }

  /** `outer` is the region that this one inherits from; `around` is another that it must win over. */
  paint(style: Style, outer?: Region, around?: Region): void {
    const { element, marks } = this;
    const [outerChain, outerIds] = outer ? [outer.#chain, outer.#ids] : [[], []];
    // A portal such as `<body>` holds its own provider, and is then the outer of the two.
    const holdsOuter = outer && element.contains(outer.element);
    this.#rank = holdsOuter ? 0 : Math.max(outer ? outer.#rank : 0, around ? around.#rank : 0) + 1;
    const place = [this.#rank, marks.selector(''), outerChain].join('\n');
    const recipe: Recipe = {
      key: place + style.key,
      frame: place + style.templateKey,
      // Global sheets come before all others, in their own order.
      rank: style.isGlobal ? -1 / this.#rank : this.#rank,
      isPageWide: style.isPageWide,
      pieces: style.pieces,
      toCss: binder(marks.selector, outerChain),
    };
    const roots = new Set([
      styleRootOf(element),
      ...(style.isGlobal ? [element.ownerDocument] : []),
    ]);
    this.#replaceLeases([...roots].map((root) => leaseSheet(root, recipe, this.#leases[0])));
    const { id } = this.#leases[0]!;
    this.selector = style.isGlobal ? GLOBAL_HOST : marks.selector(id);
    this.#chain = [...outerChain, this.selector];
    this.#ids = [...outerIds, id];
    // A mark for every outer region, since a portal may lie in any of them.
    marks.set([id, ...(holdsOuter ? [] : outerIds.map(innerMark))]);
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
