import { getCurrentInstance, inject, onUnmounted, ssrContextKey } from 'vue';

/** In `setup`, a component has an element already only if it is taking over a server's. */
export const isServerOrHydrating = (): boolean =>
  !!(inject(ssrContextKey, undefined) || getCurrentInstance()?.vnode.el);

/**
 * A server writes a script and a style ahead of the provider, but `v-show`, other directives and
 * `<Transition>` need a component with a single root. Call this in `setup` to have Vue hydrate
 * only the provider.
 */
export function hydrateFromProvider(tag: string): void {
  const instance = getCurrentInstance()!;
  const ahead: ChildNode[] = [];
  let node = instance.vnode.el as ChildNode | null;
  for (; node && /^(#comment|script|style)$/i.test(node.nodeName); node = node.nextSibling)
    ahead.push(node);
  if (ahead[0]?.nodeValue !== '[' || (node as Element | null)?.localName !== tag) return;
  // A parent component that has this one as its root starts at the same node, and moves with it.
  const start = instance.vnode.el;
  for (
    let owner: typeof instance | null = instance;
    owner?.vnode.el === start;
    owner = owner.parent
  )
    owner.vnode.el = node;
  // Vue put comments around the script, the style and the provider, and no longer needs them.
  for (const comment of [ahead.shift(), node!.nextSibling]) comment?.remove();
  onUnmounted(() => ahead.forEach((each) => each.remove()));
}
