const printing = new WeakMap<Document, boolean>();

/**
 * Whether a document is being printed. From the first call on, `onChange` is called once when that
 * starts and once when it ends. It must restyle at once: nothing waits for it.
 */
export function isPrinting(page: Document, onChange: (page: Document) => void): boolean {
  if (!printing.has(page)) {
    printing.set(page, false);
    for (const type of ['beforeprint', 'afterprint']) {
      page.defaultView?.addEventListener(type, () => {
        printing.set(page, type === 'beforeprint');
        onChange(page);
      });
    }
  }
  return printing.get(page)!;
}
