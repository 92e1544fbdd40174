import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { fieldOf, FIELDS, readValue } from '../model/fields.js';
import { editTokens, OWN, projectOf, setTokens } from '../model/project.js';
import { toHex } from '../model/to-hex.js';
import { byId, count, enable, on, sentence, show, tokenCode } from './dom.js';

const MAX_FIELDS = 60;

export function mountTokens(history, draw) {
  /** The text that is unfinished or was refused, by its token. Another theme or an edit drops it. */
  const drafts = new Map();
  let shownTheme;

  /** A token's text box, with a picker for a colour. Text counts once it is finished. */
  function tokenField(name, theme, checked) {
    const resolved = checked.resolved.get(name) ?? '';
    const { label = '', property } = fieldOf(name, resolved);
    const { text = theme.tokens.get(name) ?? '', error = '' } = drafts.get(name) ?? {};

    function finish({ target: { value } }) {
      if (!drafts.delete(name)) return;
      try {
        history.change(editTokens([[name, readValue(name, value, theme, checked)]]));
      } catch ({ message }) {
        drafts.set(name, { text: value, error: `${sentence(message)}The last good value stays.` });
        draw();
      }
    }

    function onKey(event) {
      if (event.key === 'Enter' && !event.isComposing) finish(event);
      if (event.key === 'Escape' && drafts.delete(name)) draw();
    }

    const picker = () =>
      html`<input
        type="color"
        class=${resolved ? '' : 'unset'}
        aria-label="Pick ${label || name}"
        .value=${live(toHex(resolved || '#ffffff'))}
        @input=${({ target }) => history.change(editTokens([[name, target.value]]), `--${name}`)}
      />`;
    return html`<div class="field">
      <label for="token-${name}">${label} ${tokenCode(name)}</label>
      <div class="field-inputs">
        ${property === 'color' ? picker() : ''}
        <input
          id="token-${name}"
          class="text"
          placeholder="not set"
          aria-describedby="error-${name}"
          aria-invalid=${error !== ''}
          .value=${live(text)}
          @input=${({ target }) => drafts.set(name, { text: target.value, error })}
          @change=${finish}
          @keydown=${onKey}
        />
      </div>
      <div id="error-${name}" class="error" role="alert">${error}</div>
    </div>`;
  }

  on('token-fields', 'change', () => history.endGesture());
  on('find', 'input', draw);
  on('reset-theme', 'click', () => history.change(setTokens(projectOf(history.state).theme.id)));

  return ({ theme, library }, checked) => {
    if (theme !== shownTheme) drafts.clear();
    shownTheme = theme;
    if (byId('tokens-panel').hidden) return;
    // A variant follows its colour, and so has no field.
    const asked = checked.asked.filter(
      (name) => theme.tokens.has(name) || !checked.resolved.has(name),
    );
    const first = new Set([...(library === OWN ? FIELDS : theme.tokens).keys(), ...asked]);
    const word = byId('find').value.trim().toLowerCase().replace(/^--/, '');
    const found = [...new Set([...first, ...theme.tokens.keys(), ...theme.edited])].filter((name) =>
      `${name} ${FIELDS.get(name)?.label ?? ''}`.toLowerCase().includes(word),
    );
    const shown = found.filter((name) => word || first.has(name)).slice(0, MAX_FIELDS);
    const rest = found.filter((name) => !shown.includes(name));
    const more = [
      'Search for ',
      count(rest.length, 'more token'),
      ', such as ',
      tokenCode(rest[0]),
    ];
    show(
      'token-fields',
      repeat(shown, String, (name) => tokenField(name, theme, checked)),
    );
    show('more-tokens', rest.length ? [more, '.'] : found.length ? '' : 'No token has that name.');
    byId('token-fields').classList.toggle('long-names', library !== OWN);
    enable('reset-theme', theme.edited.length);
  };
}
