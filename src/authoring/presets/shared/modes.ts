import type { Scheme } from '../../../core/scheme.js';
import type { PresetInputs } from './preset.js';

/**
 * Keeps the brand in a part of the page that has a mode of its own, such as a dark navbar, where
 * the library would set its stock colours again. Both themes get both values of each token, as
 * `name-in-light` and `name-in-dark`, so that the CSS stays the same for every brand.
 */
export function withModes(
  inputs: PresetInputs,
  selectors: Partial<Record<Scheme, string>>,
  names = Object.keys(inputs.themes.light),
): PresetInputs {
  const { light, dark } = inputs.themes;
  let css = '';
  for (const scheme of ['light', 'dark'] as const) {
    if (!selectors[scheme]) continue;
    css += `${selectors[scheme]} {`;
    for (const name of names) {
      const copy = `${name}-in-${scheme}`;
      light[copy] = dark[copy] = inputs.themes[scheme][name]!;
      css += ` --${name}: var(--${copy});`;
    }
    css += ' }\n';
  }
  return { ...inputs, css: css + (inputs.css ?? '') };
}
