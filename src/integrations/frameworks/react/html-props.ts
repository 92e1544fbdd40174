import type { HTMLAttributes } from 'react';

/** On a custom element, React 18 writes `className` as it is spelled, and `hidden="false"`. */
export function forCustomElement<Element>({
  className,
  hidden,
  ...props
}: HTMLAttributes<Element>): object {
  return { ...props, class: className || undefined, hidden: hidden || undefined };
}
