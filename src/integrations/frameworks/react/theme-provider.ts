import {
  cloneElement,
  createElement,
  forwardRef,
  useContext,
  useImperativeHandle,
  useInsertionEffect,
  useState,
  version,
  type HTMLAttributes,
} from 'react';
import { ThemeError } from '../../../core/errors.js';
import type { ThemeProviderElement } from '../../../elements/provider/theme-provider-element.js';
import { Binding, type ThemeListeners } from '../binding.js';
import { splitProps, type ComponentOptions, type ProviderProperties } from '../properties.js';
import { BindingContext } from './context.js';
import { forCustomElement } from './html-props.js';
import { useServerParts } from './server-parts.js';
import { useHiding } from './use-hiding.js';

export interface ThemeProviderProps
  extends
    Omit<HTMLAttributes<ThemeProviderElement>, keyof ProviderProperties>,
    ProviderProperties,
    ComponentOptions,
    ThemeListeners {}

/** The provider after a server's style, or around a scout, which has then done its job. */
function providerBy(scout: Element): Element | null {
  const { localName, nextElementSibling, parentElement } = scout;
  if (localName === 'style') return nextElementSibling;
  scout.remove();
  return parentElement;
}

/** A `<theme-provider>` that is right from the first paint, on a server too. */
export const ThemeProvider = forwardRef<ThemeProviderElement, ThemeProviderProps>(
  function ThemeProvider({ as, nonce, className, onThemeChange, onThemeError, ...props }, ref) {
    if (!useInsertionEffect)
      throw new ThemeError('old-version', `ThemeProvider needs React 18 or later, not ${version}`);
    const [properties, { children, ...others }] = splitProps(props);
    const outer = useContext(BindingContext);
    const [binding] = useState(() => new Binding(properties, { outer, nonce, as }));
    const { script, style, attributes } = useServerParts(binding);
    useInsertionEffect(() => binding.assign(properties, { onThemeChange, onThemeError }));
    useImperativeHandle(ref, () => binding.element!, [binding]);
    useHiding(binding);

    // React sets refs in the order of its layout effects, and calls a new function at each commit.
    // So an element that comes ahead of the children has the theme applied before their effects.
    const beforeChildren = (scout: Element | null): void => {
      if (!scout) return;
      if (!binding.element) binding.bind(providerBy(scout) as ThemeProviderElement);
      binding.paint();
    };
    const afterChildren = (element: ThemeProviderElement | null): void => {
      if (!element) return;
      if (!binding.element) binding.bind(element);
      binding.commit();
    };
    // React never looks for a first child again, so this one can leave the document.
    const needsScout = !style && !others.dangerouslySetInnerHTML;
    const scout = needsScout ? [createElement('template', { ref: beforeChildren })] : [];

    const classes = [className, attributes.class].filter(Boolean).join(' ');
    const own = {
      ...attributes,
      ...forCustomElement({ ...others, className: classes }),
      suppressHydrationWarning: true,
      ref: afterChildren,
    };
    return createElement(
      BindingContext.Provider,
      { value: binding },
      script,
      style && cloneElement(style, { ref: beforeChildren }),
      createElement(binding.tag, own, ...scout, children),
    );
  },
);
