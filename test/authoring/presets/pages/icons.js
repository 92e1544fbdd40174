function* iconsIn(root) {
  for (const element of root.querySelectorAll('*')) {
    if (/^(?:sl|wa|ion)-icon$/.test(element.localName)) yield element;
    else if (element.shadowRoot) yield* iconsIn(element.shadowRoot);
  }
}

/** Icons are fetched after their components have rendered, and add elements when they arrive. */
export async function mount(element) {
  do await window.probe.settle();
  while ([...iconsIn(element)].some((icon) => !icon.shadowRoot?.querySelector('svg')));
}
