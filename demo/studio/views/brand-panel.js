import { BRAND_SCHEMA, presetOf, setTokens, showBrand } from '../model/project.js';
import { byId, link, listOf, on, show } from './dom.js';

export function mountBrand(history) {
  const editor = Object.assign(byId('brand'), { schema: BRAND_SCHEMA });
  on('brand', 'input', () => history.change(showBrand({ brand: editor.value }), 'brand'));
  on('brand', 'change', () => history.endGesture());

  function noteFor({ id, source, label, edited }, library) {
    if (source !== library) return `The preview shows ${label}. A change here shows your brand.`;
    const reset = link('Reset them', () => history.change(setTokens(id)));
    return edited.length ? ['Your edits of ', listOf(edited), ' outrank the brand. ', reset] : '';
  }

  return ({ library, brand, theme }) => {
    Object.assign(editor, { preset: presetOf(library), value: brand });
    show('brand-note', noteFor(theme, library));
  };
}
