import { attempt, type Report, type ThemeError } from '../../core/errors.js';

/** One input of a provider. It is read when it changes, and its last good value stays in force. */
export class Input<Value> {
  value?: Value;
  /** What is wrong with the input as it is now. */
  problems: ThemeError[] = [];
  #key: unknown;

  /** Calls `read` if `key` is new. An empty key means that there is no input. */
  update<Key>(key: Key, read: (key: NonNullable<Key>, report: Report) => Value): Value | undefined {
    if (key === this.#key) return this.value;
    this.#key = key;
    const problems: ThemeError[] = (this.problems = []);
    const report: Report = (problem) => problems.push(problem);
    attempt(() => (this.value = key ? read(key, report) : undefined), report);
    return this.value;
  }
}
