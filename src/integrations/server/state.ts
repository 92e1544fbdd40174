import { impliedChoice } from '../../choice/resolve.js';
import { isOnOffer } from '../../choice/theme-set.js';
import { ThemeError } from '../../core/errors.js';
import { SCHEMES } from '../../core/scheme.js';
import { axesStyling } from '../../features/axes/style.js';
import { isolateStyling } from '../../features/isolate/style.js';
import { nativeStyling } from '../../features/native/style.js';
import type { Styling } from '../../style/config.js';
import { inheritOptions, type InheritedOptions } from '../../style/options.js';
import { lookOf, themeOf, type Inputs, type Look } from '../../style/state.js';
import type { Choice } from '../../themes/theme-input.js';
import type { Theme } from '../../themes/theme.js';
import { axisChoice } from './axes/choose.js';
import { followsPage, noteKeyOf, storableNames, type Provider } from './provider.js';
import type { Ask } from './visits.js';

const STYLINGS: [Styling, ...inputs: (keyof InheritedOptions)[]][] = [
  [nativeStyling, 'native'],
  [isolateStyling, 'isolate', 'rootFontSize'],
];

/** Those of the features that these options turn on. */
export const stylingsFor = (options: InheritedOptions): Styling[] =>
  STYLINGS.filter(([, ...inputs]) => inputs.some((input) => options[input])).map(([each]) => each);

/** The theme of the first of the choices that names one. */
function firstTheme(provider: Provider, choices: (Choice | undefined)[], inputs: Inputs): Theme {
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
function choicesOf(provider: Provider, innermost: Provider, ask: Ask): (Choice | undefined)[] {
  const { catalog, choice, defaultChoice, options } = provider;
  const { forcedTheme } = options;
  if (isOnOffer(forcedTheme, catalog)) return [forcedTheme];
  const key = noteKeyOf(provider);
  const canSwitch = !choice || (typeof choice === 'string' && followsPage(provider));
  const noted =
    key !== undefined && canSwitch ? ask({ about: 'stored', key }, storableNames(innermost)) : '';
  return [forcedTheme, isOnOffer(noted, catalog) ? noted : undefined, choice, defaultChoice];
}

/** `innermost` has every name that it, or a provider around it, takes from storage. */
export function lookFor(provider: Provider, ask: Ask, innermost = provider): Look {
  const outer = provider.outer && lookFor(provider.outer, ask, innermost);
  const options = inheritOptions(provider.options, outer?.input.options);
  const { darkSelector } = options;
  const inputs: Inputs = {
    options,
    catalog: provider.catalog,
    outer,
    sheets: [provider.sheet],
    isGlobal: provider.options.global,
    stylings: stylingsFor(options),
    // It is not known yet whether a provider will be rendered inside this one.
    surroundings: {
      environment: 'server',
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
    inputs.stylings.push(axesStyling);
    inputs.axes = new Map(
      [...provider.axes.keys()].map((name) => [name, axisChoice(provider, name, ask, innermost)!]),
    );
  }
  for (const styling of inputs.stylings) styling.beforeChoosing?.(inputs);
  return lookOf(firstTheme(provider, choicesOf(provider, innermost, ask), inputs), inputs);
}
