import { expect } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import {
  isChromium,
  mount,
  nextTask,
  onCleanup,
  openPage,
  serve,
  settled,
  styleOf,
} from '../support/helpers.js';
import {
  activate,
  iconOf,
  isOpen,
  isShown,
  labelsOf,
  mountSwitcher,
  nameOf,
  partOf,
  THREE_THEMES,
} from './helpers.js';

const checkedLabel = (switcher) => partOf(switcher, 'checked')?.textContent;

describe('<theme-switcher> as a toggle', () => {
  it('switches between the built-in pair', async () => {
    const { provider, switcher, button } = await mountSwitcher({ themes: null });
    expect(nameOf(switcher)).to.equal('Switch to Dark');
    expect(button.hasAttribute('aria-haspopup') || button.hasAttribute('aria-expanded')).to.equal(
      false,
    );
    await activate(switcher);
    expect([provider.resolvedTheme, nameOf(switcher)]).to.eql(['dark', 'Switch to Light']);
    await activate(switcher);
    expect(provider.resolvedTheme).to.equal('light');
  });

  it('shows the icon of the theme that it would apply', async () => {
    const themes = { light: { config: { icon: '☀' } }, dark: { config: { icon: '☾' } } };
    const { switcher, button } = await mountSwitcher({ themes });
    expect(iconOf(button).textContent).to.equal('☾');
    await activate(switcher);
    expect(iconOf(button).textContent).to.equal('☀');
  });

  it('stores the choice', async () => {
    onCleanup(() => localStorage.removeItem('switcher-test'));
    const { provider, switcher } = await mountSwitcher({ themes: null });
    provider.storageKey = 'switcher-test';
    await activate(switcher);
    expect(localStorage.getItem('switcher-test')).to.equal('dark');
  });

  it('does not submit a form around it', async () => {
    const { form, switcher, provider } = await mount(
      '<theme-provider id="provider" theme="light"><form id="form"><theme-switcher id="switcher"></theme-switcher></form></theme-provider>',
    );
    let submits = 0;
    form.onsubmit = (event) => (submits++, event.preventDefault());
    await activate(switcher);
    expect([submits, provider.resolvedTheme]).to.eql([0, 'dark']);
  });

  (isChromium ? it : it.skip)('follows the system until it is pressed', async () => {
    onCleanup(() => emulateMedia({ colorScheme: 'light' }));
    const { provider, switcher } = await mountSwitcher({ themes: null, theme: 'system' });
    const changed = new Promise((resolve) => provider.addEventListener('theme-change', resolve));
    await emulateMedia({ colorScheme: 'dark' });
    await changed;
    await nextTask();
    expect(nameOf(switcher)).to.equal('Switch to Light');
  });
});

describe('<theme-switcher> as a menu', () => {
  it('lists System and then the themes, and applies the one chosen', async () => {
    const { provider, switcher } = await mountSwitcher();
    expect(labelsOf(switcher)).to.eql(['System', 'Light', 'Dark', 'Humid Night']);
    await activate(switcher);
    await activate(switcher, 'Humid Night');
    expect([provider.theme, checkedLabel(switcher), isOpen(switcher)]).to.eql([
      'humid_night',
      'Humid Night',
      false,
    ]);
    await activate(switcher);
    await activate(switcher, 'System');
    expect([provider.theme, checkedLabel(switcher)]).to.eql(['system', 'System']);
  });

  it('is a menu for two themes with mode="menu", and a toggle again without', async () => {
    const { switcher, button } = await mountSwitcher({ themes: null, attributes: 'mode="menu"' });
    await activate(switcher);
    expect(labelsOf(switcher)).to.eql(['System', 'Light', 'Dark']);
    switcher.removeAttribute('mode');
    await switcher.updateComplete;
    expect([isOpen(switcher), button.getAttribute('aria-expanded'), nameOf(switcher)]).to.eql([
      false,
      null,
      'Switch to Dark',
    ]);
  });

  it('follows changes made by other code', async () => {
    const { provider, switcher } = await mountSwitcher();
    provider.updateThemes({ sea: { background: 'teal' } });
    provider.setTheme('sea');
    await nextTask();
    expect(checkedLabel(switcher)).to.equal('Sea');
  });

  it('checks nothing while tokens are given outright', async () => {
    const { switcher } = await mountSwitcher({ theme: { background: 'teal' } });
    await activate(switcher);
    expect([checkedLabel(switcher), switcher.shadowRoot.activeElement.textContent]).to.eql([
      undefined,
      'System',
    ]);
  });

  it('shows nothing while there is nothing to choose', async () => {
    const { provider, switcher } = await mountSwitcher({ themes: { light: {} } });
    expect(isShown(switcher)).to.equal(false);
    provider.themesSrc = await serve('themes.json', JSON.stringify(THREE_THEMES));
    await settled();
    expect(isShown(switcher)).to.equal(true);
  });
});

describe('<theme-switcher> words', () => {
  it('titles names, and shows a label as text without inheriting it', async () => {
    const themes = {
      light: { config: { label: '<b>Day</b>' } },
      'high-contrast': { extends: 'light' },
      été_indien: {},
    };
    const { switcher } = await mountSwitcher({ themes });
    expect(labelsOf(switcher)).to.eql(['System', '<b>Day</b>', 'High Contrast', 'Été Indien']);
  });

  it('is named by its visible label', async () => {
    const { switcher, button } = await mountSwitcher({
      themes: null,
      attributes: 'label="Lights"',
    });
    expect([button.textContent, nameOf(switcher), button.title]).to.eql([
      'Lights',
      'Lights',
      'Switch to Dark',
    ]);
    switcher.removeAttribute('label');
    await switcher.updateComplete;
    expect([button.textContent, nameOf(switcher)]).to.eql(['', 'Switch to Dark']);
  });

  it('translates the toggle', async () => {
    const themes = { light: {}, dark: { config: { label: 'Dunkel $&' } } };
    const { switcher } = await mountSwitcher({
      themes,
      attributes: 'toggle-label="Zu {theme} wechseln"',
    });
    expect(nameOf(switcher)).to.equal('Zu Dunkel $& wechseln');
  });

  it('translates the menu', async () => {
    const { switcher, menu } = await mountSwitcher({
      attributes: 'menu-label="Thème" system-label="Système"',
    });
    expect([nameOf(switcher), menu.getAttribute('aria-label'), labelsOf(switcher)[0]]).to.eql([
      'Thème',
      'Thème',
      'Système',
    ]);
  });
});

describe('the provider of a <theme-switcher>', () => {
  const PAIR = `
    <theme-provider id="first" theme="light"></theme-provider>
    <theme-provider id="second" theme="light"></theme-provider>`;
  const themesOf = (...providers) => providers.map(({ resolvedTheme }) => resolvedTheme);

  it('is the nearest', async () => {
    const { outer, inner, switcher } = await mount(`
      <theme-provider id="outer" theme="light">
        <theme-provider id="inner"><theme-switcher id="switcher"></theme-switcher></theme-provider>
      </theme-provider>`);
    await activate(switcher);
    expect(themesOf(outer, inner)).to.eql(['light', 'dark']);
  });

  it('is the first outermost when none is around it', async () => {
    const { first, second, switcher } = await mount(
      `<theme-switcher id="switcher"></theme-switcher>${PAIR}`,
    );
    await activate(switcher);
    expect(themesOf(first, second)).to.eql(['dark', 'light']);
  });

  it('is the one that `for` names, as that changes', async () => {
    const { first, second, switcher } = await mount(
      `<theme-switcher id="switcher" for="second"></theme-switcher>${PAIR}`,
    );
    await activate(switcher);
    expect(themesOf(first, second)).to.eql(['light', 'dark']);
    switcher.for = 'first';
    await switcher.updateComplete;
    expect(nameOf(switcher)).to.equal('Switch to Dark');
  });

  it('may appear later and leave again', async () => {
    const { container, switcher } = await mount(
      `<theme-switcher id="switcher" for="late"></theme-switcher>${PAIR}`,
    );
    expect(isShown(switcher)).to.equal(false);
    container.insertAdjacentHTML(
      'beforeend',
      '<theme-provider id="late" theme="dark"></theme-provider>',
    );
    await settled();
    expect([isShown(switcher), nameOf(switcher)]).to.eql([true, 'Switch to Light']);
    container.lastChild.remove();
    await nextTask();
    expect(isShown(switcher)).to.equal(false);
  });

  it('is looked up in its own shadow root before the document', async () => {
    const { host, first, second } = await mount(`<div id="host"></div>${PAIR}`);
    const root = host.attachShadow({ mode: 'open' });
    root.innerHTML = `
      <theme-switcher for="first"></theme-switcher><theme-switcher for="second"></theme-switcher>
      <theme-provider id="first" theme="light"></theme-provider>`;
    await settled(root);
    for (const switcher of root.querySelectorAll('theme-switcher')) await activate(switcher);
    expect(themesOf(root.lastElementChild, first, second)).to.eql(['dark', 'light', 'dark']);
  });

  it('is found across a shadow boundary', async () => {
    const { first, second } = await mount(PAIR);
    const root = second.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' });
    root.innerHTML = '<theme-switcher></theme-switcher>';
    await nextTask();
    await activate(root.firstChild);
    expect(themesOf(first, second)).to.eql(['light', 'dark']);
  });

  it('is the owner of the portal that it is in', async () => {
    const { first, second, portal, switcher } = await mount(
      `${PAIR}<div id="portal"><theme-switcher id="switcher"></theme-switcher></div>`,
    );
    second.setTheme('dark');
    onCleanup(second.attach(portal));
    await settled();
    expect(nameOf(switcher)).to.equal('Switch to Light');
    await activate(switcher);
    expect(themesOf(first, second)).to.eql(['light', 'light']);
  });

  it('changes when the switcher moves, even while open', async () => {
    const { first, second, switcher } = await mount(
      `<theme-switcher id="switcher" mode="menu"></theme-switcher>${PAIR}`,
    );
    await activate(switcher);
    second.append(switcher);
    await nextTask();
    expect(partOf(switcher, 'button').getAttribute('aria-expanded')).to.equal('false');
    await activate(switcher);
    await activate(switcher, 'Dark');
    expect(themesOf(first, second)).to.eql(['light', 'dark']);
  });

  it('may take it along to another document', async () => {
    const { provider, switcher } = await mountSwitcher();
    (await openPage('<body>')).document.body.append(provider);
    await provider.ready;
    await activate(switcher);
    await activate(switcher, 'Dark');
    const button = partOf(switcher, 'button');
    expect(styleOf(button, 'background-color')).to.equal('rgb(0, 0, 0)');
    expect(styleOf(iconOf(button).firstChild, 'width')).to.equal('20px');
  });
});
