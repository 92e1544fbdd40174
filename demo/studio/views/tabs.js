import { byId } from './dom.js';

export function mountTabs(list) {
  const tabs = [...list.children];

  function select(chosen) {
    for (const tab of tabs) {
      const isChosen = tab === chosen;
      tab.setAttribute('aria-selected', isChosen);
      tab.tabIndex = isChosen ? 0 : -1;
      byId(tab.getAttribute('aria-controls')).hidden = !isChosen;
    }
  }

  for (const tab of tabs) tab.addEventListener('click', () => select(tab));
  list.addEventListener('keydown', (event) => {
    const index = tabs.indexOf(event.target);
    const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (next === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const tab = tabs.at(next % tabs.length);
    tab.focus();
    tab.click();
  });
  select(tabs[0]);
}

/** Draws a panel now if it is open, and otherwise when it is next opened. */
export function drawWhenOpen(name, studio, draw) {
  const drawIfOpen = () => byId(`${name}-panel`).hidden || draw();
  studio.subscribe(drawIfOpen);
  byId(`${name}-tab`).addEventListener('click', drawIfOpen);
}
