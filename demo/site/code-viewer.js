import { copyText } from './clipboard.js';
import { element } from './element.js';
import { addressOf } from './pages.js';
import { linesOf } from './syntax.js';

const colored = ([text, kind]) => (kind ? element('span', { className: kind }, text) : text);
const line = (pieces) => element('span', { className: 'line' }, ...pieces.map(colored));

async function read(path) {
  const response = await fetch(addressOf(path));
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
  return response.text();
}

/** A section that shows one of these files at a time, as the server has it. */
export function codeViewer(paths) {
  const code = element('div', { className: 'code', role: 'group', tabIndex: 0 });
  const status = element('p', { role: 'status' });
  const copyButton = element('button', { className: 'site-button', onclick: copy }, 'Copy');
  const buttons = paths.map((path) =>
    element('button', { value: path, onclick: () => show(path) }, path.split('/').at(-1)),
  );
  let chosen;

  async function show(path) {
    chosen = path;
    for (const button of buttons) button.ariaPressed = button.value === path;
    let text = '';
    let problem = '';
    try {
      text = await read(path);
    } catch ({ message }) {
      problem = `demo/${path} could not be read. ${message}`;
    }
    if (path !== chosen) return;
    code.replaceChildren(...linesOf(text).map(line));
    Object.assign(code, { ariaLabel: `demo/${path}`, scrollTop: 0 });
    copyButton.disabled = !text;
    status.textContent = problem;
  }

  async function copy() {
    status.textContent = await copyText(code, `Copied ${chosen.split('/').at(-1)}.`);
  }

  show(paths[0]);
  return element(
    'section',
    { className: 'source', ariaLabel: 'The code' },
    element('header', {}, element('h2', {}, 'The code'), status, copyButton),
    element('div', { className: 'files', role: 'group', ariaLabel: 'File' }, ...buttons),
    code,
  );
}
