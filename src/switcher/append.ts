type Attributes = Record<string, string | undefined>;

/** Attributes, since simulated DOMs do not reflect `part` and the ARIA properties. */
export function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
}

/** Adds a new element with these attributes to the end of `parent`. */
export function append(parent: ParentNode, tag: string, attributes: Attributes = {}): HTMLElement {
  const element = document.createElement(tag);
  setAttributes(element, attributes);
  return parent.appendChild(element);
}
