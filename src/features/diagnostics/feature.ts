import { dispatchError } from '../../provider/events.js';
import type { Feature, FeatureHooks } from '../../provider/features.js';
import type { Region } from '../../provider/scope.js';
import { extraBoxProblem } from './extra-box.js';
import { StyleAttributes } from './style-attributes.js';
import { styleChecksFor } from './style-checks.js';

const styleAttributes = new WeakMap<Region, StyleAttributes>();
const withReportedBox = new WeakSet<Region>();

function checkStyleAttributes(region: Region, isComplete: boolean): void {
  const { provider, look } = region;
  const checks = isComplete ? styleChecksFor(provider, look!) : [];
  if (checks.length && !styleAttributes.has(region))
    styleAttributes.set(region, new StyleAttributes(provider));
  styleAttributes.get(region)?.watch(
    checks,
    region.inner.filter(({ isProvider }) => !isProvider).map(({ element }) => element),
  );
}

function checkBox(region: Region): void {
  const problem = !withReportedBox.has(region) && extraBoxProblem(region.provider);
  if (!problem) return;
  withReportedBox.add(region);
  dispatchError(region.provider, problem);
}

const hooks: FeatureHooks = {
  name: 'diagnostics',
  afterAnnouncing(region, isComplete) {
    if (isComplete) checkBox(region);
    checkStyleAttributes(region, isComplete);
  },
};

/** Reports mistakes that the browser would pass over, such as those in `style` attributes. */
export const diagnostics: Feature = hooks;
