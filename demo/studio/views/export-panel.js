import { htmlSnippet } from '../export/html-snippet.js';
import { themesJson } from '../export/themes-file.js';
import { byId, element } from './dom.js';
import { showCode } from './highlight.js';
import { drawWhenOpen } from './tabs.js';

export function mountExport(studio, { markup, layout }) {
  const status = byId('export-status');
  const view = byId('export-text');
  const format = () => byId('export-format').querySelector(':checked').value;

  function currentFile() {
    const { theme, themes, css } = studio;
    const stem = theme.name.replace(/[^\p{L}\p{N}-]+/gu, '-');
    if (format() === 'html') return [`${stem}.html`, htmlSnippet({ theme, css, layout, markup })];
    if (format() === 'json') return [`${stem}.json`, themesJson([theme])];
    return ['themes.json', themesJson([...themes.values()])];
  }

  function draw() {
    showCode(view, currentFile()[1]);
    byId('html-hint').hidden = format() !== 'html';
    byId('json-hint').hidden = format() === 'html';
    status.textContent = '';
  }

  drawWhenOpen('export', studio, draw);
  byId('export-format').addEventListener('change', draw);

  let downloadUrl = '';
  byId('download').addEventListener('click', () => {
    const [name, text] = currentFile();
    URL.revokeObjectURL(downloadUrl);
    downloadUrl = URL.createObjectURL(new Blob([text]));
    element('a', { href: downloadUrl, download: name }).click();
    status.textContent = `Downloading ${name}`;
  });

  byId('copy').addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(currentFile()[1]);
      status.textContent = 'Copied';
    } catch {
      getSelection().selectAllChildren(view);
      status.textContent = 'The browser refused. The text is selected for you to copy.';
    }
  });
}
