import { getCurrentInstance, h, mergeProps, type VNode } from 'vue';
import { markupOf } from '../server-markup.js';
import type { Binding } from '../binding.js';

/** Returns the function that renders the provider on a server, after its script and its style. */
export function useServerNodes({
  tag,
  serverView,
}: Binding): (attrs: Record<string, unknown>, children?: VNode[]) => VNode[] {
  const { vnode } = getCurrentInstance()!;
  const { script, css, attributes } = markupOf(serverView);
  const rawText = (name: string, innerHTML: string): VNode =>
    h(name, { innerHTML, nonce: serverView.nonce });

  // Vue passes these on only to a single root, so they are moved to the provider by hand.
  const { scopeId, dirs, transition } = vnode;
  vnode.dirs = vnode.transition = null;
  const own = {
    ...attributes,
    ...(scopeId && { [scopeId]: '' }),
    // The first-paint script may have added the scheme to the provider's classes.
    'data-allow-mismatch': 'class',
  };
  return (attrs, children) => [
    ...(script ? [rawText('script', script)] : []),
    rawText('style', css),
    Object.assign(h(tag, mergeProps(attrs, own), children), { dirs, transition }),
  ];
}
