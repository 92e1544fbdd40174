import {
  addAxisWishes,
  askedValues,
  checkAxisValue,
  chooseValue,
  readAxesInput,
} from '../../choice/axes.js';
import { StoredChoice } from '../../choice/storage.js';
import { matchesMedia } from '../../choice/system.js';
import { onePer } from '../../core/cache.js';
import type { Feature, FeatureHooks } from '../../provider/features.js';
import type { Region } from '../../provider/scope.js';
import type { ProviderHost } from '../../provider/state.js';
import { axesOf } from './read.js';
import { axesStyling } from './style.js';

const storedChoicesOf = onePer<Region, Map<string, StoredChoice>>(() => new Map());

function storedChoiceOf(region: Region, axis: string): StoredChoice {
  const choices = storedChoicesOf(region);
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
function readStored(region: Region, axis: string): string | undefined {
  const { provider, follower } = region;
  const choice = storedChoiceOf(region, axis);
  const { chosen } = choice;
  const stored = choice.read(provider.ownerDocument.defaultView, provider, follower);
  if (chosen && !choice.chosen && readAxesInput(provider.axes).get(axis) === chosen)
    setInput(provider, axis);
  return stored;
}

const hooks: FeatureHooks = {
  name: 'axes',
  beforeLook(inputs, region, report) {
    const { provider, follower } = region;
    const [axes, problems] = axesOf(inputs.catalog);
    problems.forEach(report);
    const stored = [...axes.keys()].map((name) => readStored(region, name));
    const asked = askedValues(provider.axes, axes, report);
    if (!axes.size) return;
    const matches = (media: string): boolean =>
      matchesMedia(provider.ownerDocument, media, follower);
    inputs.stylings.push(axesStyling);
    inputs.axes = new Map(
      [...axes].map(([name, axis], index) => {
        const wanted = [asked.get(name), stored[index], inputs.outer?.axes?.get(name)?.value];
        return [name, chooseValue(axis, wanted, matches)];
      }),
    );
  },
  beforePaint({ look, attributes }) {
    if (look.axes) addAxisWishes(attributes, look.axes);
  },
  setAxis(region, axis, value) {
    const { provider, look } = region;
    const page = provider.ownerDocument;
    const [axes] = axesOf(look!.catalog);
    const mayYetCome = look!.progress.awaitsThemes || page.readyState === 'loading';
    if (axes.has(axis) || !mayYetCome) checkAxisValue(axes, axis, value);
    setInput(provider, axis, value);
    storedChoiceOf(region, axis).write(page.defaultView, provider, value);
  },
};

/** For axes in themes, the `axes` attribute and `setAxis()`: brand, density, contrast and their like. */
export const axes: Feature = hooks;
