import type { Feature, FeatureHooks } from '../../provider/features.js';
import type { Rules } from '../../styler/adopt/rules.js';
import { followPageCss } from '../shared/page-css/follow.js';
import { defaultFontSize } from '../shared/rem/rem.js';
import { renamingsOf } from '../shared/renamings.js';
import { baseRules } from '../shared/rules.js';
import { intrusionsOf } from './intrusions.js';
import { NAME_SUFFIX } from './rename.js';
import { boundaryOf, resetCss, type Boundary, type Intrusions } from './reset.js';
import { isIsolated, isolateStyle } from './style.js';

/** The rules that keep a page's CSS out of the elements which carry their id. */
function resetRules(
  boundary: Boundary,
  intrusions: Intrusions,
  selectorOf: (mark: string) => string,
): Rules {
  const key = JSON.stringify([boundary, selectorOf(''), intrusions]);
  return baseRules(key, (id) => resetCss(selectorOf(id), boundary, intrusions));
}

const hooks: FeatureHooks = {
  name: 'isolate',
  style: isolateStyle,
  beforeResolve({ options, environment }, { provider, watcher }) {
    const { ownerDocument, isConnected } = provider;
    environment.defaultFontSize = defaultFontSize(ownerDocument);
    // A simulated DOM applies nothing in a layer, and jsdom throws on `revert-layer`.
    options.isolate &&= environment.platform === 'browser';
    if (!options.isolate || !isConnected) return;
    // Properties are registered for the whole document, whatever root the provider is in.
    const page = followPageCss(ownerDocument, watcher.subscriptions, watcher.onChange);
    environment.pageProperties = page.properties;
  },
  beforeApply({ state, root, subscriptions, onStale, selectorOf, extraRules }) {
    const { config, style } = state;
    if (!isIsolated(config)) return;
    const intrusions = intrusionsOf(followPageCss(root, subscriptions, onStale), state);
    extraRules.push(resetRules(boundaryOf(config), intrusions, selectorOf));
    renamingsOf(state).definitions = {
      key: style.templateKey,
      properties: ['font-family', 'list-style-type'],
      isRenamed: (name) =>
        !name.includes('(') && style.compiled.rewritePublished(name).includes(NAME_SUFFIX),
    };
  },
};

/** For the `isolate` and `root-font-size` attributes: a widget that looks the same on any page. */
export const isolate: Feature = hooks;
