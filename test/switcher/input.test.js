import { expect } from '@open-wc/testing';
import { mount, nextTask } from '../support/helpers.js';
import { click, isOpen, itemsOf, mountSwitcher, partOf, press, THREE_THEMES } from './helpers.js';

/** The label of the item that has the focus, or "button". */
function focusIn(switcher) {
  const focused = switcher.shadowRoot.activeElement;
  return focused === partOf(switcher, 'button') ? 'button' : focused?.textContent;
}

async function mountFocused(options) {
  const mounted = await mountSwitcher(options);
  mounted.switcher.focus();
  return mounted;
}

async function focusAfterEach(switcher, keys) {
  const stops = [];
  for (const key of keys) {
    await press(key);
    stops.push(focusIn(switcher));
  }
  return stops;
}

describe('<theme-switcher> by pointer', () => {
  it('toggles', async () => {
    const { provider, button } = await mountSwitcher({ themes: null });
    await click(button);
    expect(provider.resolvedTheme).to.equal('dark');
  });

  it('opens and closes on the button', async () => {
    const { switcher, button } = await mountSwitcher();
    await click(button);
    expect([isOpen(switcher), button.ariaExpanded, focusIn(switcher)]).to.eql([
      true,
      'true',
      'Light',
    ]);
    await click(button);
    expect([isOpen(switcher), button.ariaExpanded]).to.eql([false, 'false']);
  });

  it('chooses an item, also by its icon', async () => {
    const { provider, switcher, button } = await mountSwitcher();
    await click(button);
    await click(itemsOf(switcher)[2].firstChild);
    expect([provider.theme, isOpen(switcher), focusIn(switcher)]).to.eql(['dark', false, 'button']);
  });

  it('closes on a click elsewhere, which keeps the focus', async () => {
    const { provider, switcher, button, before } = await mountSwitcher();
    await click(button);
    await click(before);
    expect([provider.theme, isOpen(switcher), button.ariaExpanded]).to.eql([
      'light',
      false,
      'false',
    ]);
    expect(document.activeElement.id).to.equal('before');
  });

  it('leaves a popover around it open', async () => {
    const { panel, switcher, provider } = await mount(
      '<theme-provider id="provider"><div popover id="panel"><theme-switcher id="switcher"></theme-switcher></div></theme-provider>',
      { provider: { themes: THREE_THEMES } },
    );
    panel.showPopover();
    await click(switcher);
    await click(itemsOf(switcher)[2]);
    expect([provider.theme, panel.matches(':popover-open')]).to.eql(['dark', true]);
  });
});

describe('<theme-switcher> by keyboard', () => {
  for (const [name, key] of Object.entries({ Enter: 'Enter', Space: ' ' })) {
    it(`toggles with ${name}`, async () => {
      const { provider, switcher } = await mountFocused({ themes: null });
      await press(key);
      expect([provider.resolvedTheme, focusIn(switcher)]).to.eql(['dark', 'button']);
    });

    it(`opens on the checked item and chooses with ${name}`, async () => {
      const { provider, switcher } = await mountFocused();
      expect(await focusAfterEach(switcher, [key, 'ArrowDown', key])).to.eql([
        'Light',
        'Dark',
        'button',
      ]);
      expect([provider.theme, isOpen(switcher)]).to.eql(['dark', false]);
    });
  }

  it('opens on the first item with Down and on the last with Up', async () => {
    const { switcher } = await mountFocused();
    expect(await focusAfterEach(switcher, ['ArrowDown', 'Escape', 'ArrowUp'])).to.eql([
      'System',
      'button',
      'Humid Night',
    ]);
  });

  it('leaves other keys to the page while closed', async () => {
    const { switcher } = await mountFocused();
    expect(await focusAfterEach(switcher, ['Home', 'End', 'd'])).to.eql([
      'button',
      'button',
      'button',
    ]);
  });

  it('moves with the arrows, Home and End, wrapping around and choosing nothing', async () => {
    const { provider, switcher } = await mountFocused();
    const keys = ['ArrowDown', 'ArrowUp', 'ArrowUp', 'Home', 'End', 'ArrowDown'];
    expect(await focusAfterEach(switcher, keys)).to.eql([
      'System',
      'Humid Night',
      'Dark',
      'System',
      'Humid Night',
      'System',
    ]);
    expect(provider.theme).to.equal('light');
  });

  it('moves to the next item that starts with a letter', async () => {
    const { switcher } = await mountFocused({ themes: { ...THREE_THEMES, dusk: {} } });
    const keys = ['Enter', 'd', 'd', 'D', 'x', 's'];
    expect(await focusAfterEach(switcher, keys)).to.eql([
      'Light',
      'Dark',
      'Dusk',
      'Dark',
      'Dark',
      'System',
    ]);
  });

  it('leaves shortcuts to the browser', async () => {
    const { switcher } = await mountFocused();
    expect(await focusAfterEach(switcher, ['Enter', 'Control+End'])).to.eql(['Light', 'Light']);
  });

  for (const [key, id] of [
    ['Tab', 'after'],
    ['Shift+Tab', 'before'],
  ]) {
    it(`closes and moves on with ${key}`, async () => {
      const { switcher } = await mountFocused();
      await press('Enter', key);
      expect([isOpen(switcher), document.activeElement.id]).to.eql([false, id]);
    });
  }

  it('is one tab stop', async () => {
    const { switcher, before } = await mountSwitcher();
    before.focus();
    expect(await focusAfterEach(switcher, ['Tab', 'Tab'])).to.eql(['button', undefined]);
  });

  it('closes only itself with Escape', async () => {
    const { dialog, switcher } = await mount(
      '<theme-provider><dialog id="dialog"><theme-switcher id="switcher" mode="menu"></theme-switcher></dialog></theme-provider>',
    );
    const heard = [];
    dialog.onkeydown = ({ key }) => heard.push(key);
    dialog.showModal();
    switcher.focus();
    await press('ArrowDown', 'Escape');
    expect([isOpen(switcher), dialog.open, focusIn(switcher), heard]).to.eql([
      false,
      true,
      'button',
      ['ArrowDown'],
    ]);
    await press('Escape');
    expect(dialog.open).to.equal(false);
  });

  it('keeps the focus in the menu when the themes change', async () => {
    const { provider, switcher } = await mountFocused({ themes: { ...THREE_THEMES, dusk: {} } });
    await press('ArrowUp');
    provider.setTheme('dark');
    await nextTask();
    expect(focusIn(switcher)).to.equal('Dusk');
    provider.themes = THREE_THEMES;
    await nextTask();
    expect([isOpen(switcher), focusIn(switcher)]).to.eql([true, 'System']);
  });
});
