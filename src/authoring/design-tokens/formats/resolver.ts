// A resolver document of the standard (DTCG). Each of its modifiers is a group.
import { entriesOf } from '../../../core/entries.js';
import { checkLimit } from '../../../core/limits.js';
import { asText, isRecord, type Source } from '../members.js';
import type { Group, Plan } from '../plan/plan.js';
import { referenceFollower, type Place } from '../plan/pointers.js';
import { checkUnique, fail, failDocument } from '../problems.js';
import { pointerKeys } from '../reader/tree.js';
import type { Reading } from '../reading.js';
import type { Format, Parts } from './format.js';

/** The 2025.10 report gives its own version in all three spellings. */
const VERSIONS = ['2025.10', '2025-10-01', '2025-11-01'];

const MAX_ITEMS = 256;

function nameOf(item: unknown, index: number): string {
  const subject = `Item ${index + 1} of resolutionOrder`;
  if (!isRecord(item)) failDocument(`${subject} is not a set or a modifier`);
  if (typeof item.$ref === 'string') return pointerKeys(item.$ref).at(-1)!;
  if (typeof item.name !== 'string' || (item.type !== 'set' && item.type !== 'modifier')) {
    failDocument(`${subject} needs a name, and the type "set" or "modifier"`);
  }
  return item.name;
}

/** The default comes first, so that a provider starts with it. */
function contextNames(name: string, { contexts, default: preferred }: Source): string[] {
  const names = isRecord(contexts) ? entriesOf(contexts, name).map(([key]) => key) : [];
  if (!names.length) failDocument(`The modifier "${name}" has no contexts`);
  if (preferred === undefined) return names;
  if (!names.includes(preferred as string)) {
    failDocument(
      `The modifier "${name}" has the default "${asText(preferred)}", which is not one of its contexts`,
    );
  }
  return [preferred as string, ...names.filter((each) => each !== preferred)];
}

function checkDocument({ version, resolutionOrder }: Source): unknown[] {
  if (version !== undefined && !VERSIONS.includes(version as string)) {
    failDocument(`The resolver's version is ${JSON.stringify(version)}, not "2025.10"`);
  }
  if (!Array.isArray(resolutionOrder) || !resolutionOrder.length) {
    failDocument('The resolver needs a resolutionOrder that lists its sets and modifiers');
  }
  checkLimit('The length of resolutionOrder', resolutionOrder.length, MAX_ITEMS);
  // A set may be laid on twice, but a modifier would then be in two contexts at once.
  const names = resolutionOrder.flatMap((item, index) => {
    if (!item?.$ref) return { name: nameOf(item, index) };
    return asText(item.$ref).startsWith('#/modifiers/') ? { name: item.$ref } : [];
  });
  checkUnique(names, 'items of resolutionOrder');
  return resolutionOrder;
}

async function plan(
  document: Source,
  { spend }: Reading,
  { load, tokensOf }: Parts,
): Promise<Plan> {
  const follow = referenceFollower(document, load, spend);

  async function readSources(
    list: unknown,
    { file, trail }: Place,
    owner: string,
  ): Promise<Source[]> {
    if (!Array.isArray(list)) failDocument(`"${owner}" needs a list of sources`);
    spend(list.length);
    const sources = list.map(async (value): Promise<Source[]> => {
      const place = await follow({ value, file, trail });
      if (!isRecord(place.value)) failDocument(`A source of "${owner}" is not tokens or a $ref`);
      const isSet = Array.isArray(place.value.sources);
      return isSet ? readSources(place.value.sources, place, owner) : [tokensOf(place.value)];
    });
    return (await Promise.all(sources)).flat();
  }

  /** A set is a group with one option, which has no name. */
  async function readItem(item: unknown, index: number): Promise<Group> {
    const name = nameOf(item, index);
    const place = await follow({ value: item, file: '', trail: [] }, true);
    const fields = Object(place.value) as Source;
    if (fields.contexts === undefined && fields.type !== 'modifier') {
      const sources = await readSources(fields.sources, place, name);
      return { name, options: [{ name: '', sources }] };
    }
    const options = contextNames(name, fields).map(async (context) => ({
      name: context,
      sources: await readSources((fields.contexts as Source)[context], place, `${name}.${context}`),
    }));
    return { name, options: await Promise.all(options) };
  }

  return { groups: await Promise.all(checkDocument(document).map(readItem)) };
}

export const resolver: Format = {
  recognises: (file) =>
    isRecord(file) &&
    (Array.isArray(file.resolutionOrder) || /\/resolver\.json$/.test(asText(file.$schema))),
  read: () => fail('', 'is a resolver; read it with themesFromTokens()'),
  plan,
};
