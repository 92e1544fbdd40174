import { SERVER_ATTRIBUTE } from '../../core/server-attribute.js';
import type { LiveLook, Progress } from '../state.js';

/** If the parser may still add to `element`, a promise for the end of the document. */
export function whenParsed(element: Element): Promise<unknown> | undefined {
  const page = element.ownerDocument;
  if (page.readyState !== 'loading' || !element.isConnected) return;
  for (let node: Node | null = element; node; node = node.parentNode) if (node.nextSibling) return;
  return new Promise((resolve) =>
    page.addEventListener('readystatechange', resolve, { once: true }),
  );
}

/** A server streams an inner provider into a hidden element, and only later moves it into place. */
const isHeldByStream = (element: Element): boolean =>
  !!element.getAttribute(SERVER_ATTRIBUTE)?.includes('-') && !!element.closest('[hidden]');

/** Where a provider starts from, before any files of its own. */
export function progressOf(provider: Element, outer?: LiveLook): Progress {
  if (outer) return { ...outer.progress, needsServerRules: undefined };
  return isHeldByStream(provider) ? { isLoading: true, needsServerRules: true } : {};
}
