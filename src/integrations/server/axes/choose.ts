import type { Axis } from '../../../choice/axes.js';
import { resolveAxis, type AxisInputs } from '../../../choice/resolve.js';
import { storageKeyFor } from '../../../choice/storage.js';
import { SYSTEM } from '../../../choice/theme-set.js';
import { obtain, onePer } from '../../../core/cache.js';
import { checkLimit } from '../../../core/limits.js';
import { casesOf, type Case } from '../cases.js';
import { reachOf } from '../conditions.js';
import { choiceKeyOf, followsPage, type Provider } from '../provider.js';
import { everyVisit, type Ask, type Visit } from '../visits.js';

const storableValues = onePer(({ values }: Axis): string[] => [
  ...new Set(['', SYSTEM, ...values.keys()]),
]);

/** What decides one of a provider's axes for one visitor, whom `ask` stands for. */
export function axisInputs(
  provider: Provider,
  name: string,
  ask: Ask,
  innermost = provider,
): AxisInputs {
  const { axes, axisValues, outer } = provider;
  const axis = axes.get(name)!;
  const key = choiceKeyOf(provider);
  const stored = (): string | undefined =>
    key === undefined
      ? undefined
      : ask(
          { about: 'stored', key: storageKeyFor(key, name), axis: name },
          storableValues(innermost.axes.get(name)!),
        );
  const matches = (media: string): boolean =>
    !!ask({ about: 'media', media, axis: name }, ['', 'matches']);
  const given = axisValues.get(name);
  // `axes` acts as the outer value here, because the page's `ThemeChoice` may switch away from it.
  if (followsPage(provider)) return { axis, stored, outer: () => given, matches };
  const outerValue = (): string | undefined =>
    outer?.axes.has(name) ? resolveAxis(axisInputs(outer, name, ask, innermost)).value : undefined;
  return { axis, given, stored, outer: outerValue, matches };
}

/** Passes on questions about the theme and these axes. Other axes get the default answer. */
export const askingOnly =
  (axes: Set<string>, ask: Ask): Ask =>
  (question, values) =>
    question.axis === undefined || axes.has(question.axis) ? ask(question, values) : values[0]!;

/** Each value with a media query has to rule out those before it. */
const MAX_MEDIA_VALUES = 100;

const knownVisits = onePer((_: Provider) => new Map<string, Visit<string>[]>());

export const axisVisits = (provider: Provider, name: string): Visit<string>[] =>
  obtain(knownVisits(provider), name, () => {
    const withMedia = [...provider.axes.get(name)!.values.values()].filter(({ media }) => media);
    checkLimit(
      `The number of values with a media in axis "${name}"`,
      withMedia.length,
      MAX_MEDIA_VALUES,
    );
    return everyVisit((ask) => resolveAxis(axisInputs(provider, name, ask)).value);
  });

/** The conditions under which an axis has each value, in the rules of that provider or an inner one. */
export const axisCases = (provider: Provider, name: string, styled = provider): Case<string>[] =>
  casesOf(axisVisits(provider, name), reachOf(styled));

/** The axes whose value depends on the visitor. */
export const visitorAxes = (provider: Provider): string[] =>
  [...provider.axes.keys()].filter(
    (name) => new Set(axisVisits(provider, name).map(({ result }) => result)).size > 1,
  );
