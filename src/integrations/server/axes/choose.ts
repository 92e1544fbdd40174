import type { Axis } from '../../../choice/axes.js';
import { resolveAxis, type AxisInputs } from '../../../choice/resolve.js';
import { storageKeyFor } from '../../../choice/storage.js';
import { SYSTEM } from '../../../choice/theme-set.js';
import { onePer } from '../../../core/cache.js';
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

export const axisVisits = (provider: Provider, name: string): Visit<string>[] =>
  everyVisit((ask) => resolveAxis(axisInputs(provider, name, ask)).value);

/** The axes whose value depends on the visitor. */
export const visitorAxes = (provider: Provider): string[] =>
  [...provider.axes.keys()].filter(
    (name) => new Set(axisVisits(provider, name).map(({ result }) => result)).size > 1,
  );
