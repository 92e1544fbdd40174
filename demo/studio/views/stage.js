import { LIBRARIES } from '../../presets/libraries.js';
import { fillScreen } from '../../presets/screen.js';
import LAYOUT from '../data/preview-layout.css';
import MARKUP from '../data/preview.html';
import { definitionsOf } from '../export/files.js';
import { OWN } from '../model/project.js';
import { mountContrast } from './contrast-panel.js';
import { byId, on, sentence, show } from './dom.js';

export function mountStage(history, draw) {
  const drawContrast = mountContrast(history);
  let provider, shown, loadProblems;

  function open(library) {
    const own = (provider = document.createElement('theme-provider'));
    const problems = (loadProblems = []);
    Object.assign(own, { id: 'preview', transition: 'none', cloak: true });
    byId('stage-window').replaceChildren(own);
    if (library === OWN) return (own.innerHTML = MARKUP);
    const { isolate = true } = LIBRARIES[library];
    Object.assign(own, { src: `presets/${library}.css`, native: true, isolate });
    // The checks need the library's CSS, so all is drawn again once that is there.
    Promise.all([fillScreen(own, library).catch((error) => problems.push(error)), own.ready]).then(
      draw,
    );
  }

  // The checks find the provider's other problems, and also know their lines.
  on('stage-window', 'theme-error', (event) => {
    event.preventDefault();
    if (event.detail.code === 'load-failed') loadProblems.push(event.detail);
  });
  // The forms and links of the screens are only for show.
  addEventListener('submit', (event) => event.preventDefault());
  on('stage-window', 'click', (event) => event.target.closest('a') && event.preventDefault());

  return (project, { problems, keep, resolved }) => {
    const { library, theme, inputs, css } = project;
    if (library !== shown?.library) open(library);
    if (theme !== shown?.theme) provider.themes = { themes: definitionsOf([theme]) };
    shown = project;
    // After a rule, an @import in the visitor's stylesheet is ignored.
    const all = (library === OWN ? LAYOUT : ':host {}') + css + (inputs.css ?? '');
    Object.assign(provider, inputs, { css: all, keep: keep.join(' '), theme: theme.name });
    byId('stage-window').style.colorScheme = theme.scheme ?? 'light';
    show('opening-tag', `<theme-provider theme="${theme.name}">`);
    show(
      'preview-error',
      [...problems, ...loadProblems].map((each) => sentence(each.message)).join(''),
    );
    provider.ready.then(() => drawContrast(library === OWN ? resolved : undefined));
  };
}
