import { FIELDS } from '../model/fields.js';
import { referencesIn, unusedTokens } from '../model/usage.js';
import { byId, element } from './dom.js';
import { createTokenField } from './token-field.js';
import { count, listOf } from './wording.js';

const MAX_SUGGESTIONS = 500;

/** The preview's own tokens, then any others that the stylesheet asks for, bar derived ones. */
function fieldNames({ css, theme, resolved }) {
  const asked = [...referencesIn(css).keys()].filter(
    (name) => theme.tokens.has(name) || !resolved.has(name),
  );
  return new Set([...FIELDS.keys(), ...asked]);
}

function explainUnused(unused) {
  if (!unused.length) return '';
  return element(
    'p',
    { class: 'note' },
    `The stylesheet does not use ${count(unused.length, 'token')} of this theme: `,
    listOf(unused),
    '. To use one, type ',
    element('code', {}, `var(--${unused[0]})`),
    ' in a box above or in the stylesheet.',
  );
}

function suggest(unused, resolved) {
  const groups = Map.groupBy(unused, (name) =>
    CSS.supports('color', resolved.get(name)) ? 'color' : 'other',
  );
  for (const kind of ['color', 'other']) {
    const names = groups.get(kind)?.slice(0, MAX_SUGGESTIONS) ?? [];
    byId(`${kind}-suggestions`).replaceChildren(
      ...names.map((name) => new Option(resolved.get(name), `var(--${name})`)),
    );
  }
}

export function mountTokens(studio) {
  const fields = new Map();
  byId('reset-theme').addEventListener('click', () => studio.resetTheme());

  studio.subscribe(() => {
    const names = fieldNames(studio);
    for (const [name, { node }] of fields) {
      if (names.has(name) || node.matches(':focus-within')) continue;
      node.remove();
      fields.delete(name);
    }
    for (const name of names) {
      if (!fields.has(name)) {
        fields.set(name, createTokenField(name, studio));
        byId('token-fields').append(fields.get(name).node);
      }
      fields.get(name).update();
    }
    const unused = unusedTokens(studio.css, studio.theme.tokens);
    byId('unused-tokens').replaceChildren(explainUnused(unused));
    suggest(unused, studio.resolved);
  });
}
