import { neededTokens } from '../model/usage.js';
import { byId, element } from './dom.js';

const SWATCH_TOKENS = ['background', 'foreground', 'accent', 'radius', 'font'];
const SWATCH_CSS = `
  :host { background: var(--background); color: var(--foreground); font-family: var(--font); }
  i { background: var(--accent); border-radius: calc(var(--radius) / 2); }
`;

/** Each card is a provider of its own. */
function createCard(name, studio) {
  const radio = element('input', {
    class: 'unseen',
    type: 'radio',
    name: 'theme',
    value: name,
    change: () => studio.select(name),
  });
  const label = element('span');
  const edited = element('small', {}, 'edited');
  const swatch = element('theme-provider', { css: SWATCH_CSS }, element('i'), label);
  const node = element('label', { class: 'theme-card' }, radio, swatch, edited);
  let shown;

  function update(theme) {
    radio.checked = theme === studio.theme;
    if (theme === shown) return;
    shown = theme;
    node.title = label.textContent = theme.label;
    edited.hidden = !studio.isEdited(theme);
    swatch.theme = neededTokens(SWATCH_TOKENS, theme.tokens);
  }
  return { node, update };
}

export function mountThemeList(studio) {
  const cards = new Map();
  studio.subscribe(() => {
    for (const [name, theme] of studio.themes) {
      if (!cards.has(name)) {
        cards.set(name, createCard(name, studio));
        byId('themes').append(cards.get(name).node);
      }
      cards.get(name).update(theme);
    }
  });
}
