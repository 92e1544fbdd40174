import type { ReactiveElement } from '@lit/reactive-element';
import type { ThemeError } from '../core/errors.js';
import type { Look } from '../style/state.js';
import type { ProviderOptions } from '../style/options.js';
import type { ThemeState } from './events.js';
import type { FeatureHooks } from './features.js';
import type { Given } from './sources.js';

/** What the parts of a provider know of its element. */
export interface ProviderHost extends ReactiveElement, ProviderOptions {
  readonly resolvedTheme: string | undefined;
  /** Set for a widget's own tag: it nests only with providers that have the same. */
  readonly family?: string;
  readonly ready: Promise<void>;
  setTheme(name: string): void;
  setAxis(axis: string, value: string): void;
}

/** How far a provider is from having all its inputs, here and further out. */
export interface Progress {
  isLoading?: boolean;
  /** More themes are on their way, so an unknown name may yet come right. */
  awaitsThemes?: boolean;
  /** Some themes have yet to come, or have failed to. */
  lacksThemes?: boolean;
  /** The content is not painted meanwhile. */
  isHidden?: boolean;
  /** The server's rules for this provider know more than it does, and so have to stay. */
  needsServerRules?: boolean;
}

/** A look on a page. */
export interface LiveLook extends Look {
  state: ThemeState;
  given: Given;
  /** The name in storage, known or not. */
  stored?: string;
  /** Those whose hooks run for it. */
  features: FeatureHooks[];
  progress: Progress;
  problems: ThemeError[];
}
