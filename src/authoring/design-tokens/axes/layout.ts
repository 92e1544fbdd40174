// Decides which of a plan's groups gives the themes, and which become axes under what names.
import { checkLimit, MAX_AXES, MAX_AXIS_VALUES } from '../../../core/limits.js';
import { asScheme, SCHEMES } from '../../../core/scheme.js';
import { schemeIn, wordsOf } from '../names.js';
import { checkThemeCount, sourcesOf, type Group, type Option, type Plan } from '../plan/plan.js';
import { checkUnique } from '../problems.js';

export interface Value {
  name: string;
  /** Its name in the file. */
  label: string;
  option: Option;
}

export interface Axis {
  name: string;
  group: Group;
  /** The default is first. */
  values: Value[];
}

export interface Layout {
  /** The group whose options are the themes. */
  themeGroup?: Group;
  /** Weakest first. */
  axes: Axis[];
}

const isNamedForThemes = ({ name }: Group): boolean =>
  /^(colou?r)?(theme|mode|scheme|appearance)s?$/.test(wordsOf(name).join(''));

const hasBoth = ({ options }: Group, schemeOf: (name: string) => unknown): boolean =>
  SCHEMES.every((scheme) =>
    options.some(({ name, shortName = name }) => schemeOf(shortName.toLowerCase()) === scheme),
  );

/** Surest first: a brand may be called `Dark Blue`, and a sidebar may be light or dark too. */
const SIGNS_OF_THEMES: ((group: Group) => boolean)[] = [
  (group) => isNamedForThemes(group) && hasBoth(group, schemeIn),
  (group) => hasBoth(group, asScheme),
  ({ options }) => options.some(({ name }) => /^dark\W?(mode|theme)?$/i.test(name)),
  (group) => hasBoth(group, schemeIn),
  isNamedForThemes,
];

/** Where the file ranks its sets, the group whose own sets come last has to be the last axis. */
function weakestFirst(groups: Group[], plan: Plan): Group[] {
  if (!plan.sourcesFor) return groups;
  const everything = groups.flatMap(({ options }) => options);
  const ranks = new Map(sourcesOf(plan, everything).map((source, rank) => [source, rank]));
  const strength = ({ options }: Group): number => {
    const enabled = options.map(({ sources, weak = [] }) => new Set(sources.slice(weak.length)));
    const own = enabled
      .flatMap((sources) => [...sources])
      .filter((source) => !enabled.every((sources) => sources.has(source)));
    return own.reduce((rank, source) => Math.max(rank, ranks.get(source)!), -1);
  };
  const strengths = new Map(groups.map((group) => [group, strength(group)]));
  return [...groups].sort((one, other) => strengths.get(one)! - strengths.get(other)!);
}

/** Spaces, commas and colons divide the `axes` attribute. */
const spellable = (name: string): string => name.trim().replace(/[\s,:]+/g, '-');

function axisOf(group: Group): Axis {
  // An object lists a key that is a number first, and the order of axes matters.
  const name = spellable(group.name).replace(/^\d*$/, 'axis$&');
  const values = group.options.map((option): Value => {
    const label = option.shortName ?? option.name;
    const own = spellable(label) || 'default';
    return { name: own === 'system' ? `system-${name}` : own, label, option };
  });
  checkUnique(values, `values of the axis "${name}"`);
  return { name, group, values };
}

export function layoutOf(plan: Plan): Layout {
  const choices = plan.groups.filter(({ options }) => options.length > 1);
  const themeGroup = SIGNS_OF_THEMES.map((sign) => choices.find(sign)).find(Boolean);
  const others = choices.filter((group) => group !== themeGroup);
  checkThemeCount(themeGroup?.options.length ?? 0);
  checkLimit('The number of axes', others.length, MAX_AXES);
  const valueCount = others.reduce((count, { options }) => count + options.length, 0);
  checkLimit("The number of axes' values", valueCount, MAX_AXIS_VALUES);
  const axes = weakestFirst(others, plan).map(axisOf);
  checkUnique(axes, 'axes');
  return { themeGroup, axes };
}
