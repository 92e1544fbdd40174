import { codeViewer } from './code-viewer.js';
import { element } from './element.js';
import { navigation } from './navigation.js';
import { addressOf, PAGES } from './pages.js';

const here = location.origin + location.pathname.replace(/index\.html$/, '');
const current = PAGES.find(({ path }) => addressOf(path) === here);
const viewer = codeViewer(current.files);

// A link would change the address, in which the studio keeps its open tab.
function goToCode() {
  viewer.scrollIntoView();
  viewer.querySelector('[aria-pressed="true"]').focus();
}

document
  .querySelector('header.site')
  .append(
    ...navigation(current),
    element('button', { className: 'site-button to-code', onclick: goToCode }, 'Code'),
  );
document.querySelector('body > main').append(viewer);

// A link to one of the page's files shows it in the viewer.
for (const button of viewer.querySelectorAll('.files button')) {
  const link = [...document.links].find(({ href }) => href === addressOf(button.value));
  link?.addEventListener('click', (event) => {
    event.preventDefault();
    button.click();
    goToCode();
  });
}
