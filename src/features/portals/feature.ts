import { attempt, type Report } from '../../core/errors.js';
import { dispatchError } from '../../provider/events.js';
import type { Feature, FeatureHooks } from '../../provider/features.js';
import type { Scope } from '../../provider/nesting.js';
import { attachPortal } from './attach.js';
import { watchPortals } from './watch.js';

const watches = new WeakMap<Scope, { selector?: string; stop?: () => void }>();

const hooks: FeatureHooks = {
  name: 'portals',
  attach: attachPortal,
  afterApply(scope) {
    const { provider } = scope;
    const selector = provider.isConnected ? provider.portals : undefined;
    const last = watches.get(scope);
    if (selector === last?.selector) return;
    last?.stop?.();
    const report: Report = (problem) => dispatchError(provider, problem);
    const stop = selector ? attempt(() => watchPortals(scope, selector), report) : undefined;
    watches.set(scope, { selector, stop });
  },
};

/** For the `portals` attribute and `attach()`: dialogs and menus outside the provider. */
export const portals: Feature = hooks;
