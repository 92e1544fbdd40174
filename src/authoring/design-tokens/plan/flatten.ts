import { checkLimit } from '../../../core/limits.js';
import type { Scheme } from '../../../core/scheme.js';
import type { Source } from '../members.js';
import { schemeIn } from '../names.js';
import { checkUnique } from '../problems.js';
import { mergeSources } from './merge.js';
import {
  combinations,
  countCombinations,
  MAX_THEMES,
  sourcesOf,
  type Group,
  type Option,
  type Plan,
  type Selection,
  type Spend,
} from './plan.js';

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
