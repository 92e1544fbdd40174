import { onePer } from '../core/cache.js';
import { createHold, type Hold } from './overrides.js';

/** Holds `color` in a document's `<meta name="theme-color">`, of which frameworks add and rewrite any. */
export const themeColorOf = onePer((page: Document): Hold => {
  const own = Object.assign(page.createElement('meta'), { name: 'theme-color' });
  const originals = new WeakMap<Element, string>();
  let written: unknown;
  const changes = { childList: true, subtree: true, attributes: true };
  return createHold(page.head, changes, ({ color }) => {
    const all = page.querySelectorAll<HTMLMetaElement>('meta[name=theme-color]');
    const metas = [...all].filter((meta) => meta !== own);
    if (!color || metas.length) own.remove();
    else if (!own.isConnected) page.head.append(own);
    for (const meta of [own, ...metas]) {
      if (meta.content !== written) originals.set(meta, meta.content);
      const content = (color as string) || originals.get(meta);
      if (content !== undefined && meta.content !== content) meta.content = content;
    }
    written = color;
  });
});
