import { attributeNames, classesFor, readAttributeValues } from '../../../choice/attributes.js';
import { SYSTEM, systemTheme } from '../../../choice/theme-set.js';
import { onePer } from '../../../core/cache.js';
import { classSelector } from '../../../core/prefix/selector.js';
import { SCHEMES } from '../../../core/scheme.js';
import { quote } from '../../../core/syntax/characters.js';
import { overrideOf } from '../../../features/native/modes.js';
import { modeMark } from '../../../features/native/style.js';
import { inheritOptions } from '../../../style/options.js';
import type { Inputs } from '../../../style/state.js';
import { nearest } from '../conditions.js';
import type { Provider } from '../provider.js';
import type { Ask } from '../visits.js';

/*
 * A library turns dark by its `schemeAttribute`, and no script may be there to write that. Tokens
 * that followed the system would then be dark on light surfaces, so they follow the attribute.
 */

/** The selectors for the attribute's light and dark values, if the provider follows it. */
const schemeSelectorsOf = onePer(({ options, outer }: Provider): string[] | undefined => {
  const [attribute] = attributeNames(options.schemeAttribute);
  if (!options.selector || !attribute || outer || inheritOptions(options).darkSelector) return;
  const texts = readAttributeValues(options.attributeValues);
  return SCHEMES.map((scheme) => {
    if (attribute === 'class') return classesFor(scheme, texts).map(classSelector).join('');
    const text = texts.get(scheme) ?? scheme;
    return text && `[${classSelector(attribute).slice(1)}=${quote(text)}]`;
  });
});

/** Such CSS is dark on a dark system while the attribute is absent, as Pico is. */
const followsSystem = onePer(({ sheet }: Provider) => /prefers-color-scheme/i.test(sheet.text));

/** Has the attribute alone choose between the light and the dark theme. */
export function followSchemeAttribute(inputs: Inputs, provider: Provider, ask: Ask): void {
  const [light, dark] = schemeSelectorsOf(provider) ?? [];
  if (!dark) return;
  const { themeSet, stored, systemScheme, own, options } = inputs;
  const has = (darkSelector: string, other?: string): boolean =>
    ask({ about: 'selector', darkSelector, other, provider }, SCHEMES) === 'dark';
  const pair: unknown[] = SCHEMES.map((scheme) => systemTheme(themeSet, () => scheme));
  const byAttribute = <Name>(name: Name): Name | string =>
    name && pair.includes(name) ? SYSTEM : name;
  // The attribute stays as it is on paper, unless a script changes it.
  options.printTheme ??= 'current';
  inputs.own = { ...own, forcedTheme: byAttribute(own.forcedTheme) };
  inputs.theme = byAttribute(inputs.theme);
  inputs.defaultTheme = byAttribute(inputs.defaultTheme);
  inputs.stored = () => byAttribute(stored());
  inputs.systemScheme = () => {
    if (has(dark, light)) return 'dark';
    return light && followsSystem(provider) && !has(light, dark) ? systemScheme() : 'light';
  };
}

/**
 * Returns the selector for each mark of a `native` stylesheet's modes. Its own light and dark rules
 * have to see the attribute wherever the tokens do, which is also around an isolated root.
 */
export function schemeMarks(provider: Provider, modes: Iterable<string> = []): Map<string, string> {
  const selectors = schemeSelectorsOf(provider) ?? [];
  const unquoted = (selector: string): string => selector.replace(/["']/g, '');
  const marks = new Map<string, string>();
  for (const mode of modes) {
    const index = selectors.findIndex((each) => unquoted(each) === unquoted(mode));
    const isAnyValue = selectors.some((each) => each && overrideOf(each) === mode);
    if (index >= 0) marks.set(modeMark(mode), nearest(mode, selectors[1 - index]));
    else if (isAnyValue) marks.set(modeMark(mode), nearest(mode));
  }
  return marks;
}
