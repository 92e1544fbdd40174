import { readThemeSet } from '../../choice/theme-set.js';
import { entriesOf } from '../../core/entries.js';
import { flattenTokens } from '../../core/tokens/flatten.js';
import type { ThemeDefinition } from '../../themes/theme.js';
import { shownPath, type Problem } from '../problems.js';
import type { ThemeFile } from './theme-files.js';

/** The one theme of a file that has only tokens, and no name for them. */
function loneThemeOf(themes: unknown): unknown {
  const all = readThemeSet(themes, (theme) => Object(theme)).themes;
  return all.size === 1 ? all.get('default') : undefined;
}

/** Lays one theme over another, as they are written. */
function mergeDefinitions(...themes: unknown[]): ThemeDefinition {
  const merged: ThemeDefinition = {};
  for (const theme of themes) {
    const fields = Object.fromEntries(entriesOf(theme ?? {}, 'A theme'));
    const { vars, config, extends: parent, fonts, preloadImages, ...tokens } = fields;
    const flat = [merged.vars, vars ?? tokens].flatMap((each) => [
      ...flattenTokens(each, () => {}),
    ]);
    Object.assign(merged, {
      vars: new Map(flat),
      config: { ...merged.config, ...Object(config) },
      extends: parent ?? merged.extends,
      fonts: { ...merged.fonts, ...Object(fonts) },
      preloadImages,
    });
  }
  return merged;
}

const namesIn = (theme: unknown): string[] => [
  ...flattenTokens(mergeDefinitions(theme).vars, () => {}).keys(),
];

/** `renderTheme` takes one set of themes. A file of one theme's tokens goes into all of the others. */
export function mergeThemes(sources: unknown[]): unknown {
  if (sources.length < 2) return sources[0];
  const themes = new Map<string, ThemeDefinition>();
  const [systemThemes, axes] = [{}, {}];
  let shared: unknown;
  for (const source of sources) {
    const own = readThemeSet(source, (theme) => Object(theme));
    Object.assign(systemThemes, own.systemThemes);
    Object.assign(axes, ...(own.axes ?? []));
    const lone = loneThemeOf(source);
    if (lone) shared = mergeDefinitions(shared, lone);
    for (const name of lone ? themes.keys() : own.themes.keys())
      themes.set(name, mergeDefinitions(themes.get(name) ?? shared, lone || own.themes.get(name)));
  }
  // Tokens with some overrides for the dark make a pair, as `:root` and `.dark` do in a stylesheet.
  const dark = themes.size === 1 && themes.get('dark');
  if (dark && shared && namesIn(dark).length === namesIn(shared).length)
    themes.set('light', mergeDefinitions(shared));
  return {
    themes: themes.size || !shared ? themes : { default: shared },
    systemThemes,
    ...(Object.keys(axes).length && { axes }),
  };
}

/** Files with the same tokens were most likely meant as a theme each, and not as layers. */
export function replacedFiles(files: ThemeFile[]): Problem[] {
  const layers = files.map(({ themes, sources }) => ({
    file: sources[0]!.url,
    names: new Set(namesIn(loneThemeOf(themes))),
  }));
  return layers.flatMap(({ file, names }, index): Problem[] => {
    const later = layers
      .slice(index + 1)
      .find((other) => names.size && [...names].every((name) => other.names.has(name)));
    if (!later) return [];
    const message = `${shownPath(later.file)} replaces every token of this file. If each is a theme, put them into one file as { "themes": … }, or give one file to each call`;
    return [{ file, severity: 'warning', code: 'replaced-file', message }];
  });
}
