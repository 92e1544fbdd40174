import type { ReactiveElement } from '@lit/reactive-element';
import type { ThemeError } from '../../core/errors.js';
import type { Look } from '../../themes/look.js';
import type { ProviderOptions } from '../../themes/options.js';
import type { ThemeState } from '../events.js';

/** What the parts of a provider know of its element. */
export interface ProviderHost extends ReactiveElement, ProviderOptions {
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
