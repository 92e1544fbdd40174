import { isObject } from '../../core/entries.js';
import { choiceMetaName } from '../meta-tags.js';
import type { StorageOptions } from '../storage.js';
import { compact, literalOf } from './source.js';

const ADD_META = compact(`document.head.append(Object.assign(document.createElement("meta"), {
  name: "${choiceMetaName('')}" + k, content: CONTENT
}))`);

/** As in `cookies.ts`, a cookie outranks `localStorage`, and an axis's escaped name the one with a colon. */
const FROM_COOKIES = compact(`(start) => {
  const found = new Map;
  try { for (const k in localStorage) found.set(k, localStorage.getItem(k)) } catch {}
  try {
    const cookies = document.cookie.replace(/"/g, "").split(/;\\s/).reverse();
    for (const cookie of [...cookies, ...cookies.filter((each) => each.includes("%3A"))]) {
      try {
        const [k, value] = cookie.split("=").map(decodeURIComponent);
        value && found.set(k, value)
      } catch {}
    }
  } catch {}
  for (const [k, value] of found) (k + ":").indexOf(start) || ${ADD_META.replace('CONTENT', 'value')}
}`);

/**
 * Returns code that copies the stored theme and axes to where a server's rules can see them. It
 * adds a `<meta>` for each, because hydration would take a new attribute for a mismatch.
 */
export function storedChoiceScript({ storageKey, storage }: StorageOptions): string {
  // An app's own storage does not exist until the app's code has run.
  if (!storageKey || isObject(storage)) return '';
  const start = literalOf(`${storageKey}:`);
  if (storage === 'cookie') return `(${FROM_COOKIES})(${start});`;
  const store = storage === 'session' ? 'sessionStorage' : 'localStorage';
  const addMeta = ADD_META.replace('CONTENT', `${store}.getItem(k)`);
  return `try{for(let k in ${store})(k+":").indexOf(${start})||${addMeta}}catch{}`;
}
