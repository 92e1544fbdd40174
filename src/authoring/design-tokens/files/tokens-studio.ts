import { ThemeError, type Report } from '../../../core/errors.js';
import { checkLimit, limitError, MAX_DEPTH } from '../../../core/limits.js';
import { isObject } from '../../../core/tokens/flatten.js';
import { asText, isRecord, isTokenSource, withBraces, type Source } from '../members.js';
import { failDocument } from '../problems.js';
import type { Loader } from './loader.js';
import { combinations, countCombinations, MAX_THEMES, type ThemePlan } from './plan.js';

interface StudioTheme {
  name: string;
  /** One theme of each group is on at a time: a brand, say, and a mode. */
  group: string;
  /** The sets that only supply references. */
  source: string[];
  enabled: string[];
}

const setNames = (file: Source): string[] => Object.keys(file).filter((key) => key[0] !== '$');

/** The first key of every alias in a part of a file. */
function aliasHeads(value: unknown, depth = 0): string[] {
  checkLimit('Nesting of groups', depth, 2 * MAX_DEPTH);
  if (typeof value === 'string')
    return asText(withBraces(value)).match(/(?<={)[^{}.:;]+(?=[.}])/g) ?? [];
  if (!isObject(value)) return [];
  return Object.entries(value).flatMap(([key, part]) =>
    /^\$?description$|^\$extensions$/.test(key) ? [] : aliasHeads(part, depth + 1),
  );
}

/** An older export has no `$themes`. Its sets show only by aliases that leave out their names. */
function hasUnmarkedSets(file: Source): boolean {
  const sets = setNames(file).map((name) => file[name]);
  if (!sets.every((set) => isRecord(set) && !isTokenSource(set))) return false;
  const heads = aliasHeads(sets);
  const inSets = new Set(sets.flatMap((set) => Object.keys(set as Source)));
  if (!heads.length) return setNames(file).join() === 'global';
  return heads.some((head) => inSets.has(head)) && !heads.some((head) => Object.hasOwn(file, head));
}

export const isStudioExport = (file: Source): boolean =>
  Array.isArray(file.$themes) || 'tokenSetOrder' in Object(file.$metadata) || hasUnmarkedSets(file);

/** The `$themes.json` of an export with a file for each set. */
export const isThemeList = (file: unknown): file is Source[] =>
  Array.isArray(file) &&
  file.length > 0 &&
  file.every((theme) => isRecord(theme) && theme.selectedTokenSets);

function readThemes(list: unknown[]): StudioTheme[] {
  const themes = list.map((theme, index): StudioTheme => {
    if (!isRecord(theme) || typeof theme.name !== 'string' || !isRecord(theme.selectedTokenSets)) {
      failDocument(`Item ${index + 1} of $themes needs a name and selectedTokenSets`);
    }
    const sets = Object.entries(theme.selectedTokenSets);
    const having = (status: string): string[] =>
      sets.flatMap(([name, own]) => (own === status ? name : []));
    return {
      name: theme.name,
      group: asText(theme.group ?? ''),
      source: having('source'),
      enabled: having('enabled'),
    };
  });
  // Figma calls the first mode of every collection "Mode 1".
  const isShared = ({ name, group }: StudioTheme): boolean =>
    themes.some((other) => other.name === name && other.group !== group);
  return themes.map((theme) =>
    theme.group && isShared(theme) ? { ...theme, name: `${theme.group}-${theme.name}` } : theme,
  );
}

/** Each theme with the first of every other group, then the combinations that this leaves out. */
function selections(
  themes: StudioTheme[],
  onError?: Report,
): { choices: string[]; active: StudioTheme[] }[] {
  const groups = [...new Set(themes.map(({ group }) => group))]
    .filter(Boolean)
    .map((name) => themes.filter(({ group }) => group === name));
  const firsts = groups.map(([first]) => first!);
  const singles = themes.map((theme) => ({
    choices: [theme.name],
    active: [...firsts.filter(({ group }) => theme.group && group !== theme.group), theme],
  }));
  if (groups.length > 1 && themes.length + countCombinations(groups) > MAX_THEMES) {
    onError?.(limitError('The number of combinations of theme groups', MAX_THEMES));
    return singles;
  }
  const mixed = combinations(groups).map((active) => ({
    choices: active.filter((theme) => !firsts.includes(theme)).map(({ name }) => name),
    active,
  }));
  return [...singles, ...mixed.filter(({ choices }) => choices.length > 1)];
}

/** A theme for each of the `$themes` of a Tokens Studio or Penpot export. */
export async function planStudioExport(
  file: Source,
  loader: Loader,
  onError?: Report,
): Promise<ThemePlan[]> {
  const { tokenSetOrder, activeSets } = Object(file.$metadata) as Source;
  const order = [
    ...new Set([
      ...(Array.isArray(tokenSetOrder) ? tokenSetOrder.map(asText) : []),
      ...setNames(file),
    ]),
  ];
  const ranks = new Map(order.map((name, index) => [name, index]));
  const rankOf = (name: string): number => ranks.get(name) ?? order.length;
  const inOrder = (names: string[]): string[] => names.toSorted((a, b) => rankOf(a) - rankOf(b));
  const hasOwnSets = setNames(file).length > 0;

  async function readSet(name: string): Promise<Source[]> {
    const set = hasOwnSets ? Object.hasOwn(file, name) && file[name] : await loader(`${name}.json`);
    if (isRecord(set)) return [set];
    const error = new ThemeError('missing-token', `The file has no token set "${name}"`, {
      token: name,
    });
    if (!onError) throw error;
    onError(error);
    return [];
  }

  const readSets = async (names: string[]): Promise<Source[]> =>
    (await Promise.all(names.map(readSet))).flat();

  const list = Array.isArray(file.$themes) ? file.$themes : [];
  if (!list.length) {
    const active =
      Array.isArray(activeSets) && activeSets.length ? inOrder(activeSets.map(asText)) : order;
    const names = hasOwnSets ? active.filter((name) => Object.hasOwn(file, name)) : active;
    return [{ choices: [], sources: await readSets(names) }];
  }
  if (list.length > MAX_THEMES) throw limitError('The number of themes', MAX_THEMES);
  return Promise.all(
    selections(readThemes(list), onError).map(async ({ choices, active }) => {
      const enabled = new Set(active.flatMap((theme) => theme.enabled));
      const source = new Set(active.flatMap((theme) => theme.source));
      const sources = await readSets([...inOrder([...source]), ...inOrder([...enabled])]);
      return { choices, implied: active.map(({ name }) => name), sources };
    }),
  );
}

/** The export that a `$themes.json` stands for. The order of its sets is in a file that it may lack. */
export async function exportOf($themes: Source[], loader: Loader): Promise<Source> {
  const $metadata = await loader('$metadata.json').catch((error: ThemeError) => {
    if (error.code !== 'load-failed') throw error;
  });
  return { $themes, $metadata };
}
