import { ThemeError } from '../../core/errors.js';
import { flatAncestry } from '../../dom/tree.js';
import { dispatchError } from '../../provider/events.js';
import type { Feature, FeatureHooks } from '../../provider/features.js';
import type { Scope } from '../../provider/nesting.js';
import type { ProviderHost } from '../../provider/sources.js';
import { StyleAttributes } from './style-attributes.js';
import { styleChecksFor } from './style-checks.js';

const styleAttributes = new WeakMap<Scope, StyleAttributes>();
const withReportedBox = new WeakSet<Scope>();

function checkStyleAttributes(scope: Scope, isComplete: boolean): void {
  const { provider, state } = scope;
  const checks = isComplete ? styleChecksFor(provider, state!) : [];
  if (checks.length && !styleAttributes.has(scope))
    styleAttributes.set(scope, new StyleAttributes(provider));
  styleAttributes.get(scope)?.watch(
    checks,
    scope.inner.filter(({ isProvider }) => !isProvider).map(({ element }) => element),
  );
}

function checkBox(scope: Scope): void {
  const problem = !withReportedBox.has(scope) && extraBoxProblem(scope.provider);
  if (!problem) return;
  withReportedBox.add(scope);
  dispatchError(scope.provider, problem);
}

const hooks: FeatureHooks = {
  name: 'diagnostics',
  isForAll: true,
  afterApply(scope, isComplete) {
    if (isComplete) checkBox(scope);
    checkStyleAttributes(scope, isComplete);
  },
};

/** Reports mistakes that the browser would pass over, such as those in `style` attributes. */
export const diagnostics: Feature = hooks;

/** A provider that wraps an app becomes the one item of the layout that its children were in. */
function extraBoxProblem(host: ProviderHost): ThemeError | undefined {
  if (!host.global || host.contents) return;
  for (const element of flatAncestry(host)) {
    const { display } = getComputedStyle(element);
    if (element === host) {
      if (display === 'contents' || display === 'none') return;
    } else if (display !== 'contents') {
      const [layout] = /flex|grid/.exec(display) ?? [];
      const message =
        `The global provider is an item of the ${layout} layout of <${element.localName}>, so its ` +
        'children are not. Add the attribute contents to the provider';
      return layout ? new ThemeError('extra-box', message) : undefined;
    }
  }
}
