import type { Provider } from './provider.js';

/** A question that affects the theme or an axis, and that only the visitor's browser can answer. */
export type Question = { axis?: string } & (
  | { about: 'scheme' | 'medium' }
  | { about: 'media'; media: string }
  | { about: 'stored'; key: string }
  | { about: 'outer'; visits: Visit<string>[] }
  | { about: 'selector'; darkSelector: string; other?: string; provider: Provider }
);

export interface Answer {
  question: Question;
  value: string;
  /** All the possible answers. The first is the default. */
  values: readonly string[];
}

export type Ask = <Value extends string>(question: Question, values: readonly Value[]) => Value;

/** A visit is one set of answers to the questions, with the result that they lead to. */
export interface Visit<Result> {
  answers: Answer[];
  result: Result;
}

export function isSameQuestion(a: Question, b: Question): boolean {
  for (const key in a) if (a[key as keyof Question] !== b[key as keyof Question]) return false;
  return a.axis === b.axis;
}

/**
 * Runs `resolve` once for each way in which its questions can be answered. Exactly one of the
 * visits holds at a time, and what is never asked does not multiply them.
 */
export function everyVisit<Result>(
  resolve: (ask: Ask) => Result,
  given: Answer[] = [],
): Visit<Result>[] {
  const answers = [...given];
  const alternatives: Answer[][] = [];
  const result = resolve(<Value extends string>(question: Question, values: readonly Value[]) => {
    const known = answers.find((answer) => isSameQuestion(answer.question, question));
    if (known) return known.value as Value;
    for (const value of values.slice(1))
      alternatives.push([...answers, { question, value, values }]);
    answers.push({ question, value: values[0]!, values });
    return values[0]!;
  });
  // The visit with the default answers goes last, so that it wins for at-rules, which take no
  // selector.
  return [...alternatives.flatMap((other) => everyVisit(resolve, other)), { answers, result }];
}
