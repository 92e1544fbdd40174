import { readAttributeValues } from '../../choice/attributes.js';
import { readAxesInput } from '../../choice/axes.js';
import { asNamedThemes, OPTION_NAMES, type ThemeChoiceOptions } from '../../choice/options.js';
import type { ThemeSet } from '../../choice/theme-set.js';
import { onlyTexts } from '../../core/entries.js';
import { axesOf } from '../../features/axes/read.js';
import { inheritOptions, type ProviderOptions } from '../../style/options.js';
import { namedTheme, readThemes } from '../../themes/named-themes.js';
import type { Theme } from '../../themes/theme.js';

/** The options that a provider has in common with `ThemeChoice`, as either takes them. */
export type ChoiceOptions = Pick<ThemeChoiceOptions, 'themes'> &
  Pick<ProviderOptions, Exclude<keyof ThemeChoiceOptions, 'themes'> | 'darkClass'>;

/** Entries become an object, unless that would put the names that are numbers in another order. */
function groupOf(entries: unknown[][]): object {
  const object = Object.fromEntries(entries);
  return Object.keys(object).every((name, index) => name === entries[index]![0]) ? object : entries;
}

/** Strips named themes of their tokens, which a `ThemeChoice` does not need. */
function withoutTokens(themeSet: ThemeSet<Theme>): object {
  const themes = [...themeSet.themes.keys()].map((name) => {
    const { scheme, themeColor } = namedTheme(themeSet, name);
    return [name, { config: onlyTexts({ colorScheme: scheme, browserThemeColor: themeColor }) }];
  });
  const axes = [...axesOf(themeSet)[0]].map(([name, axis]) => {
    const values = [...axis.values].map(([value, { media }]) => [value, onlyTexts({ media })]);
    return [
      name,
      {
        ...onlyTexts({ default: axis.default, attribute: axis.attribute }),
        values: groupOf(values),
      },
    ];
  });
  return {
    themes: groupOf(themes),
    ...(Object.keys(themeSet.systemThemes).length && { systemThemes: themeSet.systemThemes }),
    ...(axes.length && { axes: groupOf(axes) }),
  };
}

/** Turns a provider's options into those of a `ThemeChoice`, as JSON. */
export function choiceOptionsOf(
  options: ChoiceOptions,
  themeSet = options.themes ? readThemes(asNamedThemes(options.themes), () => {}) : undefined,
): ThemeChoiceOptions {
  const { darkSelector } = inheritOptions(options);
  const given = Object.fromEntries(OPTION_NAMES.map((name) => [name, options[name]]));
  const axes = [...readAxesInput(options.axes)].filter(([, value]) => value);
  const texts = readAttributeValues(options.attributeValues);
  return {
    ...onlyTexts({ ...given, darkSelector, themes: undefined }),
    ...(texts.size && { attributeValues: Object.fromEntries(texts) }),
    ...(themeSet && { themes: withoutTokens(themeSet) }),
    ...(axes.length && { axes: Object.fromEntries(axes) }),
  };
}
