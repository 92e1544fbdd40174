import { asThemeError, type Report, type ThemeError } from '../../core/errors.js';

export const isLoadFailure = ({ code }: ThemeError): boolean => code === 'load-failed';

type Fetch<Value> = (signal: AbortSignal, report: Report) => Promise<Value>;

/** One input that takes time. It is loaded when it changes, and its last good value stays in force. */
export class Load<Value> {
  value?: Value;
  /** What is wrong with the input as it is now. */
  problems: ThemeError[] = [];
  /** Set while it is being loaded. Resolves when it has been, or has changed again. */
  loading?: Promise<unknown>;
  readonly #onLoad: () => void;
  #key: unknown;
  #controller?: AbortController;
  #isAbandoned = false;

  constructor(onLoad: () => void, value?: Value) {
    this.#onLoad = onLoad;
    this.value = value;
  }

  /** Has the next update load it again, if that failed or was abandoned. */
  retry(): void {
    if (this.#isAbandoned || this.problems.some(isLoadFailure)) this.#key = undefined;
  }

  /** Stops the load that is under way, if any. */
  abandon(): void {
    if (!this.loading) return;
    this.#isAbandoned = true;
    this.problems = [];
    this.#stop();
  }

  /** Calls `fetch` if `key` is new. */
  update(key: unknown, fetch: Fetch<Value>): void {
    if (key === this.#key) return;
    this.#key = key;
    this.#isAbandoned = false;
    this.#stop();
    const { signal } = (this.#controller = new AbortController());
    this.loading = new Promise((resolve) => signal.addEventListener('abort', resolve));
    void this.#load(fetch, signal);
  }

  #stop(): void {
    this.#controller?.abort();
    this.loading = undefined;
  }

  async #load(fetch: Fetch<Value>, signal: AbortSignal): Promise<void> {
    const problems: ThemeError[] = (this.problems = []);
    const report = (error: unknown): void => void problems.push(asThemeError(error));
    const value = await fetch(signal, report).catch(report);
    // A later change has made this load obsolete.
    if (signal.aborted) return;
    this.value = value ?? this.value;
    // After one import has failed, the others are of no use.
    this.#stop();
    this.#onLoad();
  }
}
