import { attributeChanges } from '../../dom/subscriptions.js';
import { flatAncestry } from '../../dom/tree.js';
import type { Patch } from '../../provider/apply.js';
import type { Feature, FeatureHooks } from '../../provider/features.js';
import type { Scope } from '../../provider/nesting.js';
import { defaultFontSize } from '../shared/rem/rem.js';
import { nameKeyframes } from './keyframe-claims.js';
import { outrankLinkedLibrary } from './linked-library.js';
import { isInheritedMode, overrideOf } from './modes.js';
import { modeMark, nativeStyle } from './style.js';

const hooks: FeatureHooks = {
  name: 'native',
  isForAll: true,
  style: nativeStyle,
  beforeResolve({ options, environment }, { provider }) {
    environment.readsPageRules = true;
    if (options.native) environment.defaultFontSize = defaultFontSize(provider.ownerDocument);
  },
  beforeApply(patch) {
    const { options, isPortal } = patch.state.config;
    outrankLinkedLibrary(patch);
    if (!options.native) return;
    nameKeyframes(patch);
    markModes(patch);
    // A library would style a portal that has its attributes as it does a page, background and all.
    if (isPortal) patch.attributes = {};
  },
};

/** For a library's CSS: unchanged under the `native` attribute, or linked by the page. */
export const native: Feature = hooks;

/** The elements whose modes apply to a scope, nearest first. */
function modeSources({ element, outer, isProvider, state }: Scope): Element[] {
  if (!isProvider) return [outer!.element, ...modeSources(outer!)];
  const { body, documentElement } = element.ownerDocument;
  if (!outer && state!.config.options.isolate) return [];
  if (!outer) return body ? [body, documentElement] : [documentElement];
  const ancestors = [...flatAncestry(element)];
  return [...ancestors.slice(1, ancestors.indexOf(outer.element) + 1), ...modeSources(outer)];
}

function matches(element: Element, selector: string): boolean {
  try {
    return element.matches(selector);
  } catch {
    // The browser drops a rule with such a selector.
    return false;
  }
}

/** Marks the modes that selectors cannot see from a shadow root or a portal. */
function markModes({ scope, state, root, marks, subscriptions, onStale }: Patch): void {
  const { modes } = state.style.compiled;
  if (!modes?.size || (!scope.outer && root === scope.element.ownerDocument)) return;
  const usual = modeSources(scope);
  const ancestors = [...modes].some(isInheritedMode)
    ? [...flatAncestry(scope.provider)].slice(Number(scope.isProvider))
    : [];
  for (const source of [...usual, ...ancestors])
    subscriptions.watch(attributeChanges, source, onStale);
  for (const mode of modes) {
    const sources = isInheritedMode(mode) ? ancestors : usual;
    const nearest = sources.find((source) => matches(source, overrideOf(mode)));
    if (nearest && matches(nearest, mode)) marks.push(modeMark(mode));
  }
}
