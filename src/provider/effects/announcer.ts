import { dispatchChange, dispatchError, type ThemeState } from '../events.js';
import type { LiveLook } from '../state.js';

/** Tells the page, by events, what is new in a provider's look. */
export class Announcer {
  readonly #host: Element;
  #state?: ThemeState;
  #messages: string[] = [];

  constructor(host: Element) {
    this.#host = host;
  }

  announceState(state: ThemeState): void {
    if (state !== this.#state) dispatchChange(this.#host, (this.#state = state));
  }

  /** A problem is reported when it appears: not again while it lasts, nor by inner providers. */
  announceProblems({ problems }: LiveLook, outer?: LiveLook): void {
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
