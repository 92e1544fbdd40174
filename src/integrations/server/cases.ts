import { quote } from '../../core/syntax/characters.js';
import type { Look } from '../../themes/look.js';
import { isGlobal } from '../../themes/styler-for.js';
import { hostOf } from './provider.js';
import { storedSelector } from './theme-script.js';
import type { Answer, Visit } from './visits.js';

/** A look, and when it applies. Exactly one case holds at a time. */
export interface Case {
  look: Look;
  /** A media query list, or nothing. */
  media: string;
  /** A condition with no specificity on the element that is styled, or nothing. */
  condition: string;
}

/** Groups items by key, each group in the place of its last item. */
function groupBy<Item>(items: Item[], keyOf: (item: Item) => unknown[]): [Item, ...Item[]][] {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item).join('\n');
    const earlier = groups.get(key);
    groups.delete(key);
    groups.set(key, earlier ? [...earlier, item] : [item]);
  }
  return [...groups.values()];
}

const lookKey = ({ style }: Look): string => style.key;

function mediaOf(answers: Answer[]): string {
  const [medium, scheme] = ['medium', 'scheme'].map(
    (about) => answers.find(({ question }) => question.about === about)?.value,
  );
  return [medium, scheme && `(prefers-color-scheme:${scheme})`].filter(Boolean).join(' and ');
}

const within = (selector: string, holds: boolean): string =>
  `:${holds ? 'is' : 'not'}(${selector},${selector} *)`;

/** The condition for an answer, or for any of several values in its place. */
function conditionOf(answer: Answer, isForPage: boolean, accepted = [answer.value]): string {
  const { question, value, values } = answer;
  if (question.about === 'stored') {
    // "Nothing stored" can only be said as "none of the others".
    const holds = !accepted.includes('');
    const names = values.filter((name) => accepted.includes(name) === holds);
    if (!names.length) return '';
    const root = storedSelector(question.storageKey, names);
    return isForPage ? within(root, holds) : `:${holds ? 'is' : 'not'}(${root} *)`;
  }
  if (question.about !== 'class') return '';
  const darkHost =
    hostOf(question.provider) + within(`[class~=${quote(question.darkClass)}]`, true);
  // A global provider also styles elements that are not inside it.
  return within(isForPage ? `:root:has(${darkHost})` : darkHost, value === 'dark');
}

/** Says in CSS when each visit holds. Every rule repeats it, so like visits are said together. */
export function casesOf(visits: Visit<Look>[]): Case[] {
  const parts = visits.map(({ answers, result: look }) => {
    const stored = answers.find(({ question }) => question.about === 'stored');
    const others = answers
      .filter((answer) => answer !== stored)
      .map((answer) => conditionOf(answer, isGlobal(look.input)));
    return { look, stored, others: others.join(''), media: mediaOf(answers) };
  });
  const cases = groupBy(parts, ({ look, media, others }) => [lookKey(look), media, others]).map(
    (group): Case => {
      const [{ look, media, stored, others }] = group;
      const names = group.map((part) => part.stored?.value ?? '');
      const condition = (stored ? conditionOf(stored, isGlobal(look.input), names) : '') + others;
      return { look, media, condition: condition && `:where(${condition})` };
    },
  );
  return groupBy(cases, ({ look, condition }) => [lookKey(look), condition]).map((group) => ({
    ...group[0],
    media: group.map(({ media }) => media).join(),
  }));
}
