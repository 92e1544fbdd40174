import type { HTMLAttributes, PublicProps, VNode } from 'vue';

/** Vue's checker reads a component's props from `$props`, and a template ref's type from the rest. */
export type Component<Element, Props> = new () => Element & {
  /** For the type checker only: it does not exist on the element. */
  $props: Props & HTMLAttributes & PublicProps;
  $slots: { default?: () => VNode[] };
};

/** An element's properties as a component's props. The element checks their values. */
export const propsOf = (
  properties: Record<string, { type?: unknown }>,
): Record<string, BooleanConstructor | null> =>
  Object.fromEntries(
    Object.entries(properties).map(([name, { type }]) => [name, type === Boolean ? Boolean : null]),
  );
