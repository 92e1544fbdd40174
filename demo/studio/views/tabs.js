import { byId, on } from './dom.js';

export function mountTabs(_, draw) {
  const tabs = [...byId('tabs').children];
  const hashOf = (tab) => `#${tab.id.replace('-tab', '')}`;

  // The address names the open tab, so that a reload and Back return to it.
  for (const tab of tabs) {
    tab.addEventListener('click', () => {
      history.replaceState(history.state, '', hashOf(tab));
      draw();
    });
  }
  on('tabs', 'keydown', (event) => {
    const index = tabs.indexOf(event.target);
    const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (next === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    tabs.at(next % tabs.length).focus();
    document.activeElement.click();
  });

  return () => {
    const open = tabs.find((tab) => hashOf(tab) === location.hash) ?? tabs[0];
    for (const tab of tabs) {
      Object.assign(tab, { ariaSelected: tab === open, tabIndex: tab === open ? 0 : -1 });
      byId(tab.getAttribute('aria-controls')).hidden = tab !== open;
    }
  };
}
