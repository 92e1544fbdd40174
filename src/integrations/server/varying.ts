import { onePer } from '../../core/cache.js';
import { hash } from '../../core/hash.js';
import { checkLimit, MAX_OUTPUT_LENGTH } from '../../core/limits.js';
import { replaceText } from '../../core/long-text.js';
import { OWN_REGION } from '../../style/placeholders.js';
import { casesOf } from './cases.js';
import { inMedia, type Condition } from './conditions.js';
import { joined, type Stretch } from './nest.js';
import type { Visit } from './visits.js';

/** The values of declarations that a later one always replaces, since none is invalid. */
const REPLACEABLE_VALUES = /(?<=[{;](?:--[\w-]+|color-scheme)):[^;{}]*/g;

const ONLY_ROOT_RULES = /^(?::root&\{[^{}]*\})*$/;

const textOf = (stretches: Stretch[]): string => stretches.map(([css]) => css).join('');

/** Whether each can be undone by writing any other after it. */
function overrideEachOther(versions: Stretch[][]): boolean {
  const outlineOf = (each: Stretch[]): string => textOf(each).replace(REPLACEABLE_VALUES, '');
  const outline = outlineOf(versions[0]!);
  return versions.every(
    (each) => each.every(([, isNested]) => isNested) && outlineOf(each) === outline,
  );
}

export function underCondition(stretches: Stretch[], condition: Condition): Stretch[] {
  const selector = condition.selector && `:where(${condition.selector})`;
  return joined(stretches).map(([css, isNested]) => {
    const limited = isNested
      ? `&${selector}{${css}}`
      : replaceText(css, OWN_REGION, OWN_REGION + selector, MAX_OUTPUT_LENGTH);
    return [inMedia(condition, selector ? limited : css), isNested];
  });
}

/** Writes rules that differ between visits, each version under as short a condition as will do. */
export function varyingRules(visits: Visit<Stretch[]>[], isForPage: boolean): Stretch[] {
  const byText = new Map<string, Stretch[]>();
  const versionOf = onePer((stretches: Stretch[]) => {
    const key = hash(textOf(stretches));
    if (!byText.has(key)) byText.set(key, stretches);
    return byText.get(key)!;
  });
  const alike = visits.map(({ answers, result }) => ({ answers, result: versionOf(result) }));
  const versions = [...byText.values()];
  const isForRoot = isForPage && versions.every((each) => ONLY_ROOT_RULES.test(textOf(each)));
  const cases = casesOf(alike, isForRoot ? 'root' : isForPage ? 'page' : 'provider');
  const plainest = overrideEachOther(versions) ? alike.at(-1)!.result : undefined;
  let length = 0;
  const others = cases.flatMap((each) => {
    const stretches = each.result === plainest ? [] : underCondition(each.result, each);
    checkLimit('Output', (length += textOf(stretches).length), MAX_OUTPUT_LENGTH);
    return stretches;
  });
  return [...(plainest ?? []), ...others];
}
