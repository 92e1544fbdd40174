/** `part` reads as a list, but is set as text. */
type Properties = Partial<Omit<HTMLElement, 'part'> & { part: string }>;

/** Adds a new element with these properties to the end of `parent`. */
export const append = (parent: ParentNode, tag: string, properties?: Properties): HTMLElement =>
  Object.assign(parent.appendChild(document.createElement(tag)), properties as object);
