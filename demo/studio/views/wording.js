import { element } from './dom.js';

const MAX_LISTED = 12;

export const count = (number, noun) => `${number} ${noun}${number === 1 ? '' : 's'}`;

export const tokenCode = (name) => element('code', {}, `--${name}`);

/** Items with separators between them. Past a dozen, the rest are behind a button. */
export function listOf(items, render = tokenCode, separator = ', ') {
  const nodesOf = (some) => some.flatMap((item) => [separator, render(item)]).flat();
  const rest = items.slice(MAX_LISTED);
  function showRest({ target }) {
    const shown = element('span', { tabindex: -1 }, nodesOf(rest));
    target.replaceWith(shown);
    shown.focus({ preventScroll: true });
  }
  return [
    nodesOf(items.slice(0, MAX_LISTED)).slice(1),
    rest.length &&
      element('button', { class: 'link more', click: showRest }, `and ${rest.length} more`),
  ];
}
