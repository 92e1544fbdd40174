import { ThemeError, type Report } from '../../../core/errors.js';

/** A plugin or a `calculateVariants` of the page's can throw anything. */
const asThemeError = (error: unknown): ThemeError =>
  error instanceof ThemeError ? error : new ThemeError('invalid-option', String(error));

/** Gives nothing if the step throws. */
export function attempt<Result>(step: () => Result, report: Report): Result | undefined {
  try {
    return step();
  } catch (error) {
    report(asThemeError(error));
  }
}

/** One input of a provider. It is read when it changes, and its last good value stays in force. */
export class Input<Value> {
  value?: Value;
  /** What is wrong with the input as it is now. */
  problems: ThemeError[] = [];
  /** Set while the input is being loaded. Resolves when it has been, or has changed again. */
  loading?: Promise<void>;
  readonly #onLoad?: () => void;
  #key: unknown;
  #stopWaiting?: () => void;

  constructor(onLoad?: () => void) {
    this.#onLoad = onLoad;
  }

  /** Calls `read` if `key` is new. An empty key means that there is no input. */
  update<Key>(
    key: Key,
    read: (key: NonNullable<Key>, report: Report) => Value | Promise<Value>,
  ): Value | undefined {
    if (key === this.#key) return this.value;
    this.#key = key;
    this.loading = undefined;
    this.#stopWaiting?.();
    const problems: ThemeError[] = (this.problems = []);
    const report = (error: unknown): unknown => problems.push(asThemeError(error));
    try {
      const result = key ? read(key, report) : undefined;
      if (result instanceof Promise) {
        this.loading = new Promise((resolve) => {
          this.#stopWaiting = resolve;
          void this.#load(result, problems, report).then(resolve);
        });
      } else {
        this.value = result;
      }
    } catch (error) {
      report(error);
    }
    return this.value;
  }

  async #load(
    result: Promise<Value>,
    problems: ThemeError[],
    report: (error: unknown) => void,
  ): Promise<void> {
    const value = await result.catch((error: unknown) => void report(error));
    // A later change has made this load obsolete.
    if (problems !== this.problems) return;
    this.value = value ?? this.value;
    this.loading = undefined;
    this.#onLoad?.();
  }
}
