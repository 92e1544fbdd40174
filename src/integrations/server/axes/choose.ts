import { chooseValue, type Axis, type ResolvedAxis } from '../../../choice/axes.js';
import { storageKeyFor } from '../../../choice/storage.js';
import { SYSTEM } from '../../../choice/theme-set.js';
import { onePer } from '../../../core/cache.js';
import { followsPage, choiceKeyOf, type Provider } from '../provider.js';
import { everyVisit, type Ask, type Visit } from '../visits.js';

const storableValues = onePer(({ values }: Axis): string[] => [
  ...new Set(['', SYSTEM, ...values.keys()]),
]);

/** The value that a provider has for an axis, if it has that axis. */
export function axisChoice(
  provider: Provider | undefined,
  name: string,
  ask: Ask,
  innermost = provider,
): ResolvedAxis | undefined {
  const axis = provider?.axes.get(name);
  if (!provider || !axis) return;
  const given = provider.axisValues.get(name);
  const key = choiceKeyOf(provider);
  const noted =
    key !== undefined && (!given || followsPage(provider))
      ? ask(
          { about: 'stored', key: storageKeyFor(key, name), axis: name },
          storableValues(innermost!.axes.get(name)!),
        )
      : '';
  const own = noted === SYSTEM || axis.values.has(noted) ? noted : given;
  const wanted = own ?? axisChoice(provider.outer, name, ask, innermost)?.value;
  return chooseValue(
    axis,
    [wanted],
    (media) => !!ask({ about: 'media', media, axis: name }, ['', 'matches']),
  );
}

/** Passes on the questions about the theme and about these axes. The others get their plainest answer. */
export const askingOnly =
  (axes: Set<string>, ask: Ask): Ask =>
  (question, values) =>
    question.axis === undefined || axes.has(question.axis) ? ask(question, values) : values[0]!;

export const axisVisits = (provider: Provider, name: string): Visit<string>[] =>
  everyVisit((ask) => axisChoice(provider, name, ask)!.value);

/** The axes whose value depends on the visitor. */
export const visitorAxes = (provider: Provider): string[] =>
  [...provider.axes.keys()].filter(
    (name) => new Set(axisVisits(provider, name).map(({ result }) => result)).size > 1,
  );
