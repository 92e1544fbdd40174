import { element } from './element.js';
import { addressOf, PAGES } from './pages.js';

/** The links to all pages, and the button that opens them as a menu where a row would not fit. */
export function navigation(current) {
  const links = PAGES.map((page) =>
    element(
      'a',
      { href: addressOf(page.path), ariaCurrent: page === current ? 'page' : null },
      page.title,
    ),
  );
  const nav = element('nav', { ariaLabel: 'Demos', popover: 'auto' }, ...links);
  // The menu must not cover what has the focus next, nor still be open after Back.
  nav.addEventListener('focusout', ({ relatedTarget }) => {
    if (relatedTarget && !relatedTarget.matches('.to-demos, header.site nav a')) nav.hidePopover();
  });
  addEventListener('pagehide', () => nav.hidePopover());
  return [
    element('button', { className: 'site-button to-demos', popoverTargetElement: nav }, 'Demos'),
    nav,
  ];
}
