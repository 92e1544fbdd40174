import { html } from 'lit';
import { copyText } from '../../site/clipboard.js';
import { commandFor, FILES } from '../export/files.js';
import { OWN } from '../model/project.js';
import { byId, link, listOf, on, show } from './dom.js';
import { highlighted } from './highlight.js';

const script = html`<a href="../dist/theme-provider.full.min.js" download>the script</a>`;
const HINTS = {
  'theme.css': 'Link this file after any library’s own CSS. It needs no script.',
  'themes.json': html`Give this file to a provider as <code>themes-src</code>.`,
  'page.html': html`Save ${script} beside this file.`,
};

export function mountExport(_, draw) {
  const format = byId('format');
  let textOf;

  function download(name) {
    const href = URL.createObjectURL(new Blob([textOf(name)]));
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  for (const id of ['export-text', 'command'])
    on(`copy-${id}`, 'click', async () => show('copy-status', await copyText(byId(id), 'Copied.')));
  on('format', 'change', draw);
  on('download', 'click', () => download(format.value));

  return (project, checked) => {
    if (byId('export-panel').hidden) return;
    textOf = (name) => FILES[name](project, checked);
    // A library's screen needs files that a page of the studio cannot bring along.
    format.querySelector('[value="page.html"]').disabled = project.library !== OWN;
    if (format.selectedOptions[0].disabled) format.selectedIndex = 0;
    const { command, reads } = commandFor(project, checked);
    const from = reads.length
      ? [' from ', listOf(reads, (name) => link(name, () => download(name)))]
      : '';
    show('export-hint', [HINTS[format.value], ' Import it here to go on with your work.']);
    try {
      show('export-text', highlighted(textOf(format.value)));
    } catch ({ message }) {
      show('export-text', highlighted(`This cannot be exported. ${message}.`));
    }
    show('command-hint', ['This command makes the same CSS', from, ':']);
    show('copy-status', '');
    show('command', highlighted(command));
  };
}
