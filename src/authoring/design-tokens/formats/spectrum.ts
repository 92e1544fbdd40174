// Adobe Spectrum's files: flat names, where a token has either a `value` or `sets` of them.
import { checkNesting } from '../input/written.js';
import { isRecord, type Source } from '../members.js';
import { combinations, planOf, type Plan } from '../plan/plan.js';
import type { Reading } from '../reading.js';
import type { Format } from './format.js';
import { respell } from './token-file.js';

/** The names of the sets, by what they are a choice of. */
const SET_NAMES = {
  system: ['spectrum', 'express'],
  color: ['light', 'dark', 'darkest', 'wireframe'],
  scale: ['desktop', 'mobile'],
};

const KNOWN_SETS = Object.values(SET_NAMES).flat();

/** In other formats `sets` can be a group, but there its members have no `uuid`. */
function setsOf(token: unknown): Source | undefined {
  if (!isRecord(token) || !isRecord(token.sets)) return;
  const sets = Object.entries(token.sets);
  const isSet = ([name, set]: [string, unknown]): boolean =>
    KNOWN_SETS.includes(name) && isRecord(set) && ('uuid' in set || isRecord(set.sets));
  if (sets.length && sets.every(isSet)) return token.sets;
}

function setNamesIn(token: unknown, depth = 0): string[] {
  checkNesting(depth);
  const sets = Object.entries(setsOf(token) ?? {});
  return sets.flatMap(([name, set]) => [name, ...setNamesIn(set, depth + 1)]);
}

/** A set may have sets of its own. Gives nothing if the token has none of these. */
function inSets(token: unknown, names: string[]): unknown {
  const sets = setsOf(token);
  if (!sets) return token;
  const name = names.find((each) => each in sets);
  return name && inSets(sets[name], names);
}

/** A theme for each combination of the sets that the file uses. */
function read(file: Source, reading: Reading): Plan {
  const used = new Set(Object.values(file).flatMap((token) => setNamesIn(token)));
  const groups = Object.entries(SET_NAMES).map(([name, sets]) => ({
    name,
    options: sets.filter((set) => used.has(set)).map((set) => ({ name: set, sources: [] })),
  }));
  return planOf(
    combinations(groups.filter(({ options }) => options.length)).map((chosen) => {
      const names = chosen.map(({ name }) => name);
      const scheme = names.includes('darkest') ? 'dark' : undefined;
      const all = Object.entries(file).map(([name, token]) => [name, inSets(token, names)]);
      const tokens = Object.fromEntries(all.filter(([, token]) => token !== undefined));
      return { name: names.join('-'), scheme, sources: [respell(tokens, reading)] };
    }),
  );
}

export const spectrum: Format = {
  recognises: (file) => isRecord(file) && Object.values(file).some(setsOf),
  read,
};
