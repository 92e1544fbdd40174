import { ContextProvider } from '@lit/context';
import type { ReactiveElement } from '@lit/reactive-element';
import { themeContext } from '../context.js';
import { dispatchChange, dispatchError } from '../events.js';
import type { Look } from './look.js';

/** Tells the page what is new in a provider's look, by events and context. */
export class Announcer {
  readonly #host: ReactiveElement;
  readonly #context: ContextProvider<typeof themeContext>;
  #stateKey = '';
  #tokens?: Record<string, string>;
  #messages = new Set<string>();

  constructor(host: ReactiveElement) {
    this.#host = host;
    this.#context = new ContextProvider(host, { context: themeContext });
  }

  announceState({ state }: Look): void {
    const { theme, resolvedTheme, scheme, tokens } = state;
    const key = JSON.stringify([typeof theme === 'string' && theme, resolvedTheme, scheme]);
    if (key === this.#stateKey && this.#tokens && isSameRecord(this.#tokens, tokens)) return;
    this.#stateKey = key;
    this.#tokens = tokens;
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

const isSameRecord = (a: Record<string, string>, b: Record<string, string>): boolean =>
  a === b ||
  (Object.keys(a).length === Object.keys(b).length &&
    Object.keys(a).every((name) => a[name] === b[name]));
