import { html } from 'lit';
import SAMPLE_THEMES from '../data/sample-themes.json';
import SAMPLE_TOKENS from '../data/sample.tokens.json';
import { readFiles } from '../import/read-file.js';
import { FIELDS } from '../model/fields.js';
import { byId, count, link, listOf, on, sentence, show, tokenCode } from './dom.js';

const MISSING_TOKEN_ADVICE = 'If it is in another file, choose them all with their resolver.';

/** The warnings that an option cures: the button's label, and the option. */
const CURES = {
  'ambiguous-unit': ['Give them units', { units: 'infer' }],
  'taken-for-themes': ['Read them as one theme', { kind: 'tokens' }],
  'taken-for-tokens': ['Read them as themes', { kind: 'themes' }],
};

function themeReport({ label, tokens, links }) {
  const lacking = [...FIELDS.keys()].filter((name) => !tokens.has(name));
  const match = ([name, source]) => [tokenCode(source), ' as ', tokenCode(name)];
  return html`<p class="note">
    <strong>${label}</strong> has ${count(tokens.size - links.length, 'token')}.
    ${links.length ? ['Matched by name: ', listOf(links, match), '.'] : ''}
    ${lacking.length ? ['No value for ', listOf(lacking), '.'] : ''}
  </p>`;
}

export function mountImport(history) {
  let reported;

  async function open(files, options = {}) {
    byId('import-tab').click();
    for (const id of ['import-error', 'import-report']) show(id, '');
    try {
      const {
        summary,
        source,
        themes = [],
        warnings = [],
        update,
      } = await readFiles(files, history.state, options);
      const warning = ({ code, message }) => {
        const [label, cure] = CURES[code] ?? [];
        function again() {
          // The button is about to go.
          byId('import-tab').focus();
          open(files, { ...options, ...cure, source });
        }
        return html`<p class="warning">${sentence(message)}${label && link(label, again)}</p>`;
      };
      history.change(update);
      reported = history.state.imported;
      const success = html`<p class="success">${summary}</p>`;
      show('import-report', [success, warnings.map(warning), themes.map(themeReport)]);
    } catch ({ code, message }) {
      const name = files.length > 1 ? 'The selection' : files[0].name;
      const advice = code === 'missing-token' ? MISSING_TOKEN_ADVICE : '';
      show('import-error', `${name} was not imported. ${sentence(message)}${advice}`);
    }
  }

  const openText = (text, name = 'Pasted text') => open([new File([text], name)]);
  on('import-pasted', 'click', () => openText(byId('import-text').value));
  on('sample-themes', 'click', () => openText(JSON.stringify(SAMPLE_THEMES), 'lagoon.json'));
  on('sample-tokens', 'click', () => openText(JSON.stringify(SAMPLE_TOKENS), 'plum.tokens.json'));
  on('drop-zone', 'change', ({ target }) => {
    if (target.files.length) open([...target.files]);
    // This lets the same file be chosen again once it is corrected.
    target.value = '';
  });
  addEventListener('paste', (event) => {
    const text = event.clipboardData.getData('text');
    if (!event.composedPath()[0].matches?.('input, textarea') && /[{[]|--/.test(text))
      openText(text);
  });
  // The whole page takes drops: a near miss would open the file in place of the studio.
  for (const type of ['dragover', 'dragleave', 'drop']) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes('Files')) return;
      event.preventDefault();
      byId('drop-zone').classList.toggle('active', type === 'dragover');
      if (type === 'drop') open([...event.dataTransfer.files]);
    });
  }

  // The report goes when its import is undone.
  return ({ imported }) => imported === reported || show('import-report', '');
}
