import type { ThemeError } from '../core/errors.js';
import type { Scheme } from '../core/template/slots.js';
import type { ThemeInput } from '../themes/choice.js';

/** The theme in force in a provider. */
export interface ThemeState {
  /** What was asked for, by the page, the visitor or a default. Unset when following an outer provider. */
  theme: ThemeInput | undefined;
  resolvedTheme: string | undefined;
  scheme: Scheme | undefined;
  tokens: Readonly<Record<string, string>>;
}

export type ThemeChangeEvent = CustomEvent<ThemeState>;
export type ThemeErrorEvent = CustomEvent<ThemeError>;

declare global {
  // The events bubble, so documents and windows hear them too.
  interface GlobalEventHandlersEventMap {
    'theme-change': ThemeChangeEvent;
    'theme-error': ThemeErrorEvent;
  }
}

export const BUBBLING = { bubbles: true, composed: true };

export function dispatchChange(target: Element, detail: ThemeState): void {
  target.dispatchEvent(new CustomEvent('theme-change', { ...BUBBLING, detail }));
}

export function dispatchError(target: Element, detail: ThemeError): void {
  const event = new CustomEvent('theme-error', { ...BUBBLING, cancelable: true, detail });
  if (target.dispatchEvent(event)) console.warn(detail);
}
