import { obtain, onePer } from '../../core/cache.js';
import { checkLimit, MAX_VALUE_LENGTH } from '../../core/limits.js';
import {
  ALWAYS,
  both,
  conditionFor,
  isPossible,
  type Condition,
  type Reach,
} from './conditions.js';
import { isSameQuestion, type Answer, type Question, type Visit } from './visits.js';

/** A result with the condition under which it applies. Exactly one case holds at a time. */
export interface Case<Result> extends Condition {
  result: Result;
}

/** Groups items by key, each group in the place of its last item. */
function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): [Item, ...Item[]][] {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    group?.push(item);
    groups.delete(key);
    groups.set(key, group ?? [item]);
  }
  return [...groups.values()];
}

/**
 * The question of print or screen comes first, because print is light whatever the other answers.
 * Among nested choices the scheme comes next: "system" then joins a name, at every depth.
 */
function nextAnswer(visits: Visit<unknown>[]): Answer {
  const find = (about: Question['about']): Answer | undefined => {
    for (const { answers } of visits)
      for (const answer of answers) if (answer.question.about === about) return answer;
  };
  return find('medium') ?? (find('outer') && find('scheme')) ?? visits[0]!.answers[0]!;
}

/** Sorts visits by their answer to one question. A visit that was not asked goes under every answer. */
function branchesOf<Result>(
  visits: Visit<Result>[],
  { question, values }: Answer,
): Map<string, Visit<Result>[]> {
  // The default answer goes last, as it does among the visits.
  const branches = new Map(
    [...values.slice(1), values[0]!].map((value) => [value, [] as Visit<Result>[]]),
  );
  for (const { answers, result } of visits) {
    const own = answers.find((answer) => isSameQuestion(answer.question, question));
    const rest = { result, answers: answers.filter((answer) => answer !== own) };
    for (const value of own ? [own.value] : values) branches.get(value)!.push(rest);
  }
  return branches;
}

function decide(visits: Visit<number>[], reach: Reach): Case<number>[] {
  const { result } = visits[0]!;
  if (visits.every((visit) => visit.result === result)) return [{ ...ALWAYS, result }];
  const answer = nextAnswer(visits);
  const branches = [...branchesOf(visits, answer)].map(([value, inner]) => ({
    value,
    cases: decide(inner, reach),
  }));
  const groups = groupBy(branches, ({ cases }) => JSON.stringify(cases));
  if (groups.length === 1) return branches[0]!.cases;
  const cases = groups.flatMap((group) =>
    conditionsFor(
      answer,
      group.map(({ value }) => value),
      reach,
    ).flatMap((condition) =>
      group[0].cases.map((inner) => ({ ...both(condition, inner), result: inner.result })),
    ),
  );
  // Cases that differ only in their selector share one copy of the rules.
  const alike = groupBy(cases.filter(isPossible), (each) =>
    JSON.stringify({ ...each, selector: 0 }),
  );
  return alike.map((group) =>
    group.length > 1
      ? { ...group[0], selector: `:is(${group.map(({ selector }) => selector)})` }
      : group[0],
  );
}

const knownConditions = onePer((_: Question) => new Map<string, Condition[]>());

/** Returns the conditions, of which one holds if a question has one of the `accepted` answers. */
function conditionsFor(
  { question, values }: Answer,
  accepted: string[],
  reach: Reach,
): Condition[] {
  if (question.about !== 'outer') return [conditionFor(question, values, accepted, reach)];
  return obtain(knownConditions(question), `${reach} ${accepted}`, () => {
    const visits = question.visits.map(({ answers, result }) => ({
      answers,
      result: Number(accepted.includes(result)),
    }));
    const cases = decide(visits, reach).filter(({ result }) => result);
    for (const { selector } of cases)
      checkLimit(
        'A selector for the choices of nested providers',
        selector.length,
        MAX_VALUE_LENGTH,
      );
    return cases;
  });
}

/** Finds the CSS condition for each result, and leaves out the questions that do not affect it. */
export function casesOf<Result>(visits: Visit<Result>[], reach: Reach): Case<Result>[] {
  const results = [...new Set(visits.map(({ result }) => result))];
  const numbers = new Map(results.map((result, number) => [result, number]));
  const numbered = visits.map(({ answers, result }) => ({ answers, result: numbers.get(result)! }));
  const alike = groupBy(decide(numbered, reach), (each) => JSON.stringify({ ...each, media: 0 }));
  return alike.map((group) => ({
    ...group[0],
    result: results[group[0].result]!,
    media: group.map(({ media }) => media).join(),
  }));
}
