import { obtain, onePer } from '../../../core/cache.js';
import { casesOf, type Case } from '../cases.js';
import { ALWAYS, both, reachOf, type Condition } from '../conditions.js';
import { overAxisLimit } from '../limits.js';
import type { Provider } from '../provider.js';
import { axisCases, axisVisits } from './choose.js';

/** Sorts the values of an axis: those with the same key have the same effect. */
export type KeyOfValue = (value: string) => unknown;

/** A result, and the values that it holds for. An axis that is left out may have any value. */
export interface Version<Result> {
  values: Map<string, string[]>;
  result: Result;
}

/** The groups are cached, so that each is one array however many declarations it decides. */
const groupsOf = onePer((values: string[]) =>
  onePer((keyOf: KeyOfValue): string[][] => {
    const groups = new Map<unknown, string[]>();
    for (const value of values) obtain(groups, keyOf(value), () => []).push(value);
    return groups.size > 1 ? [...groups.values()] : [values];
  }),
);

const MAX_FOR_DECLARATION = 1024;
const MAX_IN_ALL = 100_000;

/** Works out one thing at a time for every value of the axes that it turns out to depend on. */
export class Versions {
  readonly #provider: Provider;
  readonly #allValues = new Map<string, string[]>();
  readonly #conditions = new WeakMap<string[], Condition[]>();
  readonly #cases = new Map<string, Case<string>[]>();
  #all: Version<unknown>[] = [];
  #total = 0;
  #isRefused = false;
  #current!: Version<unknown>;

  constructor(provider: Provider) {
    this.#provider = provider;
  }

  /** Runs `work` again for each other answer that a call of `choose` in it could have had. */
  of<Result>(work: () => Result): Version<Result>[] {
    this.#all = [{ values: new Map(), result: undefined }];
    this.#isRefused = false;
    for (this.#current of this.#all) this.#current.result = work();
    return this.#all as Version<Result>[];
  }

  /** Returns a value of the axis, which stands for all those that have the same key. */
  choose(axis: string, keyOf: KeyOfValue): string {
    const { values } = this.#current;
    const open =
      values.get(axis) ??
      obtain(this.#allValues, axis, () => [...this.#provider.axes.get(axis)!.values.keys()]);
    const [first, ...others] = groupsOf(open)(keyOf);
    if (others.length) {
      values.set(axis, first!);
      if (this.#hasRoom(this.#all.length, others.length, values))
        for (const group of others)
          this.#all.push({ values: new Map(values).set(axis, group), result: undefined });
    }
    return first![0]!;
  }

  /** Returns each version that has a result, once for each condition under which it applies. */
  withConditions<Result>(versions: Version<Result | undefined>[]): [Result, Condition][] {
    const all: [Result, Condition][] = [];
    this.#isRefused = false;
    for (const { values, result } of versions) {
      if (!result) continue;
      const byAxis = [...values].map(([axis, each]) => this.#conditionsFor(axis, each));
      const count = byAxis.reduce((product, { length }) => product * length, 1);
      if (values.size && !this.#hasRoom(all.length, count, values)) break;
      const conditions = byAxis.reduce(
        (earlier, own) => earlier.flatMap((each) => own.map((other) => both(each, other))),
        [ALWAYS],
      );
      for (const condition of conditions) all.push([result, condition]);
    }
    return all;
  }

  #hasRoom(used: number, more: number, values: Map<string, string[]>): boolean {
    if (this.#isRefused || this.#total > MAX_IN_ALL) return false;
    const axes = [...values.keys()];
    if (used + more > MAX_FOR_DECLARATION)
      overAxisLimit(this.#provider, axes, 'cases for one declaration', MAX_FOR_DECLARATION);
    else if ((this.#total += more) > MAX_IN_ALL)
      overAxisLimit(this.#provider, axes, 'cases for all declarations', MAX_IN_ALL);
    else return true;
    this.#isRefused = true;
    return false;
  }

  #conditionsFor(axis: string, values: string[]): Condition[] {
    // One pass gives the conditions of all single values, where a pass for each would be quadratic.
    if (values.length === 1)
      return obtain(this.#cases, axis, () => axisCases(this.#provider, axis)).filter(
        ({ result }) => result === values[0],
      );
    if (!this.#conditions.has(values)) {
      const accepted = new Set(values);
      const visits = axisVisits(this.#provider, axis).map(({ answers, result }) => ({
        answers,
        result: accepted.has(result),
      }));
      const cases = casesOf(visits, reachOf(this.#provider));
      this.#conditions.set(
        values,
        cases.filter(({ result }) => result),
      );
    }
    return this.#conditions.get(values)!;
  }
}
