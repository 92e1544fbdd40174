import { readFile } from '../import/read-file.js';
import { fetchData } from '../model/fetch-data.js';
import { byId } from './dom.js';
import { importReport } from './import-report.js';

export function mountImport(studio) {
  const input = byId('import-file');
  const zone = byId('drop-zone');

  async function open(name, contents) {
    byId('import-error').replaceChildren();
    byId('import-report').replaceChildren();
    try {
      const imported = await readFile(new File([await contents], name));
      const report = importReport(name, imported, studio);
      await studio.add(imported.results.map(({ theme }) => theme));
      byId('import-report').replaceChildren(...report);
    } catch (error) {
      const advice =
        error.code === 'missing-token' ? ' If it is in another file, merge the files first.' : '';
      byId('import-error').textContent =
        `${name} was not imported. ${error.message}.${advice} The theme in use stays.`;
    }
  }

  input.addEventListener('change', () => {
    const [file] = input.files;
    if (file) open(file.name, file);
    // Lets the same file be chosen again once it is corrected.
    input.value = '';
  });

  for (const button of document.querySelectorAll('[data-sample]')) {
    const { sample } = button.dataset;
    button.addEventListener('click', () => open(sample, fetchData(sample)));
  }

  // The whole page takes drops: a near miss would open the file in place of the studio.
  document.addEventListener('dragover', (event) => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    zone.classList.add('active');
  });
  document.addEventListener('dragleave', () => zone.classList.remove('active'));
  document.addEventListener('drop', (event) => {
    const [file] = event.dataTransfer.files;
    zone.classList.remove('active');
    if (!file) return;
    event.preventDefault();
    byId('import-tab').click();
    open(file.name, file);
  });
}
