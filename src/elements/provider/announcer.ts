import { ContextProvider } from '@lit/context';
import type { ReactiveElement } from '@lit/reactive-element';
import { themeContext } from '../context.js';
import { dispatchChange, dispatchError, type ThemeState } from '../events.js';
import { isSameTheme, type Look } from './look.js';

/** Tells the page what is new in a provider's look, by events and context. */
export class Announcer {
  readonly #host: ReactiveElement;
  readonly #context: ContextProvider<typeof themeContext>;
  #state?: ThemeState;
  #messages = new Set<string>();

  constructor(host: ReactiveElement) {
    this.#host = host;
    this.#context = new ContextProvider(host, { context: themeContext });
  }

  announceState({ state }: Look): void {
    const last = this.#state;
    const nameAsked = ({ theme }: ThemeState): unknown => typeof theme === 'string' && theme;
    if (last && nameAsked(last) === nameAsked(state) && isSameTheme(last, state)) return;
    this.#state = state;
    this.#context.setValue(state);
    dispatchChange(this.#host, state);
  }

  /** A problem is reported when it appears: not again while it lasts, nor by inner providers. */
  announceProblems({ problems }: Look, outer?: Look): void {
    const known = this.#messages;
    for (const { message } of outer?.problems ?? []) known.add(message);
    this.#messages = new Set(problems.map(({ message }) => message));
    for (const problem of problems) {
      if (!known.has(problem.message)) dispatchError(this.#host, problem);
      known.add(problem.message);
    }
  }
}
