import { ThemeError } from '../../core/errors.js';
import type { Scheme } from '../../core/template/slots.js';
import {
  appearanceOf,
  impliedChoice,
  storedChoice,
  themeOf,
  type Appearance,
  type Situation,
} from '../../themes/appearance.js';
import type { Theme } from '../../themes/definition.js';
import type { Provider } from './provider.js';
import type { Ask } from './visits.js';

/** What a provider comes to in one visit. */
export interface Look extends Appearance {
  outer?: Look;
}

const SCHEMES: Scheme[] = ['light', 'dark'];

/** The theme of the first of the provider's choices that names one. */
function firstTheme(provider: Provider, stored: string, situation: Situation): Theme {
  for (const choice of [
    provider.choice ?? storedChoice(stored, provider.catalog),
    provider.defaultChoice,
  ]) {
    try {
      if (choice) return themeOf(choice, situation);
    } catch (error) {
      // The name may come from a cookie, which is no reason to fail the request.
      if (!(error instanceof ThemeError)) throw error;
      provider.problems.set(error.message, error);
    }
  }
  return themeOf(impliedChoice(situation), situation);
}

/** `storable` holds every name that this provider or one inside it would accept from storage. */
export function lookFor(provider: Provider, storable: string[], ask: Ask): Look {
  const { catalog, options } = provider;
  const { storageKey } = options;
  const outer = provider.outer && lookFor(provider.outer, storable, ask);
  const situation: Situation = {
    options,
    catalog,
    outer,
    sheets: [provider.sheet],
    // It is not known yet whether a provider will be rendered inside this one.
    isConfined: true,
    systemScheme: (darkClass) =>
      ask(darkClass ? { about: 'class', darkClass, provider } : { about: 'scheme' }, SCHEMES),
    isPrinting: () => ask({ about: 'medium' }, ['screen', 'print']) === 'print',
  };
  const stored =
    storageKey && !provider.choice ? ask({ about: 'stored', storageKey }, ['', ...storable]) : '';
  return { ...appearanceOf(firstTheme(provider, stored, situation), situation), outer };
}
