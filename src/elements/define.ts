/** Registers an element, unless the tag is taken or there is no DOM. */
export function define(tag: string, element: CustomElementConstructor): void {
  const registry = globalThis.document && customElements;
  if (!registry || registry.get(tag)) return;
  // A class can be registered only once, so a second tag gets a subclass.
  registry.define(tag, registry.getName(element) ? class extends element {} : element);
}
