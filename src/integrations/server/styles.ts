import { onePer } from '../../core/cache.js';
import { withKeyframeEnds } from '../../features/native/keyframes.js';
import type { ProviderState } from '../../style/state.js';
import { createStyle, type Style } from '../../style/style.js';
import { CascadedAxes } from './axes/cascaded.js';
import { visitorAxes } from './axes/choose.js';
import { axesReadByPlugins, combineAxes } from './axes/combined.js';
import { chainOf, type Provider } from './provider.js';
import { isSetOnHost, standInFor, varyingTokens } from './stand-ins.js';
import { distinctStates, keyOfState, visitsTo } from './state.js';
import type { Visit } from './visits.js';

/** A state with the style that is written for it, which may leave tokens and axes to the cascade. */
export interface RenderedState extends ProviderState {
  written: Style;
}

function withStandIns(state: ProviderState, varying: Set<string>, { options }: Provider): Style {
  const { config, style } = state;
  const outerNames = config.outerNames?.filter(
    (name) => style.tokens.has(name) || !isSetOnHost(name, style),
  );
  if (!varying.size && outerNames?.length === config.outerNames?.length) return style;
  // With a `selector` no element takes over, so keyframes that now read alike can share a name.
  const first = options.selector ? { nameSuffix: style.nameSuffix } : style;
  return createStyle(
    style.key,
    { ...config, outerNames },
    { style: first, standIn: standInFor(varying, state) },
  );
}

/** A server does not know the page's keyframes, so under `native isolate` all names count as taken. */
function withIsolatedKeyframes(style: Style): Style {
  const { nameSuffix, pieces } = style;
  if (!nameSuffix) return style;
  return { ...style, pieces: pieces.map((piece) => withKeyframeEnds(piece, () => nameSuffix)) };
}

/**
 * Lists every kind of visit with its style. The axes in `combined` multiply the visits, so an axis
 * joins them only once it has turned out that the cascade cannot carry it.
 */
export function renderStyles(
  provider: Provider,
  combined = new Set<string>(),
): Visit<RenderedState>[] {
  const visits = visitsTo(provider, combined);
  const states = distinctStates(visits);
  const varying = varyingTokens(states, provider);
  let styles: Style[];
  if (chainOf(provider).some((each) => visitorAxes(each).length)) {
    const open = visitorAxes(provider).filter((name) => !combined.has(name));
    const cascaded = new CascadedAxes(provider, states, open);
    styles = cascaded.styles(varying);
    const unfit = [...axesReadByPlugins(states.at(-1)!, open), ...cascaded.unfit];
    if (combineAxes(provider, combined, unfit)) return renderStyles(provider, combined);
  } else {
    styles = states.map((state) => withStandIns(state, varying, provider));
  }
  styles = styles.map(onePer(withIsolatedKeyframes));
  const byKey = new Map(states.map((state, index) => [keyOfState(state), styles[index]!]));
  return visits.map(({ answers, result }) => ({
    answers,
    result: { ...result, written: byKey.get(keyOfState(result))! },
  }));
}
