import { resolvedAxesOf } from '../../choice/resolve.js';
import { isChoosable } from '../../choice/theme-set.js';
import { onePer } from '../../core/cache.js';
import { isObject } from '../../core/entries.js';
import { hash, keyOf } from '../../core/hash.js';
import { checkLimit } from '../../core/limits.js';
import { SCHEMES } from '../../core/scheme.js';
import { axesStyle } from '../../features/axes/style.js';
import { isolateStyle } from '../../features/isolate/style.js';
import { nativeStyle } from '../../features/native/style.js';
import type { StyleHooks } from '../../style/config.js';
import { inheritOptions, type InheritedOptions } from '../../style/options.js';
import { resolveState, type Inputs, type ProviderState } from '../../style/state.js';
import { askingOnly, axisInputs } from './axes/choose.js';
import { checkAllThemes, checkNesting, createSizeLimit, MAX_NESTED_KEYS } from './limits.js';
import {
  chainOf,
  choiceKeyOf,
  followsPage,
  reportTo,
  storableNames,
  type Provider,
} from './provider.js';
import { rulesHashOf } from './stand-ins.js';
import { everyVisit, type Ask, type Question, type Visit } from './visits.js';

/** The style hooks of the features that these options turn on. */
const styleHooksOf = ({ native, isolate, rootFontSize }: InheritedOptions): StyleHooks[] => [
  ...(native ? [nativeStyle] : []),
  ...(isolate || rootFontSize ? [isolateStyle] : []),
];

/** A `ThemeChoice` knows only names, so it cannot go back to tokens that were given as `theme`. */
const switchesByName = (provider: Provider): boolean =>
  followsPage(provider) && !isObject(provider.theme);

/** The name that the visitor has stored. It is asked for only where it can make a difference. */
function storedName(provider: Provider, innermost: Provider, ask: Ask): string | undefined {
  const key = choiceKeyOf(provider);
  const isForced =
    !switchesByName(provider) && isChoosable(provider.options.forcedTheme, provider.themeSet);
  if (key !== undefined && !isForced)
    return ask({ about: 'stored', key }, storableNames(innermost));
}

/**
 * Under a `storageKey` of its own, a provider would meet every choice under each of the outer keys.
 * Few of those lead to different states, so it asks one question: which state the outer provider has.
 */
const outerQuestionOf = onePer((provider: Provider): [Question, ProviderState[]] | undefined => {
  const { outer, options } = provider;
  const keys = chainOf(outer).flatMap((each) => choiceKeyOf(each) ?? []);
  if (!options.storageKey || !keys.length || keys.includes(options.storageKey)) return;
  checkLimit(
    'The number of storage keys among nested providers',
    new Set(keys).size + 1,
    MAX_NESTED_KEYS,
  );
  const all = visitsTo(outer!, new Set());
  const visits = all.map(({ answers, result }) => ({ answers, result: keyOfState(result) }));
  // The state of the default visit comes first, as the default answer.
  return [{ about: 'outer', visits }, distinctStates(all.toReversed())];
});

/** Lists every kind of visit. Of the axes, only those in `combined` multiply them. */
export function visitsTo(provider: Provider, combined: Set<string>): Visit<ProviderState>[] {
  const [, outerStates = []] = outerQuestionOf(provider) ?? [];
  checkNesting(outerStates.length * storableNames(provider).length);
  // If two stored names show their own themes, then each does.
  const [one, other] = storableNames(provider)
    .slice(-2)
    .map((name) =>
      stateFor(provider, ({ about, axis }, values) =>
        about === 'stored' && !axis ? (name as never) : values[0]!,
      ),
    );
  if (one!.shown !== other!.shown) checkAllThemes(one!);
  const counted = createSizeLimit();
  return everyVisit((ask) => counted(stateFor(provider, askingOnly(combined, ask))));
}

export const distinctStates = (visits: Visit<ProviderState>[]): ProviderState[] => [
  ...new Map(visits.map(({ result }) => [keyOfState(result), result])).values(),
];

/** States with an equal key have the same rules, and pass the same on to inner providers. */
export const keyOfState = onePer(({ style, config, resolvedTheme, scheme, axes }: ProviderState) =>
  hash(
    keyOf([
      rulesHashOf(style),
      [config.values, config.builtInValues, config.withoutAxes, config.overrides, config.assets],
      [resolvedTheme, scheme, axes && resolvedAxesOf(axes)],
    ]),
  ),
);

function outerStateFor(
  provider: Provider,
  ask: Ask,
  innermost: Provider,
): ProviderState | undefined {
  const [question, states = []] = outerQuestionOf(provider) ?? [];
  if (!question) return provider.outer && stateFor(provider.outer, ask, innermost);
  // The provider's own choice is asked for first, because it often hides all of the outer theme.
  storedName(provider, innermost, ask);
  const keys = states.map(keyOfState);
  return states[keys.indexOf(ask(question, keys))];
}

/**
 * A provider's state for one visitor, whom `ask` stands for. `innermost` is the provider that is being
 * rendered, which has every theme of those around it.
 */
export function stateFor(provider: Provider, ask: Ask, innermost = provider): ProviderState {
  const outer = outerStateFor(provider, ask, innermost);
  const { themeSet, theme, defaultTheme, options: own } = provider;
  const options = inheritOptions(own, outer?.config.options);
  const { darkSelector } = options;
  const inputs: Inputs = {
    options,
    own,
    themeSet,
    theme,
    defaultTheme,
    stored: () => storedName(provider, innermost, ask),
    outer,
    sheets: [provider.sheet],
    isGlobal: own.global,
    hooks: styleHooksOf(options),
    // It is not known yet whether a provider will be rendered inside this one.
    environment: {
      platform: 'server',
      isServerRendered: true,
      publishesScheme: true,
      hasInnerScopes: true,
    },
    systemScheme: () =>
      ask(
        darkSelector ? { about: 'selector', darkSelector, provider } : { about: 'scheme' },
        SCHEMES,
      ),
    isPrinting: () => ask({ about: 'medium' }, ['screen', 'print']) === 'print',
  };
  if (provider.axes.size) {
    inputs.hooks.push(axesStyle);
    inputs.axes = [...provider.axes.keys()].map((name) => [
      name,
      axisInputs(provider, name, ask, innermost),
    ]);
  }
  // These two act as defaults here, because the page's `ThemeChoice` may switch away from them.
  if (switchesByName(provider)) {
    const isKnown = (name: unknown): boolean => isChoosable(name as string, themeSet);
    if (isKnown(theme)) Object.assign(inputs, { theme: undefined, defaultTheme: theme });
    if (isKnown(own.forcedTheme))
      Object.assign(inputs, {
        own: { ...own, forcedTheme: undefined },
        defaultTheme: own.forcedTheme,
      });
  }
  provider.adjustInputs?.(inputs, ask);
  // An unknown name may come from a cookie, which is no reason to fail the request.
  return resolveState(inputs, reportTo(provider));
}
