import { isChoosable } from '../../choice/theme-set.js';
import { SCHEMES } from '../../core/scheme.js';
import { axesStyle } from '../../features/axes/style.js';
import { isolateStyle } from '../../features/isolate/style.js';
import { nativeStyle } from '../../features/native/style.js';
import type { StyleHooks } from '../../style/config.js';
import { inheritOptions, type InheritedOptions } from '../../style/options.js';
import { resolveState, type Inputs, type ProviderState } from '../../style/state.js';
import { axisInputs } from './axes/choose.js';
import { choiceKeyOf, followsPage, storableNames, type Provider } from './provider.js';
import type { Ask } from './visits.js';

/** The style hooks of the features that these options turn on. */
const styleHooksOf = ({ native, isolate, rootFontSize }: InheritedOptions): StyleHooks[] => [
  ...(native ? [nativeStyle] : []),
  ...(isolate || rootFontSize ? [isolateStyle] : []),
];

/** The name that the visitor has stored. It is asked for only where it can make a difference. */
function storedName(provider: Provider, innermost: Provider, ask: Ask): string | undefined {
  const key = choiceKeyOf(provider);
  if (key === undefined || isChoosable(provider.options.forcedTheme, provider.themeSet)) return;
  return ask({ about: 'stored', key }, storableNames(innermost));
}

/**
 * A provider's state for one visitor, whom `ask` stands for. `innermost` is the provider that is being
 * rendered, which has every theme of those around it.
 */
export function stateFor(provider: Provider, ask: Ask, innermost = provider): ProviderState {
  const outer = provider.outer && stateFor(provider.outer, ask, innermost);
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
  // `theme` acts as a default here, because the page's `ThemeChoice` may switch away from it.
  if (followsPage(provider) && isChoosable(theme as string, themeSet))
    Object.assign(inputs, { theme: undefined, defaultTheme: theme });
  // An unknown name may come from a cookie, which is no reason to fail the request.
  return resolveState(inputs, (problem) => provider.problems.set(problem.message, problem));
}
