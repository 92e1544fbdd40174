import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { ThemeEditorElement } from '../../../editor/theme-editor-element.js';
import type { ThemeChangeEvent, ThemeErrorEvent } from '../../../provider/events.js';
import type { ThemeProviderElement } from '../../../provider/theme-provider-element.js';
import type { ThemeSwitcherElement } from '../../../switcher/theme-switcher-element.js';
import type {
  EditorProperties,
  ProviderProperties,
  SwitcherProperties,
  WithAttributes,
} from '../properties.js';

type Props<Element, Properties> = Omit<
  DetailedHTMLProps<HTMLAttributes<Element>, Element>,
  // Emotion and styled-components give every element a `css` of their own.
  keyof Properties
> &
  WithAttributes<Properties> & {
    /** React 18 does not turn `className` into `class` on a custom element. */
    class?: string;
  };

/** React 19 listens for whatever follows `on`, as it is written. */
interface ProviderListeners {
  'ontheme-change'?: (event: ThemeChangeEvent) => void;
  'ontheme-error'?: (event: ThemeErrorEvent) => void;
}

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares it as one.
  namespace JSX {
    interface IntrinsicElements {
      'theme-editor': Props<ThemeEditorElement, EditorProperties> &
        Pick<ProviderListeners, 'ontheme-error'>;
      'theme-provider': Props<ThemeProviderElement, ProviderProperties> & ProviderListeners;
      'theme-switcher': Props<ThemeSwitcherElement, SwitcherProperties>;
    }
  }
}
