import { isObject } from '../../../core/entries.js';
import { ThemeError } from '../../../core/errors.js';
import { limitError } from '../../../core/limits.js';
import { SCHEMES } from '../../../core/scheme.js';
import type { Loader } from '../input/loader.js';
import { checkNesting, eachToken, isWrittenToken, someToken } from '../input/written.js';
import { asText, isRecord, type Source } from '../members.js';
import { flatName, schemeIn, wordsOf } from '../names.js';
import {
  checkThemeCount,
  combinations,
  countCombinations,
  MAX_THEMES,
  namesOf,
  planOf,
  planOfSet,
  type Option,
  type Plan,
  type Selection,
} from '../plan/plan.js';
import { fail, failDocument } from '../problems.js';
import { aliasesIn } from '../reader/aliases.js';
import type { Reading, Warning } from '../reading.js';
import type { Format, Parts } from './format.js';
import { respell } from './token-file.js';

// An export of Tokens Studio or Penpot: sets of tokens, and themes that each turn some sets on.

interface StudioTheme {
  name: string;
  shortName?: string;
  /** One theme of each group is on at a time: a brand, say, and a mode. */
  group: string;
  /** The sets that only supply references. */
  source: string[];
  enabled: string[];
}

/** Sets by name, weakest first. */
type Sets = Map<string, Source>;

const RIVAL_SETS: Warning = {
  code: 'ambiguous-sets',
  cause:
    'The file has no themes, and some sets give the same tokens other values, so the last wins',
  cure: 'If they are alternatives, make a theme for each in the design tool',
};

const setNames = (file: Source): string[] => Object.keys(file).filter((key) => key[0] !== '$');

const textsIn = (list: unknown): string[] => (Array.isArray(list) ? list.map(asText) : []);

/** The first two keys of every alias in a part of a file. */
function aliasStarts(value: unknown, depth = 0): string[] {
  // A value may be as deep again as its group.
  checkNesting(depth / 2);
  if (typeof value === 'string')
    return aliasesIn(value).map((path) => path.split('.', 2).join('.'));
  if (!isObject(value)) return [];
  return Object.entries(value).flatMap(([key, part]) =>
    /^\$?description$|^\$extensions$/.test(key) ? [] : aliasStarts(part, depth + 1),
  );
}

/** Every path of one or two keys in these groups. */
const pathStarts = (groups: unknown[]): Set<string> =>
  new Set(
    groups
      .flatMap((group) => Object.entries(group as Source))
      .flatMap(([key, member]) => [
        key,
        ...Object.keys(isRecord(member) ? member : {}).map((inner) => `${key}.${inner}`),
      ]),
  );

/** An older export has no `$themes`. Its sets show only by aliases that leave out their names. */
function hasUnmarkedSets(file: Source): boolean {
  const sets = setNames(file).map((name) => file[name]);
  if (!sets.every((set) => isRecord(set) && !isWrittenToken(set))) return false;
  if (!someToken(file)) return false;
  const [atTop, inSets] = [pathStarts([file]), pathStarts(sets)];
  const headOf = (alias: string): string => alias.split('.')[0]!;
  const aliases = aliasStarts(sets).filter(
    (alias) => atTop.has(headOf(alias)) || inSets.has(headOf(alias)),
  );
  if (!aliases.length) return setNames(file).join() === 'global';
  // A set may share its name with a group in another, so the first key alone does not tell.
  const startsAtTop = (alias: string): boolean =>
    atTop.has(alias) || (atTop.has(headOf(alias)) && !inSets.has(alias));
  return !aliases.some(startsAtTop);
}

/** The `$themes.json` of an export with a file for each set. */
const isThemeList = (file: unknown): file is Source[] =>
  Array.isArray(file) && file.every((theme) => isRecord(theme) && theme.selectedTokenSets);

/** The `$metadata.json` of such an export. */
const isSetList = (file: Source): boolean =>
  Array.isArray(file.tokenSetOrder) && Object.values(file).every(Array.isArray);

/** Tokens Studio's remote storage keeps the sets under `values`, beside a version and a date. */
const isStored = (file: Source): file is Source & { values: Source } =>
  typeof (file.version ?? file.updatedAt) === 'string' &&
  isRecord(file.values) &&
  Object.values(file.values).every((set) => isRecord(set) && !isWrittenToken(set)) &&
  setNames(file).every((key) => key === 'values' || !isRecord(file[key])) &&
  someToken(file.values);

/** Gives the error in place of a file that is not there. */
const loadIfThere = (load: Loader, path: string): Promise<unknown> =>
  load(path).catch((error: ThemeError) => {
    if (error.code !== 'load-failed') throw error;
    return error;
  });

/** The export that one of those two files stands for. The other may be missing. */
async function wholeExport(file: Source | Source[], load: Loader): Promise<Source> {
  if (!isThemeList(file)) {
    if (isStored(file)) return { ...file.values, $themes: file.$themes, $metadata: file.$metadata };
    if (!isSetList(file)) return file;
    return { $themes: await loadIfThere(load, '$themes.json'), $metadata: file };
  }
  const $metadata = await loadIfThere(load, '$metadata.json');
  if (file.length || !($metadata instanceof ThemeError)) return { $themes: file, $metadata };
  $metadata.message = `With no themes, only $metadata.json names the sets. ${$metadata.message}`;
  throw $metadata;
}

function readThemes(list: unknown[], reading: Reading): StudioTheme[] {
  checkThemeCount(list.length);
  const themes = list.map((theme, index): StudioTheme => {
    if (!isRecord(theme) || typeof theme.name !== 'string' || !isRecord(theme.selectedTokenSets)) {
      failDocument(`Item ${index + 1} of $themes needs a name and selectedTokenSets`);
    }
    const sets = Object.entries(theme.selectedTokenSets).map(
      ([name, status]) => [name, asText(status).trim().toLowerCase()] as const,
    );
    for (const [name, status] of sets) {
      if (/^(enabled|source|disabled)$/.test(status)) continue;
      reading.leaveOut(
        name,
        'sets of an unknown status',
        'Write "enabled", "source" or "disabled"',
      );
    }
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
    theme.group && isShared(theme)
      ? { ...theme, name: `${theme.group}-${theme.name}`, shortName: theme.name }
      : theme,
  );
}

/** The sets that are wanted, in the export's order, from the file itself or from beside it. */
async function readSets(
  file: Source,
  order: Set<string>,
  wanted: Set<string>,
  reading: Reading,
  load: Loader,
): Promise<Sets> {
  const names = [...new Set([...order, ...wanted])].filter((name) => wanted.has(name));
  const hasOwnSets = setNames(file).length > 0;
  // An export goes on naming a set whose file was deleted.
  const find = (name: string): unknown =>
    hasOwnSets ? Object.hasOwn(file, name) && file[name] : loadIfThere(load, `${name}.json`);
  const found = await Promise.all(names.map(find));
  if (found.length && found.every((set) => set instanceof ThemeError)) throw found[0];

  const sets: Sets = new Map();
  names.forEach((name, index) => {
    const set = found[index];
    const cause = set instanceof ThemeError ? `. ${set.message}` : '';
    if (isRecord(set) && !cause)
      return sets.set(name, { ...respell(set, reading), $mergesFields: true });
    const message = `The file has no token set "${name}". Restore it, or take it out of the themes that name it${cause}`;
    reading.report(new ThemeError('missing-token', message, { token: name }));
  });
  return sets;
}

function planThemes(themes: StudioTheme[], sets: Sets, reading: Reading): Plan {
  const ranks = new Map([...sets.keys()].map((name, rank) => [name, rank]));
  function inOrder(names: string[]): Source[] {
    reading.spend(names.length);
    return [...new Set(names)]
      .filter((name) => sets.has(name))
      .sort((one, other) => ranks.get(one)! - ranks.get(other)!)
      .map((name) => sets.get(name)!);
  }
  const sourcesOf = (active: StudioTheme[]): Source[] => [
    ...inOrder(active.flatMap(({ source }) => source)),
    ...inOrder(active.flatMap(({ enabled }) => enabled)),
  ];
  const options = themes.map((theme) => ({
    ...theme,
    sources: sourcesOf([theme]),
    weak: inOrder(theme.source),
  }));
  // To the plugin, the themes that have no group are one more group.
  const groups = [...new Set(themes.map(({ group }) => group))].map((name) => ({
    name: name || 'theme',
    options: options.filter(({ group }) => group === name),
  }));
  const defaults = groups.map((group) => group.options[0]!);

  /** Each theme with the first of every other group, then the combinations that this leaves out. */
  function selections(): Selection[] {
    const singles = options.map((option) => ({
      names: [option.name],
      chosen: [...defaults.filter((other) => other.group !== option.group), option],
    }));
    const mixed = (): Selection[] =>
      combinations(groups).map((chosen) => ({
        names: namesOf(chosen.filter((option, index) => option !== defaults[index])),
        chosen,
      }));
    if (groups.length > 1 && themes.length + countCombinations(groups) > MAX_THEMES) {
      reading.warn(limitError('The number of combinations of theme groups', MAX_THEMES));
      return singles;
    }
    return [...singles, ...mixed().filter(({ names }) => names.length > 1)];
  }

  // The order of the sets decides, whichever theme turned them on.
  return { groups, selections, sourcesFor: (chosen) => sourcesOf(chosen as typeof options) };
}

/** For each set, the earlier ones that give one of its tokens another value. */
function rivalsIn(sets: Sets): Map<string, Set<string>> {
  const owners = new Map<string, { set: string; value: string }>();
  const rivals = new Map([...sets.keys()].map((set) => [set, new Set<string>()]));
  for (const [set, tokens] of sets) {
    eachToken(tokens, ({ $value }, keys) => {
      const [path, value] = [flatName(keys.join('.')), JSON.stringify($value)];
      const owner = owners.get(path);
      if (owner && owner.value !== value) rivals.get(set)!.add(owner.set);
      owners.set(path, { set, value });
    });
  }
  return rivals;
}

/** Without themes, sets that are named for a scheme make those. Otherwise all sets make one. */
function planSets(sets: Sets, reading: Reading): Plan {
  const names = [...sets.keys()];
  const only = (chosen: string[]): Sets => {
    reading.spend(chosen.length);
    return new Map(chosen.map((name) => [name, sets.get(name)!]));
  };
  const rivalsAmong = (chosen: string[]): string[] =>
    [...rivalsIn(only(chosen))].flatMap(([set, others]) => (others.size ? [...others, set] : []));
  const option = (name: string, chosen: string[]): Option => ({
    name,
    sources: [...only(chosen).values()],
  });

  const shared = names.filter((name) => !schemeIn(name));
  const hasBoth = SCHEMES.every((scheme) => names.some((name) => schemeIn(name) === scheme));
  // A lone `light` set does not show that the others are dark, as a lone `dark` shows the reverse.
  const isMode = (name: string): boolean =>
    hasBoth ? !!schemeIn(name) : schemeIn(name) === 'dark';
  const isSplit = (hasBoth || shared.length > 0) && rivalsAmong(names).some(isMode);
  for (const name of rivalsAmong(isSplit ? shared : names)) reading.note(RIVAL_SETS, name);
  if (!isSplit) return planOf([option('', names)]);

  const options = SCHEMES.map((scheme) => {
    // Of `dark` and `dark-contrast`, the plainer name is the scheme's own, and the other a variant.
    const own = names
      .filter((name) => schemeIn(name) === scheme)
      .sort((one, other) => wordsOf(one).length - wordsOf(other).length);
    const variants = new Set(
      [...rivalsIn(only(own))].flatMap(([set, others]) => (others.size ? set : [])),
    );
    const isOn = (name: string): boolean =>
      !variants.has(name) && (schemeIn(name) ?? scheme) === scheme;
    // Where the shared sets are the light theme, the dark ones have to come after them.
    const base = hasBoth ? names.filter(isOn) : [...shared, ...own.filter(isOn)];
    return [
      option(scheme, base),
      ...[...variants].map((name) => ({ ...option(flatName(name), [...base, name]), scheme })),
    ];
  });
  return planOf([...options.map(([own]) => own!), ...options.flatMap((each) => each.slice(1))]);
}

async function plan(document: Source, reading: Reading, { load }: Parts): Promise<Plan> {
  const file = await wholeExport(document, load);
  const { tokenSetOrder, activeSets } = Object(file.$metadata) as Source;
  const own = setNames(file);
  const exists = (name: string): boolean => !own.length || Object.hasOwn(file, name);
  const order = new Set([...textsIn(tokenSetOrder), ...own].filter(exists));
  const themes = readThemes(Array.isArray(file.$themes) ? file.$themes : [], reading);
  const active = textsIn(activeSets).filter(exists);
  const selected = themes.flatMap(({ source, enabled }) => [...source, ...enabled]);
  const wanted = new Set(themes.length ? selected : active.length ? active : order);
  for (const name of order) {
    if (!wanted.has(name)) reading.leaveOut(name, 'sets that are off', 'Turn them on in a theme');
  }
  const sets = await readSets(file, order, wanted, reading, load);
  return themes.length ? planThemes(themes, sets, reading) : planSets(sets, reading);
}

const isMarked = ({ $themes, $metadata }: Source): boolean =>
  Array.isArray($themes) || 'tokenSetOrder' in Object($metadata);

const SIGNS = [isMarked, isSetList, isStored, hasUnmarkedSets];

export const tokensStudio: Format = {
  recognises: (file) => isThemeList(file) || (isRecord(file) && SIGNS.some((sign) => sign(file))),
  read(file, reading) {
    if (isThemeList(file) || isSetList(file)) {
      fail('', 'lists the themes or sets of a folder; read it with themesFromTokens()');
    }
    return planOfSet(respell(isStored(file) ? file.values : file, reading));
  },
  plan,
};
