import { onlyTexts } from '../../core/entries.js';
import { SCHEMES, type Scheme } from '../../core/scheme.js';
import { attributeNames } from '../attribute-names.js';
import { chooseValue, readAxesInput } from '../axes.js';
import { nameFor, schemeOf, SYSTEM } from '../theme-set.js';
import type { Menu, ThemeChoiceOptions } from '../options.js';
import { keyFor } from '../stored-choice.js';

/** All that the first-paint script needs in order to choose as `ThemeChoice` will. It is JSON. */
export interface Plan {
  key: string;
  /** Each theme with its scheme. */
  themes: [name: string, scheme?: Scheme][];
  /** The themes for the system's light and dark modes. */
  pair: (string | undefined)[];
  forcedTheme?: string;
  theme?: string;
  defaultTheme?: string;
  darkSelector?: string;
  schemeAttribute: string[];
  themeAttribute: string[];
  axes: AxisPlan[];
}

interface AxisPlan {
  key: string;
  values: [name: string, media?: string][];
  given?: string;
  fallback: string;
  attribute: string[];
}

export function planOf(options: ThemeChoiceOptions, { offer, axes }: Menu): Plan {
  const { storageKey, forcedTheme, theme, defaultTheme, darkSelector } = options;
  const given = readAxesInput(options.axes);
  return {
    key: keyFor(storageKey),
    themes: [...offer.themes.keys()].map((name) => [name, schemeOf(offer, name)]),
    pair: SCHEMES.map((scheme) => nameFor(SYSTEM, offer, () => scheme)),
    ...onlyTexts({ forcedTheme, theme, defaultTheme, darkSelector }),
    schemeAttribute: attributeNames(options.schemeAttribute),
    themeAttribute: attributeNames(options.themeAttribute),
    axes: [...axes].map(([name, axis]) => ({
      key: keyFor(storageKey, name),
      values: [...axis.values].map(([value, { media }]) => (media ? [value, media] : [value])),
      given: given.get(name),
      fallback: chooseValue(axis, [], () => false).value,
      attribute: attributeNames(axis.attribute),
    })),
  };
}
