import { checkLimit } from '../../../core/limits.js';
import type { Scheme } from '../../../core/scheme.js';
import type { Source } from '../members.js';
import { schemeIn } from '../names.js';
import { checkUnique } from '../problems.js';
import { mergeSources } from './merge.js';

/** One of the things that a group offers: a context of a modifier, say, or a mode. */
export interface Option {
  /** Empty where there is nothing to choose, as for a set that every theme has. */
  name: string;
  /** Its name within its group, where `name` had to be longer to be unique in the file. */
  shortName?: string;
  /** Outranks what the names of a theme would imply. */
  scheme?: Scheme;
  /** Its tokens, in the standard's spelling, weakest first. */
  sources: Source[];
  /** Those of them that every other source outranks, whichever option brings that. */
  weak?: Source[];
}

/** Options of which one is on at a time, whatever the other groups have on. The default is first. */
export interface Group {
  name: string;
  options: Option[];
}

/** A theme: the options that are on, and the names that make up its own. */
export interface Selection {
  names: string[];
  chosen: Option[];
}

/** What a document offers, before its groups are multiplied into themes. */
export interface Plan {
  groups: Group[];
  /** The themes to make, where they are not simply every combination. */
  selections?: () => Selection[];
  /** The tokens of some options, where they do not simply lie over each other in order. */
  sourcesFor?: (chosen: Option[]) => Source[];
}

/** Counts work against a document's limit, and throws past it. */
export type Spend = (amount: number) => void;

export const MAX_THEMES = 256;

export const checkThemeCount = (count: number): void =>
  checkLimit('The number of themes', count, MAX_THEMES);

/** For a document that lists its themes. */
export function planOf(options: Option[]): Plan {
  checkThemeCount(options.length);
  return { groups: [{ name: 'theme', options }] };
}

/** For a file that is one set of tokens. */
export const planOfSet = (tokens: Source, scheme?: Scheme): Plan =>
  planOf([{ name: '', scheme, sources: [tokens] }]);

/** The tokens of some options, weakest first. */
export const sourcesOf = (plan: Plan, chosen: Option[]): Source[] =>
  plan.sourcesFor?.(chosen) ?? chosen.flatMap((option) => option.sources);

/** Each way to take one option from every group. The first takes the defaults. */
export const combinations = (groups: Group[]): Option[][] =>
  groups.reduce<Option[][]>(
    (found, { options }) => found.flatMap((start) => options.map((option) => [...start, option])),
    [[]],
  );

export const countCombinations = (groups: Group[]): number =>
  groups.reduce((count, { options }) => count * options.length, 1);

export interface PlannedTheme {
  name: string;
  scheme?: Scheme;
  /** Merged on request, so that only one theme's are held at a time. */
  tokens: () => Source;
}

/** A provider gives these names another meaning. */
const RESERVED_NAME = /^(themes|\$schema|system(Themes|_themes|_theme_config)?)$/;

export const namesOf = (options: Option[]): string[] =>
  options.map(({ name }) => name).filter(Boolean);

function everyCombination(groups: Group[]): Selection[] {
  checkLimit('The number of combinations of contexts', countCombinations(groups), MAX_THEMES);
  return combinations(groups).map((chosen) => ({ names: namesOf(chosen), chosen }));
}

/** Names some selections, and says what each is made of. */
export function themesFor(plan: Plan, selections: Selection[], spend: Spend): PlannedTheme[] {
  const themes = selections.map(({ names, chosen }) => {
    const joined = names.join('-') || 'default';
    const name = RESERVED_NAME.test(joined) ? `${joined}-theme` : joined;
    const sources = sourcesOf(plan, chosen);
    spend(sources.length);
    return {
      name,
      scheme: chosen.find(({ scheme }) => scheme)?.scheme ?? schemeIn(...names, ...namesOf(chosen)),
      tokens: () => mergeSources(sources, spend),
    };
  });
  checkUnique(themes, 'themes');
  return themes;
}

/** Multiplies the groups of a plan into named themes. */
export const flatten = (plan: Plan, spend: Spend): PlannedTheme[] =>
  themesFor(plan, plan.selections?.() ?? everyCombination(plan.groups), spend);
