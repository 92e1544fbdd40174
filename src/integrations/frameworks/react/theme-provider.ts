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
import { forCustomElement } from './html-props.js';
import { useServerParts } from './server-parts.js';

export interface ThemeProviderProps
  extends
    Omit<HTMLAttributes<ThemeProviderElement>, keyof ProviderProperties>,
    ProviderProperties,
    ThemeListeners {
  /** For the style and the script that a server writes, here and in inner providers. */
  nonce?: string;
}

/** A `<theme-provider>` that is right from the first paint, on a server too. */
export const ThemeProvider = forwardRef<ThemeProviderElement, ThemeProviderProps>(
  function ThemeProvider({ nonce, className, onThemeChange, onThemeError, ...props }, ref) {
    const [properties, others] = splitProps(props);
    const outer = useContext(BindingContext);
    const [binding] = useState(() => new Binding(properties, outer, nonce));
    const { script, style, attributes } = useServerParts(binding.serverView);
    const element = useRef<ThemeProviderElement>(null as ThemeProviderElement | null);
    useImperativeHandle(ref, () => element.current!, []);

    // A new function is called at each commit, like a layout effect, of which React 18's server warns.
    const onCommit = (committed: ThemeProviderElement | null): void => {
      if (!committed) return binding.release();
      element.current = committed;
      binding.assign(committed, properties);
      binding.commit({ onThemeChange, onThemeError });
    };

    const classes = [className, attributes.class].filter(Boolean).join(' ');
    return createElement(
      BindingContext.Provider,
      { value: binding },
      script,
      style,
      createElement('theme-provider', {
        ...attributes,
        ...forCustomElement({ ...others, className: classes }),
        suppressHydrationWarning: true,
        ref: onCommit,
      }),
    );
  },
);
