import type { ShallowRef } from 'vue';

/** What a component exposes, so that a template ref to it works as one to its element. */
export function standInFor(element: ShallowRef<HTMLElement | undefined>): object {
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
