interface PageColors {
  /** What each global provider asks for. The latest wins. */
  requests: Map<object, string>;
  restore?: () => void;
}

const colorsByDocument = new WeakMap<Document, PageColors>();

/** Sets `<meta name="theme-color">` for `owner`. With no colour asked for, the page's own returns. */
export function setThemeColor(page: Document, owner: object, color?: string): void {
  const state: PageColors = colorsByDocument.get(page) ?? { requests: new Map() };
  if (state.requests.get(owner) === color) return;
  colorsByDocument.set(page, state);
  state.requests.delete(owner);
  if (color) state.requests.set(owner, color);
  state.restore?.();
  const winner = [...state.requests.values()].pop();
  state.restore = winner ? writeThemeColor(page, winner) : undefined;
}

function writeThemeColor(page: Document, color: string): () => void {
  const metas = [...page.querySelectorAll<HTMLMetaElement>('meta[name=theme-color]')];
  if (!metas.length) {
    const meta = Object.assign(page.createElement('meta'), { name: 'theme-color', content: color });
    page.head.append(meta);
    return () => meta.remove();
  }
  const originals = metas.map(({ content }) => content);
  for (const meta of metas) meta.content = color;
  return () => metas.forEach((meta, index) => (meta.content = originals[index]!));
}
