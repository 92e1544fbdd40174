import { onePer } from '../core/cache.js';
import { createOverride, type Override } from './overrides.js';
import { skipPageTransitions } from './transitions.js';

/** CSS cannot read storage, so a server's rules read the choice from a `<meta>` of this name. */
export const choiceMetaName = (key: string): string => `theme-provider:${key}`;

/** Writes the visitor's choice where a server's rules read it. */
export function setChoiceMeta(page: Document, key: string, content = ''): void {
  const name = choiceMetaName(key);
  const metas = [...page.head.querySelectorAll('meta')].filter((each) => each.name === name);
  if (!metas.length) page.head.append(Object.assign(page.createElement('meta'), { name, content }));
  for (const meta of metas) if (meta.content !== content) meta.content = content;
}

/**
 * Keeps those `<meta>` elements, which routers such as Turbo's and Astro's remove with the old page.
 * A router may compute styles before they are back, and the new page must not fade in from those.
 */
export const overrideChoiceMetas = onePer((page: Document): Override => {
  let keys: string[] = [];
  return createOverride(page.head, { childList: true }, (choices) => {
    // The microtask waits for the attributes of `<html>`, which another observer puts back.
    if (keys.some((key) => !page.getElementsByName(choiceMetaName(key)).length))
      queueMicrotask(() => skipPageTransitions(page));
    keys = Object.keys(choices);
    for (const key of keys) setChoiceMeta(page, key, choices[key] as string);
  });
});

/** Overrides every `<meta name="theme-color">`, including those that a framework adds later. */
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
