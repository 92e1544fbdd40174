import { identityOf } from '../../../core/cache.js';
import { checkLimit, MAX_OUTPUT_LENGTH } from '../../../core/limits.js';
import type { Condition } from '../conditions.js';
import { chunksOf, nestInScope } from '../nest.js';
import type { Provider } from '../provider.js';
import { textOf, underCondition } from '../varying.js';
import type { Version, Versions } from './versions.js';

/** Up to this much CSS is repeated in each version of its neighbours, to spare them their conditions. */
const MAX_REPEATED_LENGTH = 250;

/** Puts each condition into the selectors of its rules. */
export const underEach = (all: [css: string, Condition][]): string =>
  all.map(([css, condition]) => textOf(underCondition([[css, false]], condition))).join('');

/** Parts with an equal key have versions for the same values. */
const keyOf = (versions: Version<string>[]): string =>
  versions.map(({ values }) => [...values.values()].map(identityOf)).join(';');

/** Joins neighbouring parts that have versions for the same values. The others leave an empty place. */
function joinNeighbours(parts: Version<string>[][]): void {
  let first: Version<string>[] | undefined;
  let between: Version<string>[] = [];
  let length = 0;
  parts.forEach((versions, index) => {
    if (versions.length === 1) {
      const { result } = versions[0]!;
      between.push(versions[0]!);
      length += result.includes('@') ? Infinity : result.length;
      return;
    }
    if (first && length <= MAX_REPEATED_LENGTH && keyOf(first) === keyOf(versions)) {
      const repeated = between.map(({ result }) => result).join('');
      first.forEach((version, number) => (version.result += repeated + versions[number]!.result));
      for (const version of between) version.result = '';
      parts[index] = [];
    } else {
      first = versions;
    }
    [between, length] = [[], 0];
  });
}

/** Returns the text for each part of a template, with each version under its conditions. */
export function piecesOf(
  parts: Version<string>[][],
  versions: Versions,
  { options }: Provider,
): string[] {
  joinNeighbours(parts);
  let length = 0;
  return parts.map((part) => {
    if (part.length === 1) return part[0]!.result;
    const texts = versions.withConditions(part).map(([css, condition]) => {
      const text = nestInScope(underCondition(chunksOf(css, options), condition), !options.global);
      checkLimit('Output', (length += text.length), MAX_OUTPUT_LENGTH);
      return text;
    });
    return texts.join('');
  });
}
