import { brandSchema } from '../authoring/schema/brand-schema.js';
import { checkTheme, checkValue, readSchema } from '../authoring/schema/check-theme.js';
import type { Rule } from '../authoring/schema/rule.js';
import type { ThemeSchema } from '../authoring/schema/types.js';
import { fromJson } from '../core/entries.js';
import type { ThemeError } from '../core/errors.js';
import { flattenTokens } from '../core/tokens/flatten.js';

/** Settings by name, each in the spelling that `checkTheme` gives it. */
export type Values = Readonly<Record<string, string>>;

export const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

export const passes = (text: string, rule: Rule | undefined): boolean =>
  !!rule && 'css' in checkValue(text, rule);

const fail = (error: ThemeError): never => {
  throw error;
};

/** An editor's schema, its value, and the steps that led to that value. It has no DOM. */
export class Settings {
  schema: ThemeSchema = brandSchema;
  rules = readSchema(brandSchema);
  value: Values = {};
  /** What was wrong with the value that the page gave. */
  problems: ThemeError[] = [];

  /** This is kept unchecked, because the schema that allows all of it may be set later. */
  #given: Values = {};
  #past: Values[] = [];
  #future: Values[] = [];
  /** The value at the end of the last step. It differs from `value` during a drag. */
  #committed = this.value;

  constructor() {
    this.setValue(null);
  }

  /** The value with the defaults that it leaves out, as a server gets it from `checkTheme`. */
  get tokens(): Values {
    return checkTheme(this.value, this.schema).tokens as Values;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  get(name: string): string | undefined {
    return Object.hasOwn(this.value, name) ? this.value[name] : undefined;
  }

  /** Returns whether the schema is another one. A mistake in it throws, and changes nothing. */
  setSchema(input: unknown): boolean {
    const schema = (fromJson(input ?? undefined, 'schema') ?? brandSchema) as ThemeSchema;
    checkTheme({}, schema);
    if (isSame(schema, this.schema)) return false;
    this.schema = schema;
    this.rules = readSchema(schema);
    this.#startFrom(this.#check(this.#given));
    return true;
  }

  /** Returns whether the value is another one. Input that holds no settings throws. */
  setValue(input: unknown): boolean {
    const given = input === '' ? {} : fromJson(input, 'value');
    this.#given = Object.fromEntries(flattenTokens(given, fail));
    const value = this.#check(this.#given);
    // A framework hands each value straight back, which must not end a drag or the history.
    if (isSame(value, this.value)) return false;
    this.#startFrom(value);
    return true;
  }

  /** Takes text that has passed its rule. Empty text gives the setting its default. */
  edit(name: string, text: string): void {
    const value = this.#check({ ...this.value, [name]: text });
    if (!isSame(value, this.value)) this.#moveTo(value);
  }

  /** Makes one step of the edits since the last one. Returns whether they changed anything. */
  commit(): boolean {
    if (isSame(this.value, this.#committed)) return false;
    this.#past.push(this.#committed);
    this.#future = [];
    this.#committed = this.value;
    return true;
  }

  undo(): void {
    this.commit();
    this.#step(this.#past, this.#future);
  }

  redo(): void {
    this.commit();
    this.#step(this.#future, this.#past);
  }

  #step(from: Values[], to: Values[]): void {
    if (!from.length) return;
    to.push(this.value);
    this.#moveTo((this.#committed = from.pop()!));
  }

  #moveTo(value: Values): void {
    const unknown = Object.entries(this.#given).filter(([name]) => !this.rules.has(name));
    this.#given = { ...Object.fromEntries(unknown), ...value };
    this.value = value;
  }

  #startFrom(value: Values): void {
    this.value = this.#committed = value;
    this.#past = [];
    this.#future = [];
  }

  /** A setting that is refused keeps its last good value. The order is the schema's. */
  #check(given: Values): Values {
    const { tokens, problems } = checkTheme(given, this.schema);
    const checked = new Map(Object.entries(tokens));
    this.problems = problems;
    const entries = [...this.rules].flatMap(([name, rule]) => {
      const last = problems.some(({ token }) => token === name) ? this.get(name) : undefined;
      // A default such as a `var()` is left out, since the server would refuse it in a post.
      const text = [last, checked.get(name)].find((each) => each && passes(each, rule));
      return text ? [[name, text] as const] : [];
    });
    return Object.freeze(Object.fromEntries(entries));
  }
}
