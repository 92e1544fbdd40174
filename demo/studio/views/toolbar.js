import { LIBRARIES } from '../../presets/libraries.js';
import { FIRST_STATE, OWN, showBrand } from '../model/project.js';
import { byId, enable, on, show } from './dom.js';

export function mountToolbar(history) {
  const choices = Object.entries({ [OWN]: { title: 'Your own CSS' }, ...LIBRARIES });
  byId('library').append(...choices.map(([name, { title }]) => new Option(title, name)));
  on('library', 'change', ({ target }) => history.change(showBrand({ library: target.value })));
  on('undo', 'click', () => history.go(-1));
  on('redo', 'click', () => history.go(1));
  on('start-over', 'click', () => history.change(() => FIRST_STATE));

  // Text that is still being typed has its field's own undo. The stylesheet is never unfinished.
  let isTyping = false;
  const capture = (type, listener) => addEventListener(type, listener, true);
  capture('input', ({ inputType, target }) => (isTyping = inputType && target.id !== 'stylesheet'));
  capture('focusout', () => (isTyping = false));
  capture('keydown', (event) => {
    const key = event.key?.toLowerCase();
    if (key === 'enter' || key === 'escape') isTyping = false;
    if (isTyping || !(event.ctrlKey || event.metaKey) || event.altKey || !/^[yz]$/.test(key))
      return;
    event.preventDefault();
    event.stopPropagation();
    history.go(key === 'y' || event.shiftKey ? 1 : -1);
  });

  return ({ library }) => {
    byId('library').value = library;
    enable('undo', history.canGo(-1));
    enable('redo', history.canGo(1));
    show('storage-notice', history.notice);
  };
}
