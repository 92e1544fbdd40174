export type StyleRoot = Document | ShadowRoot;

export const documentOf = (root: StyleRoot): Document => root.ownerDocument ?? (root as Document);

/** The element and those that it inherits styles from, nearest first, through slots and hosts. */
export function* flatAncestry(element: Element): Generator<Element> {
  for (
    let next: Element | undefined = element;
    next;
    next = next.assignedSlot ?? next.parentElement ?? (next.parentNode as ShadowRoot | null)?.host
  ) {
    yield next;
  }
}

/** Sorts elements in the order of the page, through shadow roots. An ancestor comes first. */
export function comparePlaces(a: Element, b: Element): number {
  const [toA, toB] = [[...flatAncestry(a)].reverse(), [...flatAncestry(b)].reverse()];
  const fork = toA.findIndex((element, index) => element !== toB[index]);
  if (fork < 0 || !toB[fork]) return toA.length - toB.length;
  return toA[fork]!.compareDocumentPosition(toB[fork]) & a.DOCUMENT_POSITION_PRECEDING ? 1 : -1;
}

/** Where an element's styles are adopted. One that is not yet on the page counts as in the document. */
export const styleRootOf = (element: Element): StyleRoot =>
  element.isConnected ? (element.getRootNode() as StyleRoot) : element.ownerDocument;

/** The elements that inherit their styles directly from this one. */
export function flatChildren(element: Element): Iterable<Element> {
  const assigned = (element as Partial<HTMLSlotElement>).assignedElements?.();
  return assigned?.length ? assigned : (element.shadowRoot ?? element).children;
}

/** If the parser may still add to `element`, a promise for the end of the document. */
export function whenParsed(element: Element): Promise<unknown> | undefined {
  const page = element.ownerDocument;
  if (page.readyState !== 'loading' || !element.isConnected) return;
  for (let node: Node | null = element; node; node = node.parentNode) if (node.nextSibling) return;
  return new Promise((resolve) =>
    page.addEventListener('readystatechange', resolve, { once: true }),
  );
}
