import { onePer } from '../../core/cache.js';
import { hash } from '../../core/hash.js';
import { checkLimit, MAX_OUTPUT_LENGTH } from '../../core/limits.js';
import { replaceText } from '../../core/long-text.js';
import { components } from '../../core/syntax/scanner.js';
import { OWN_SCOPE } from '../../style/placeholders.js';
import { casesOf } from './cases.js';
import { inMedia, type Condition, type Reach } from './conditions.js';
import { joined, type Chunk } from './nest.js';
import type { Visit } from './visits.js';

/** A later declaration of these properties always wins, because no value is invalid for them. */
const REPLACEABLE_VALUES = /([{;](?:--[\w-]+|color-scheme)):[^;{}]*/g;

const ONLY_ROOT_RULES = /^(?:(?::root)+&\{[^{}]*\})*$/;

export const textOf = (chunks: Chunk[]): string => chunks.map(([css]) => css).join('');

/** Whether each version of some rules is undone by writing any other version after it. */
function overrideEachOther(versions: Chunk[][]): boolean {
  const withoutValues = (each: Chunk[]): string => textOf(each).replace(REPLACEABLE_VALUES, '$1');
  const outline = withoutValues(versions[0]!);
  return versions.every(
    (each) => each.every(([, isNested]) => isNested) && withoutValues(each) === outline,
  );
}

export function underCondition(chunks: Chunk[], condition: Condition): Chunk[] {
  const isOneList =
    /^:is\(/.test(condition.selector) && components(condition.selector).length === 2;
  const selector =
    condition.selector &&
    `:where${isOneList ? condition.selector.slice(3) : `(${condition.selector})`}`;
  return joined(chunks).map(([css, isNested]) => {
    const limited = isNested
      ? `&${selector}{${css}}`
      : replaceText(css, OWN_SCOPE, OWN_SCOPE + selector, MAX_OUTPUT_LENGTH);
    return [inMedia(condition, selector ? limited : css), isNested];
  });
}

/** Writes rules that differ between visits, each version under as short a condition as will do. */
export function varyingRules(visits: Visit<Chunk[]>[], reach: Reach): Chunk[] {
  const byText = new Map<string, Chunk[]>();
  const versionOf = onePer((chunks: Chunk[]) => {
    const key = hash(textOf(chunks));
    if (!byText.has(key)) byText.set(key, chunks);
    return byText.get(key)!;
  });
  const alike = visits.map(({ answers, result }) => ({ answers, result: versionOf(result) }));
  const versions = [...byText.values()];
  const isForRoot =
    reach === 'page' && versions.every((each) => ONLY_ROOT_RULES.test(textOf(each)));
  const cases = casesOf(alike, isForRoot ? 'root' : reach);
  const defaultVersion = overrideEachOther(versions) ? alike.at(-1)!.result : undefined;
  let length = 0;
  const others = cases.flatMap((each) => {
    const chunks = each.result === defaultVersion ? [] : underCondition(each.result, each);
    checkLimit('Output', (length += textOf(chunks).length), MAX_OUTPUT_LENGTH);
    return chunks;
  });
  return [...(defaultVersion ?? []), ...others];
}
