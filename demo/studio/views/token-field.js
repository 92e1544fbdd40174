import { FIELDS } from '../model/fields.js';
import { toHex } from '../model/to-hex.js';
import { element, setText } from './dom.js';
import { tokenCode } from './wording.js';

export const fieldId = (name) => `token-${name}`;

/** A token's text box, with a picker or a slider where one fits, and its error. */
export function createTokenField(name, studio) {
  const { label = '', property } = FIELDS.get(name) ?? {};
  const isColor = property === 'color';
  const id = fieldId(name);
  const error = element('div', { id: `error-${name}`, class: 'error', role: 'alert' });
  const text = element('input', {
    id,
    class: 'text',
    placeholder: 'not set',
    list: isColor ? 'color-suggestions' : 'other-suggestions',
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    'aria-describedby': error.id,
    // Half-typed values are expected, so a new error waits until the box is left or Enter is pressed.
    input: () => set(text.value, error.textContent !== ''),
    change: () => set(text.value, true),
  });
  const picker = element('input', {
    type: 'color',
    'aria-label': `Pick ${label || name}`,
    input: () => set(picker.value, true),
  });
  const slider =
    property === 'border-radius' &&
    element('input', {
      type: 'range',
      max: 24,
      'aria-label': `${label} in pixels`,
      input: () => set(`${slider.value}px`, true),
    });
  const node = element(
    'div',
    { class: isColor || slider ? 'field' : 'field wide' },
    element('label', { for: id }, label, ' ', tokenCode(name)),
    element('div', { class: 'field-inputs' }, picker, slider, text),
    error,
  );

  function showError(message) {
    setText(error, message && `${message}. The last good value stays.`);
    text.setAttribute('aria-invalid', message !== '');
  }

  async function set(value, reportsError) {
    try {
      await studio.setTokens([[name, value]]);
    } catch (problem) {
      if (reportsError) showError(problem.message);
    }
  }

  function update() {
    const resolved = studio.resolved.get(name) ?? '';
    if (document.activeElement !== text) text.value = studio.theme.tokens.get(name) ?? '';
    picker.hidden = !isColor && (Boolean(property) || !CSS.supports('color', resolved));
    picker.classList.toggle('unset', !resolved);
    if (!picker.hidden) picker.value = toHex(resolved || '#ffffff');
    if (slider) slider.value = (parseFloat(resolved) || 0) * (resolved.endsWith('em') ? 16 : 1);
    showError('');
  }
  return { node, update };
}
