import type { ResolvedAxes, Tokens } from '../choice/names.js';
import type { ThemeError } from '../core/errors.js';
import type { Scheme } from '../core/scheme.js';
import type { ThemeInput } from '../themes/theme-input.js';
import type { ElementState } from './state.js';

/** The theme in force in a provider. */
export interface ThemeState {
  /** What the page, the visitor or a default asks for. It is unset while the theme is inherited. */
  theme: ThemeInput | undefined;
  resolvedTheme: string | undefined;
  scheme: Scheme | undefined;
  tokens: Tokens;
  /** The forced theme. The field is present only while there is one. */
  forcedTheme?: string;
  /** The value of each axis. The field is present only if there are axes. */
  resolvedAxes?: ResolvedAxes;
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

function dispatchChange(target: Element, detail: ThemeState): void {
  target.dispatchEvent(new CustomEvent('theme-change', { ...BUBBLING, detail }));
}

export function dispatchError(target: Element, detail: ThemeError): void {
  const event = new CustomEvent('theme-error', { ...BUBBLING, cancelable: true, detail });
  if (target.dispatchEvent(event)) console.warn(detail);
}

/** Dispatches `theme-change` and `theme-error` for what is new in a provider's state. */
export class Announcer {
  readonly #host: Element;
  #detail?: ThemeState;
  #messages: string[] = [];

  constructor(host: Element) {
    this.#host = host;
  }

  announceChange(detail: ThemeState): void {
    if (detail !== this.#detail) dispatchChange(this.#host, (this.#detail = detail));
  }

  /** Reports each problem once when it appears, and not if the outer provider has it too. */
  announceProblems({ problems }: ElementState, outer?: ElementState): void {
    const earlier = this.#messages;
    this.#messages = problems.map(({ message }) => message);
    if (!problems.length) return;
    const known = new Set([...earlier, ...(outer?.problems ?? []).map(({ message }) => message)]);
    for (const problem of problems) {
      if (!known.has(problem.message)) dispatchError(this.#host, problem);
      known.add(problem.message);
    }
  }
}
