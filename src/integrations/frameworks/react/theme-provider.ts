import {
  createElement,
  forwardRef,
  useContext,
  useImperativeHandle,
  useRef,
  useState,
  type HTMLAttributes,
} from 'react';
import type { ThemeProviderElement } from '../../../elements/provider/theme-provider-element.js';
import { Binding, type ThemeListeners } from '../binding.js';
import { splitProps, type ProviderProperties } from '../properties.js';
import { BindingContext } from './context.js';
import { useServerParts } from './server-parts.js';

export interface ThemeProviderProps
  extends
    Omit<HTMLAttributes<ThemeProviderElement>, keyof ProviderProperties>,
    ProviderProperties,
    ThemeListeners {
  /** For the style and the script that a server writes, under a Content Security Policy. */
  nonce?: string;
}

/** A `<theme-provider>` that is right from the first paint, on a server too. */
export const ThemeProvider = forwardRef<ThemeProviderElement, ThemeProviderProps>(
  function ThemeProvider({ nonce, className, onThemeChange, onThemeError, ...props }, ref) {
    const [properties, others] = splitProps(props);
    const outer = useContext(BindingContext);
    const [binding] = useState(() => new Binding(properties, outer));
    const { script, style, attributes } = useServerParts(binding.serverView, nonce);
    const element = useRef<ThemeProviderElement>(null as ThemeProviderElement | null);
    useImperativeHandle(ref, () => element.current!, []);

    // A new function is called at each commit, like a layout effect, of which React 18's server warns.
    const onCommit = (committed: ThemeProviderElement | null): void => {
      if (!committed) return binding.release();
      element.current = committed;
      binding.assign(committed, properties);
      binding.commit({ onThemeChange, onThemeError });
    };

    return createElement(
      BindingContext.Provider,
      { value: binding },
      script,
      style,
      createElement('theme-provider', {
        ...others,
        ...attributes,
        // React 18 does not turn `className` into `class` on a custom element.
        class: [className, attributes.class].filter(Boolean).join(' ') || undefined,
        suppressHydrationWarning: true,
        ref: onCommit,
      }),
    );
  },
);
