import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { styleMap } from 'lit/directives/style-map.js';
import { onePer } from '../../../src/core/cache.js';
import { resolve } from '../model/check.js';
import { on, show } from './dom.js';

const resolvedOf = onePer((theme) => resolve(theme).resolved);

function card(theme, { library, brand, theme: selected }) {
  const tokens = resolvedOf(theme);
  const style = styleMap({
    colorScheme: theme.scheme ?? 'light',
    backgroundColor: tokens.get('background'),
    color: tokens.get('foreground'),
    fontFamily: tokens.get('font'),
    '--swatch': tokens.get('primary') ?? (theme.source === library ? brand.brand : null),
    '--swatch-radius': tokens.get('radius'),
  });
  const isChecked = live(theme === selected);
  return html`<label class="theme-card" title=${theme.label}>
    <input
      class="unseen"
      type="radio"
      name="theme"
      autocomplete="off"
      value=${theme.id}
      .checked=${isChecked}
    />
    <span class="swatch" style=${style}><span>${theme.label}</span></span>
    <small ?hidden=${!theme.edited.length}>edited</small>
  </label>`;
}

export function mountThemeList(history) {
  on('themes', 'change', ({ target }) => history.change(() => ({ selected: target.value })));
  return (project) => {
    const cards = project.themes.map((theme) => card(theme, project));
    show('themes', cards);
  };
}
