import { addAttributes } from '../../choice/attributes.js';
import { checkAxisValue, readAxesInput, readAxisValues } from '../../choice/axes.js';
import { StoredChoice } from '../../choice/storage.js';
import { matchesMedia } from '../../choice/system.js';
import { onePer } from '../../core/cache.js';
import type { Feature, FeatureHooks } from '../../provider/features.js';
import type { Scope } from '../../provider/nesting.js';
import type { ProviderHost } from '../../provider/sources.js';
import { axesOf } from './read.js';
import { axesStyle } from './style.js';

const storedChoicesOf = onePer<Scope, Map<string, StoredChoice>>(() => new Map());

function storedChoiceOf(scope: Scope, axis: string): StoredChoice {
  const choices = storedChoicesOf(scope);
  if (!choices.has(axis)) choices.set(axis, new StoredChoice(axis));
  return choices.get(axis)!;
}

/** Replaces one axis's part of the `axes` input, or without a value removes it. */
function setInput(provider: ProviderHost, axis: string, value?: string): void {
  const values = readAxesInput(provider.axes);
  if (value === undefined) values.delete(axis);
  else values.set(axis, value);
  provider.axes = Object.fromEntries(values);
}

/** Call ahead of reading the input, from which a choice made in another tab takes this axis. */
function readStored(scope: Scope, axis: string): string | undefined {
  const { provider, watcher } = scope;
  const choice = storedChoiceOf(scope, axis);
  const { current } = choice;
  const stored = choice.read(provider.ownerDocument.defaultView, provider, watcher);
  if (current && !choice.current && readAxesInput(provider.axes).get(axis) === current)
    setInput(provider, axis);
  return stored;
}

const hooks: FeatureHooks = {
  name: 'axes',
  beforeResolve(inputs, scope, report) {
    const { provider, watcher } = scope;
    const [axes, problems] = axesOf(inputs.themeSet);
    problems.forEach(report);
    const stored = [...axes.keys()].map((name) => readStored(scope, name));
    const given = readAxisValues(provider.axes, axes, report);
    if (!axes.size) return;
    const matches = (media: string): boolean =>
      matchesMedia(provider.ownerDocument, media, watcher);
    inputs.hooks.push(axesStyle);
    inputs.axes = [...axes].map(([name, axis], index) => {
      const outer = (): string | undefined => inputs.outer?.axes?.get(name)?.value;
      return [name, { axis, given: given.get(name), stored: () => stored[index], outer, matches }];
    });
  },
  beforeApply({ state, attributes }) {
    for (const { axis, value } of state.axes?.values() ?? [])
      addAttributes(attributes, axis.attribute, value, axis.values.keys());
  },
  setAxis(scope, axis, value) {
    const { provider, state } = scope;
    const page = provider.ownerDocument;
    const [axes] = axesOf(state!.themeSet);
    const mayYetCome = state!.progress.isThemeFileLoading || page.readyState === 'loading';
    if (axes.has(axis) || !mayYetCome) checkAxisValue(axes, axis, value);
    setInput(provider, axis, value);
    storedChoiceOf(scope, axis).write(page.defaultView, provider, value);
  },
};

/** For axes in themes, the `axes` attribute and `setAxis()`: brand, density, contrast and their like. */
export const axes: Feature = hooks;
