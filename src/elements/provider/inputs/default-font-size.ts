const sizes = new WeakMap<Document, string>();

/** The visitor's default font size. It is measured in the shadow root, out of the page's sight. */
export function defaultFontSize(host: Element): string | undefined {
  const page = host.ownerDocument;
  if (!sizes.has(page) && host.isConnected) {
    const probe = host.shadowRoot!.appendChild(page.createElement('i'));
    probe.style.font = 'initial';
    const size = page.defaultView?.getComputedStyle(probe).fontSize;
    sizes.set(page, size?.endsWith('px') ? size : '16px');
    probe.remove();
  }
  return sizes.get(page);
}
