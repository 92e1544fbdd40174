import { byId, element } from './dom.js';

/** The warnings that an option cures: the button's label, and the option. */
const CURES = { 'ambiguous-unit': ['Give them units', { units: 'infer' }] };

function warningItem({ code, message }, readAgain) {
  const [label, options] = CURES[code] ?? [];
  function cure() {
    // The button is about to go.
    byId('import-tab').click();
    byId('import-tab').focus();
    readAgain(options);
  }
  return element(
    'li',
    {},
    `${message}. `,
    label && element('button', { class: 'link', click: cure }, label),
  );
}

const leftOutItem = ({ length }) =>
  element(
    'li',
    {},
    `${length} ${length === 1 ? 'token is' : 'tokens are'} left out. The report under Import says why.`,
  );

/** Shows the warnings about a file above the preview, while one of its themes is in use. */
export function mountWarnings(studio) {
  const lists = new Map();

  studio.subscribe(() => {
    const list = lists.get(studio.theme.name) ?? null;
    const box = byId('import-warnings');
    // A live region would repeat itself after every edit.
    if (box.firstChild !== list) box.replaceChildren(...(list ? [list] : []));
  });

  return function setWarnings({ results, warnings, problems }, readAgain) {
    const items = warnings.map((warning) => warningItem(warning, readAgain));
    if (problems.length) items.push(leftOutItem(problems));
    const list = items.length
      ? element('ul', { tabindex: 0, 'aria-label': 'Warnings' }, items)
      : null;
    for (const { theme } of results) lists.set(theme.name, list);
  };
}
