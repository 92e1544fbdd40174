import type { ReactiveElement } from '@lit/reactive-element';
import type { ThemeError } from '../../core/errors.js';
import type { Themes } from '../../themes/catalog.js';
import type { ThemeInput } from '../../themes/choice.js';
import type { InheritedOptions, Look } from '../../themes/look.js';
import type { ThemeState } from '../events.js';

/** The result of Lit's `css` tag. */
export interface CssResult {
  cssText: string;
}

/** What the parts of a provider know of its element. */
export interface ProviderHost extends ReactiveElement, InheritedOptions {
  css?: string | CssResult;
  src?: string;
  theme?: ThemeInput;
  themes?: Themes | string;
  themesSrc?: string;
  defaultTheme?: string;
  global?: boolean;
  storageKey?: string;
  transition?: string;
  portals?: string;
  readonly resolvedTheme: string | undefined;
  readonly ready: Promise<void>;
  setTheme(name: string): void;
}

/** A look on a page, where files take time to load. */
export interface LiveLook extends Look {
  state: ThemeState;
  /** The provider's own files that are on their way. */
  loads: Promise<void>[];
  /** Whether a file is still on its way, here or further out. */
  isLoading: boolean;
  /** Whether one of those is a file of themes. */
  awaitsThemes: boolean;
  problems: ThemeError[];
}
