import { onePer } from '../core/cache.js';
import { createOverride, type Override } from './overrides.js';

/** The name of the `<meta>` in which a server's rules look for the choice that is stored under `key`. */
export const choiceMetaName = (key: string): string => `theme-provider:${key}`;

/** Has the server's rules, for as long as they are in force, follow the visitor's choice. */
export function setChoiceMeta(page: Document, key: string, content = ''): void {
  const name = choiceMetaName(key);
  const metas = [...page.head.querySelectorAll('meta')].filter((each) => each.name === name);
  if (!metas.length) page.head.append(Object.assign(page.createElement('meta'), { name, content }));
  for (const meta of metas) if (meta.content !== content) meta.content = content;
}

/** Holds notes by key. Routers such as Turbo's and Astro's remove them when they merge `<head>`. */
export const overrideChoiceMetas = onePer((page: Document): Override =>
  createOverride(page.head, { childList: true }, (notes) => {
    for (const key in notes) setChoiceMeta(page, key, notes[key] as string);
  }),
);

/** Holds `color` in a document's `<meta name="theme-color">`, of which frameworks add and rewrite any. */
export const overrideThemeColor = onePer((page: Document): Override => {
  const own = Object.assign(page.createElement('meta'), { name: 'theme-color' });
  const originals = new WeakMap<Element, string>();
  let written: unknown;
  const changes = { childList: true, subtree: true, attributes: true };
  return createOverride(page.head, changes, ({ color }) => {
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
