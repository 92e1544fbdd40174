import { onePer } from '../core/cache.js';
import { HeldValue } from './held-value.js';
import { untilOutdone, Watcher } from './watcher.js';

const headChanges = new Watcher({
  childList: true,
  subtree: true,
  attributeFilter: ['name', 'content'],
});

/** Frameworks add, replace and rewrite these elements as the visitor navigates. */
function holdThemeColor(page: Document, color: string): () => void {
  const own = Object.assign(page.createElement('meta'), { name: 'theme-color', content: color });
  const originals = new Map<HTMLMetaElement, string>();
  const write = (): void => {
    const all = page.querySelectorAll<HTMLMetaElement>('meta[name=theme-color]');
    const metas = [...all].filter((meta) => meta !== own);
    if (metas.length) own.remove();
    else if (!own.isConnected) page.head.append(own);
    for (const meta of originals.keys()) if (!meta.isConnected) originals.delete(meta);
    for (const meta of metas.filter(({ content }) => content !== color)) {
      originals.set(meta, meta.content);
      meta.content = color;
    }
  };
  write();
  const stop = headChanges.watch(page.head, untilOutdone(write))!;
  return () => {
    stop();
    own.remove();
    originals.forEach((content, meta) => (meta.content = content));
  };
}

const heldColorOf = onePer(
  (page: Document) => new HeldValue<string>((color) => holdThemeColor(page, color)),
);

/** Sets `<meta name="theme-color">` for `owner`. With no colour asked for, the page's own returns. */
export function setThemeColor(page: Document, owner: object, color?: string): void {
  heldColorOf(page).request(owner, color);
}
