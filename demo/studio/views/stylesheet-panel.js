import { html } from 'lit';
import { FIELDS } from '../model/fields.js';
import { originalCss, OWN, setCss } from '../model/project.js';
import { byId, enable, link, listOf, on, sentence, show } from './dom.js';
import { highlighted } from './highlight.js';

/** A pause of this many milliseconds in the typing ends a step. */
const PAUSE = 1000;

export function mountStylesheet(history) {
  const editor = byId('stylesheet');
  let timer;

  function fault({ line = 1, column = 1, message }) {
    function goTo() {
      const linesBefore = editor.value.split('\n').slice(0, line - 1);
      const offset = linesBefore.reduce((sum, { length }) => sum + length + 1, column - 1);
      editor.focus({ preventScroll: true });
      editor.setSelectionRange(offset, offset);
      byId('stylesheet-colors').children[line - 1]?.scrollIntoView({ block: 'nearest' });
    }
    return html`<p>${link(`Line ${line}`, goTo)}: ${sentence(message)}</p>`;
  }

  on('reset-stylesheet', 'click', () => history.change(setCss(undefined)));
  on('stylesheet', 'input', () => {
    history.change(setCss(editor.value), 'stylesheet');
    clearTimeout(timer);
    timer = setTimeout(() => history.endGesture(), PAUSE);
  });

  return ({ css, library }, { cssProblems }) => {
    // A theme may leave one of the sample app's tokens unset, which is no fault of the stylesheet.
    const isPruned = ({ token }) => library === OWN && FIELDS.has(token);
    const faults = cssProblems.filter((problem) => !isPruned(problem));
    const pruned = [...new Set(cssProblems.filter(isPruned).map(({ token }) => token))];
    if (editor.value !== css) editor.value = css;
    show('stylesheet-colors', highlighted(css, faults));
    show('stylesheet-error', faults.map(fault));
    show('fault-count', faults.length || '');
    show('pruned', pruned.length ? ['Not set, and so left out: ', listOf(pruned), '.'] : '');
    enable('reset-stylesheet', css !== originalCss(library));
  };
}
