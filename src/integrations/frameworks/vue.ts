import type { HTMLAttributes, PublicProps } from 'vue';
import type { ThemeChangeEvent, ThemeErrorEvent } from '../../elements/events.js';
import type { ThemeProviderElement } from '../../elements/provider/theme-provider-element.js';
import type { ThemeSwitcherElement } from '../../elements/switcher/theme-switcher-element.js';
import type { ProviderProperties, SwitcherProperties } from './properties.js';

/** Vue's checker reads a tag's properties from `$props`, and a template ref's type from the rest. */
type Tag<Element, Properties> = new () => Element & {
  /** For the type checker only: it does not exist on the element. */
  $props: Properties & HTMLAttributes & PublicProps;
};

interface ProviderListeners {
  onThemeChange?: (event: ThemeChangeEvent) => void;
  onThemeError?: (event: ThemeErrorEvent) => void;
}

declare module 'vue' {
  interface GlobalComponents {
    'theme-provider': Tag<ThemeProviderElement, ProviderProperties & ProviderListeners>;
    'theme-switcher': Tag<ThemeSwitcherElement, SwitcherProperties>;
  }
}
