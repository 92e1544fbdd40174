/**
 * Something on the page that several providers may want to set, such as an attribute of `<html>`.
 * The latest request wins, and the page's own value returns after the last.
 */
export class HeldValue<Value> {
  readonly #requests = new Map<object, Value>();
  readonly #hold: (value: Value) => () => void;
  #value?: Value;
  #release?: () => void;

  /** `hold` sets a value, and keeps it set until the function that it gives is called. */
  constructor(hold: (value: Value) => () => void) {
    this.#hold = hold;
  }

  request(owner: object, value?: Value): void {
    if (this.#requests.get(owner) === value) return;
    this.#requests.delete(owner);
    if (value) this.#requests.set(owner, value);
    const winner = [...this.#requests.values()].pop();
    if (winner === this.#value) return;
    this.#release?.();
    this.#release = this.#value = undefined;
    if (winner) this.#release = this.#hold(winner);
    this.#value = winner;
  }
}
