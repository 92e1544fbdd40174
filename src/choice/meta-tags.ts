import { onePer } from '../core/cache.js';
import { createHold, type Hold } from './overrides.js';

/** The name of the `<meta>` in which a server's rules look for the choice that is stored under `key`. */
export const storedMetaName = (key: string): string => `theme-provider:${key}`;

/** Has the server's rules, for as long as they are in force, follow the visitor's choice. */
export function noteChoice(page: Document, key: string, content = ''): void {
  const name = storedMetaName(key);
  const metas = [...page.head.querySelectorAll('meta')].filter((each) => each.name === name);
  if (!metas.length) page.head.append(Object.assign(page.createElement('meta'), { name, content }));
  for (const meta of metas) if (meta.content !== content) meta.content = content;
}

/** Holds notes by key. Routers such as Turbo's and Astro's remove them when they merge `<head>`. */
export const notesOf = onePer((page: Document): Hold =>
  createHold(page.head, { childList: true }, (notes) => {
    for (const key in notes) noteChoice(page, key, notes[key] as string);
  }),
);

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
