import { ThemeError } from '../../core/errors.js';
import type { Scheme } from '../../core/template/slots.js';
import type { Theme } from '../../themes/definition.js';
import {
  impliedChoice,
  lookOf,
  storedChoice,
  themeOf,
  type Inputs,
  type Look,
} from '../../themes/look.js';
import { inheritOptions } from '../../themes/options.js';
import type { Provider } from './provider.js';
import type { Ask } from './visits.js';

const SCHEMES: Scheme[] = ['light', 'dark'];

/** The theme of the first of the provider's choices that names one. */
function firstTheme(provider: Provider, stored: string, inputs: Inputs): Theme {
  for (const choice of [
    provider.choice ?? storedChoice(stored, provider.catalog),
    provider.defaultChoice,
  ]) {
    try {
      if (choice) return themeOf(choice, inputs);
    } catch (error) {
      // The name may come from a cookie, which is no reason to fail the request.
      if (!(error instanceof ThemeError)) throw error;
      provider.problems.set(error.message, error);
    }
  }
  return themeOf(impliedChoice(provider.options, inputs), inputs);
}

/** `storable` holds every name that this provider or one inside it would accept from storage. */
export function lookFor(provider: Provider, storable: string[], ask: Ask): Look {
  const { storageKey, global } = provider.options;
  const outer = provider.outer && lookFor(provider.outer, storable, ask);
  const options = inheritOptions(provider.options, outer?.input);
  const { darkClass } = options;
  const inputs: Inputs = {
    options,
    catalog: provider.catalog,
    outer,
    sheets: [provider.sheet],
    isGlobal: global,
    // It is not known yet whether a provider will be rendered inside this one.
    isConfined: true,
    isServerRendered: true,
    systemScheme: () =>
      ask(darkClass ? { about: 'class', darkClass, provider } : { about: 'scheme' }, SCHEMES),
    isPrinting: () => ask({ about: 'medium' }, ['screen', 'print']) === 'print',
  };
  const stored =
    storageKey && !provider.choice ? ask({ about: 'stored', storageKey }, ['', ...storable]) : '';
  return lookOf(firstTheme(provider, stored, inputs), inputs);
}
