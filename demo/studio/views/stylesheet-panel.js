import { byId, element } from './dom.js';
import { showCode } from './highlight.js';

export function mountStylesheet(studio) {
  const editor = byId('stylesheet');
  const colored = byId('stylesheet-colors');
  const error = byId('stylesheet-error');

  function goTo({ line, column }) {
    const linesBefore = editor.value.split('\n').slice(0, line - 1);
    const offset = linesBefore.reduce((sum, { length }) => sum + length + 1, column - 1);
    editor.focus({ preventScroll: true });
    editor.setSelectionRange(offset, offset);
    colored.children[line - 1]?.scrollIntoView({ block: 'nearest' });
  }

  function showProblem(problem) {
    editor.setAttribute('aria-invalid', Boolean(problem));
    if (!problem) return error.replaceChildren();
    colored.children[problem.line - 1]?.classList.add('faulty');
    const message = `${problem.message}. The last good stylesheet stays. `;
    // An alert that is written again is read out again, at every key.
    if (error.textContent.startsWith(message)) return;
    error.replaceChildren(message);
    if (problem.line)
      error.append(
        element('button', { class: 'link', click: () => goTo(problem) }, 'Go to the line'),
      );
  }

  function apply() {
    showCode(colored, editor.value);
    studio.setCss(editor.value).then(() => showProblem(), showProblem);
  }

  editor.value = studio.css;
  showCode(colored, studio.css);
  editor.addEventListener('input', apply);
  byId('reset-stylesheet').addEventListener('click', () => {
    editor.value = studio.originalCss;
    apply();
  });
}
