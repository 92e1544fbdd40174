import { choiceMetaName } from '../../choice/meta-tags.js';
import { appendable } from '../../core/prefix/selector.js';
import { quote } from '../../core/syntax/characters.js';
import { splitList } from '../../core/syntax/scanner.js';
import { hostOf, type Provider } from './provider.js';
import type { Question } from './visits.js';

/** The media queries and the selector under which some rules apply. */
export interface Condition {
  /** A media query list about the medium and the system's scheme, or nothing. */
  media: string;
  /** Further lists that must match. They come from themes, so `and` cannot join them. */
  otherMedia: string[];
  /** The media query lists that must not match. */
  unlessMedia: string[];
  /** Simple selectors for the element that is styled, or nothing. */
  selector: string;
}

/** Which elements some rules can style: a provider's own, those in it, any on the page, or its root. */
export type Reach = 'host' | 'provider' | 'page' | 'root';

/** A `selector` may match the page's root too. */
export const reachOf = ({ options }: Provider): Reach =>
  options.global || options.selector ? 'page' : 'provider';

export const ALWAYS: Condition = { media: '', otherMedia: [], unlessMedia: [], selector: '' };

/** A medium has to come before a feature in brackets. */
const bothMedia = (...queries: string[]): string =>
  [...new Set(queries.flatMap((query) => (query ? query.split(' and ') : [])))]
    .sort()
    .reverse()
    .join(' and ');

/** The conditions for an outer provider's state may ask for the other medium, or the other scheme. */
export const isPossible = ({ media }: Condition): boolean =>
  !/screen and print|light\) and /.test(media);

export const both = (a: Condition, b: Condition): Condition => ({
  media: bothMedia(a.media, b.media),
  otherMedia: [...a.otherMedia, ...b.otherMedia],
  unlessMedia: [...a.unlessMedia, ...b.unlessMedia],
  selector: a.selector + b.selector,
});

export function inMedia({ media, otherMedia, unlessMedia }: Condition, css: string): string {
  const negations = unlessMedia.flatMap((list) =>
    splitList(list).map((query) => negated(query.trim())),
  );
  return [...negations, ...otherMedia, media].reduce(
    (inner, each) => (each ? `@media ${each}{${inner}}` : inner),
    css,
  );
}

function negated(query: string): string {
  if (/^not\b/i.test(query)) return query.slice(3).trim();
  return query.startsWith('(') ? `not (${query})` : `not ${query.replace(/^only\b/i, '')}`;
}

function relativeTo(ancestor: string, reach: Reach, holds: boolean): string {
  const page = `${ancestor},${ancestor} *`;
  const subjects = { root: ancestor, page, host: page, provider: `${ancestor} *` };
  return `:${holds ? 'is' : 'not'}(${subjects[reach]})`;
}

/** Matches the root element while the `<meta>` for the visitor's choice holds one of `names`. */
function storedAs(key: string, names: readonly string[]): string {
  const contents = names.map((name) => `[content=${quote(name)}]`);
  const content = contents.length > 1 ? `:is(${contents.join()})` : contents[0];
  return `:root:has(>head>[name=${quote(choiceMetaName(key))}]${content})`;
}

/** Matches what has `selector` on or around it, unless an element that matches `other` is nearer. */
export const nearest = (selector: string, other?: string): string =>
  `:is(${selector},${selector} ${other ? `:not(${other},${selector} ${other} *)` : '*'})`;

function darkCondition(
  { darkSelector, other, provider }: Extract<Question, { about: 'selector' }>,
  reach: Reach,
  holds: boolean,
): string {
  const { standalone, selector, global } = provider.options;
  const dark = appendable(darkSelector);
  if (standalone && global) {
    const onPage = `${dark},:has(>body${dark})`;
    return relativeTo(reach === 'root' ? onPage : `:root:is(${onPage})`, reach, holds);
  }
  const isDark = nearest(dark, other);
  if (reach === 'host') return holds ? isDark : `:not(${isDark})`;
  const darkHost = hostOf(provider) + isDark;
  // A global provider also styles elements that are not inside it. No `:has()` may hold another.
  if (selector ? reach === 'root' : reach !== 'provider')
    return relativeTo(`:root:is(${dark},:has(${darkHost}))`, reach, holds);
  return relativeTo(darkHost, 'page', holds);
}

/** Returns the condition that a question has one of the `accepted` answers, and not another. */
export function conditionFor(
  question: Exclude<Question, { about: 'outer' }>,
  values: readonly string[],
  accepted: string[],
  reach: Reach,
): Condition {
  const [value] = accepted;
  switch (question.about) {
    case 'medium':
      return { ...ALWAYS, media: value! };
    case 'scheme':
      return { ...ALWAYS, media: `(prefers-color-scheme:${value})` };
    case 'media':
      return { ...ALWAYS, [value ? 'otherMedia' : 'unlessMedia']: [question.media] };
    case 'selector':
      return { ...ALWAYS, selector: darkCondition(question, reach, value === 'dark') };
    case 'stored': {
      // "Nothing stored" can only be said as "none of the others".
      const names = new Set(accepted);
      const holds = !names.has('');
      const listed = holds ? accepted : values.filter((name) => !names.has(name));
      return { ...ALWAYS, selector: relativeTo(storedAs(question.key, listed), reach, holds) };
    }
  }
}
