import type { HTMLAttributes, PublicProps, ShallowRef, VNode } from 'vue';

/** Vue's checker reads a component's props from `$props`, and a template ref's type from the rest. */
export type Component<Element, Props> = new () => Element & {
  /** This field exists only for the type checker, and not on the element. */
  $props: Props & HTMLAttributes & PublicProps;
  $slots: { default?: () => VNode[] };
};

/** Declares an element's properties as a component's props. The element checks their values. */
export const propsOf = (
  properties: Record<string, { type?: unknown }>,
): Record<string, BooleanConstructor | null> =>
  Object.fromEntries(
    Object.entries(properties).map(([name, { type }]) => [name, type === Boolean ? Boolean : null]),
  );

/** A component exposes this proxy, so that a template ref to it works like one to its element. */
export function proxyFor(element: ShallowRef<HTMLElement | undefined>): object {
  const isOfElement = (name: PropertyKey): boolean => !!element.value && name in element.value;
  return new Proxy(
    {},
    {
      has: (own, name) => name === '$el' || isOfElement(name) || name in own,
      get(own, name) {
        // With a server's style before it, the element is not the component's first node.
        if (name === '$el') return element.value;
        if (!isOfElement(name)) return Reflect.get(own, name);
        const value: unknown = Reflect.get(element.value!, name);
        // Methods use private fields, which no proxy has.
        return typeof value === 'function' ? value.bind(element.value) : value;
      },
      set: (own, name, value) => Reflect.set(isOfElement(name) ? element.value! : own, name, value),
    },
  );
}
