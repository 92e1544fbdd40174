import { brandThemes } from '../model/brand-themes.js';
import { toHex } from '../model/to-hex.js';
import { byId, setText } from './dom.js';

function outcome({ scheme, tokens }, brand) {
  const accent = tokens.get('accent');
  const [title, change] = scheme === 'light' ? ['Light', 'darkened'] : ['Dark', 'lightened'];
  return `${title}: ${accent === brand ? 'kept exactly' : `${change} to ${accent} for contrast`}.`;
}

export function mountBrand(studio) {
  const [picker, text, highContrast] = ['picker', 'color', 'contrast'].map((name) =>
    byId(`brand-${name}`),
  );

  function showError(message) {
    setText(byId('brand-error'), message);
    text.setAttribute('aria-invalid', message !== '');
  }

  async function apply(reportsError) {
    const written = text.value.trim() || picker.value;
    // Brand guides and design tools often show hex without its `#`.
    const brand = written.replace(/^[\da-f]{6}$/i, '#$&');
    try {
      const contrast = highContrast.checked ? 'high' : 'normal';
      const themes = brandThemes({ brand, contrast }, studio.resolved);
      picker.value = toHex(brand);
      showError('');
      setText(byId('brand-status'), themes.map((theme) => outcome(theme, picker.value)).join(' '));
      await studio.add(
        themes,
        themes.find(({ scheme }) => scheme === studio.theme.scheme),
      );
    } catch (error) {
      if (reportsError)
        showError(`${error.message.replace(/^brand: /, '')}. The theme in use stays.`);
    }
  }

  picker.addEventListener('input', () => {
    text.value = picker.value;
    apply(true);
  });
  // Half-typed colours are expected, so an error waits until the box is left or Enter is pressed.
  text.addEventListener('input', () => text.value.trim() && apply(false));
  text.addEventListener('change', () => (text.value.trim() ? apply(true) : showError('')));
  highContrast.addEventListener('change', () => apply(true));
}
