import { readFiles } from '../import/read-file.js';
import { fetchData } from '../model/fetch-data.js';
import { byId } from './dom.js';
import { importReport } from './import-report.js';
import { mountWarnings } from './import-warnings.js';

const MISSING_TOKEN_ADVICE =
  'If it is in another file, choose them all with their resolver, or merge the files first.';

export function mountImport(studio) {
  const zone = byId('drop-zone');
  const setWarnings = mountWarnings(studio);

  async function open(name, files, options = {}) {
    byId('import-error').replaceChildren();
    byId('import-report').replaceChildren();
    try {
      const imported = await readFiles(await files, options);
      const report = importReport(imported, studio);
      setWarnings(imported, (more) => open(name, files, { ...options, ...more }));
      await studio.add(imported.results.map(({ theme }) => theme));
      byId('import-report').replaceChildren(...report);
    } catch (error) {
      const advice = error.code === 'missing-token' ? ` ${MISSING_TOKEN_ADVICE}` : '';
      byId('import-error').textContent =
        `${name} was not imported. ${error.message}.${advice} The theme in use stays.`;
    }
  }

  const openChosen = (files) => open(files.length > 1 ? 'The selection' : files[0].name, files);

  for (const input of [byId('import-file'), byId('import-folder')]) {
    input.addEventListener('change', () => {
      if (input.files.length) openChosen([...input.files]);
      // Lets the same file be chosen again once it is corrected.
      input.value = '';
    });
  }

  for (const button of document.querySelectorAll('[data-sample]')) {
    const { sample } = button.dataset;
    const files = async () => [new File([await fetchData(sample)], sample)];
    button.addEventListener('click', () => open(sample, files()));
  }

  function openText(text) {
    byId('import-tab').click();
    open('The pasted text', [new File([text], 'Pasted')]);
  }

  byId('import-pasted').addEventListener('click', () => openText(byId('import-text').value));
  document.addEventListener('paste', ({ target, clipboardData }) => {
    const text = clipboardData.getData('text');
    if (!target.closest?.('input, textarea') && /[{[]|--/.test(text)) openText(text);
  });

  // The whole page takes drops: a near miss would open the file in place of the studio.
  document.addEventListener('dragover', (event) => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    zone.classList.add('active');
  });
  document.addEventListener('dragleave', () => zone.classList.remove('active'));
  document.addEventListener('drop', (event) => {
    const files = [...event.dataTransfer.files];
    zone.classList.remove('active');
    if (!files.length) return;
    event.preventDefault();
    byId('import-tab').click();
    openChosen(files);
  });
}
