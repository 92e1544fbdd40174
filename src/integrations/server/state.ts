import { impliedChoice } from '../../choice/resolve.js';
import { hasTheme } from '../../choice/theme-set.js';
import { ThemeError } from '../../core/errors.js';
import { SCHEMES } from '../../core/scheme.js';
import { axesStyle } from '../../features/axes/style.js';
import { isolateStyle } from '../../features/isolate/style.js';
import { nativeStyle } from '../../features/native/style.js';
import type { StyleHooks } from '../../style/config.js';
import { inheritOptions, type InheritedOptions } from '../../style/options.js';
import { stateOf, themeOf, type Inputs, type ProviderState } from '../../style/state.js';
import type { RequestedTheme } from '../../themes/theme-input.js';
import type { Theme } from '../../themes/theme.js';
import { axisChoice } from './axes/choose.js';
import { followsPage, choiceKeyOf, storableNames, type Provider } from './provider.js';
import type { Ask } from './visits.js';

const STYLE_HOOKS: [StyleHooks, ...inputs: (keyof InheritedOptions)[]][] = [
  [nativeStyle, 'native'],
  [isolateStyle, 'isolate', 'rootFontSize'],
];

/** Those of the features that these options turn on. */
export const styleHooksFor = (options: InheritedOptions): StyleHooks[] =>
  STYLE_HOOKS.filter(([, ...inputs]) => inputs.some((input) => options[input])).map(
    ([each]) => each,
  );

/** The theme of the first of the choices that names one. */
function firstTheme(
  provider: Provider,
  choices: (RequestedTheme | undefined)[],
  inputs: Inputs,
): Theme {
  for (const choice of choices) {
    try {
      if (choice) return themeOf(choice, inputs);
    } catch (error) {
      // The name may come from a cookie, which is no reason to fail the request.
      if (!(error instanceof ThemeError)) throw error;
      provider.problems.set(error.message, error);
    }
  }
  return themeOf(impliedChoice(provider.options, inputs.outer, inputs.waitsToBeAsked), inputs);
}

/** What decides a provider's theme, the strongest first. */
function choicesOf(
  provider: Provider,
  innermost: Provider,
  ask: Ask,
): (RequestedTheme | undefined)[] {
  const { themeSet, choice, defaultTheme, options } = provider;
  const { forcedTheme } = options;
  if (hasTheme(forcedTheme, themeSet)) return [forcedTheme];
  const key = choiceKeyOf(provider);
  const canSwitch = !choice || (typeof choice === 'string' && followsPage(provider));
  const noted =
    key !== undefined && canSwitch ? ask({ about: 'stored', key }, storableNames(innermost)) : '';
  return [forcedTheme, hasTheme(noted, themeSet) ? noted : undefined, choice, defaultTheme];
}

/** `innermost` has every name that it, or a provider around it, takes from storage. */
export function stateFor(provider: Provider, ask: Ask, innermost = provider): ProviderState {
  const outer = provider.outer && stateFor(provider.outer, ask, innermost);
  const options = inheritOptions(provider.options, outer?.config.options);
  const { darkSelector } = options;
  const inputs: Inputs = {
    options,
    themeSet: provider.themeSet,
    outer,
    sheets: [provider.sheet],
    isGlobal: provider.options.global,
    hooks: styleHooksFor(options),
    // It is not known yet whether a provider will be rendered inside this one.
    environment: {
      platform: 'server',
      isServerRendered: true,
      publishesScheme: true,
      isConfined: true,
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
    inputs.axes = new Map(
      [...provider.axes.keys()].map((name) => [name, axisChoice(provider, name, ask, innermost)!]),
    );
  }
  for (const hook of inputs.hooks) hook.beforeChoosing?.(inputs);
  return stateOf(firstTheme(provider, choicesOf(provider, innermost, ask), inputs), inputs);
}
