import type { Plugin, Root } from 'postcss';
import { formatColor } from '../../authoring/colors/color.js';
import { quote } from '../../core/syntax/characters.js';
import type { Colors } from '../../plugins/palette/colors.js';
import { declarePalettes, insertAt } from './custom-properties.js';
import { checkVersion, readOptions, type ThemifyOptions } from './options.js';

function sassMap<Value>(map: Map<string, Value>, format: (value: Value) => string): string {
  const entries = [...map].map(([key, value]) => `${quote(key)}: ${format(value)}`);
  return `(${entries.join(', ')})`;
}

const sassPalette = (colors: Colors): string =>
  sassMap(colors, (group) => sassMap(group, formatColor));

/** In plain CSS, a Sass variable would take the next rule down with it. */
function isSass({ source }: Root): boolean {
  const { file = '', css = '' } = source?.input ?? {};
  return /\.scss($|\?)/.test(file) || (!file.endsWith('.css') && css.includes('$palette'));
}

/** A PostCSS plugin to run before Sass. It adds the custom properties and the `$palette` map. */
export function initThemify(options: ThemifyOptions): Plugin {
  const settings = readOptions('initThemify', options);
  return {
    postcssPlugin: 'init-themify',
    prepare: checkVersion,
    Once(root, helpers) {
      if (settings.createVars) declarePalettes(root, settings, helpers);
      if (!isSass(root)) return;
      const value = sassPalette(settings.colors);
      insertAt(root, root.first, [helpers.decl({ prop: '$palette', value })]);
    },
  };
}
initThemify.postcss = true as const;
