import { fireEvent, within } from '@testing-library/dom';
import 'theme-provider-element';
import { BLUE, GREEN, mount, settled, styleOf, themes } from './fixtures.js';

async function mountSwitcher(properties) {
  const provider = await mount(
    properties,
    '<theme-switcher></theme-switcher><p></p><button></button>',
  );
  const root = provider.querySelector('theme-switcher').shadowRoot;
  return { provider, root, ...within(root) };
}

const three = { themes: { ...themes, forest: { ink: GREEN } } };

test('toggles two themes', async () => {
  const { provider, root, getByRole } = await mountSwitcher();
  expect(root.querySelector('[part=button]')).toBe(getByRole('button', { name: 'Switch to Dark' }));
  getByRole('button').click();
  await settled(provider);
  expect(styleOf('p')).toBe(BLUE);
  expect(getByRole('button').getAttribute('aria-label')).toBe('Switch to Light');
  expect(styleOf('button', 'display')).not.toBe('flex');
});

test('opens a menu of three, and applies the one that is clicked', async () => {
  const { provider, root, getByRole } = await mountSwitcher(three);
  const menu = root.querySelector('[role=menu]');
  expect(menu.hidden).toBe(true);
  getByRole('button', { name: 'Theme', expanded: false }).click();
  expect(menu.hidden).toBe(false);
  expect(menu.querySelector('[aria-checked=true]').textContent).toBe('System');
  within(menu).getByRole('menuitemradio', { name: 'Forest' }).click();
  await settled(provider);
  expect(styleOf('p')).toBe(GREEN);
  expect(menu.hidden).toBe(true);
});

test('moves through the menu by keys', async () => {
  const { root, getByRole } = await mountSwitcher(three);
  const press = (key) => fireEvent.keyDown(root.activeElement, { key });
  getByRole('button').focus();
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown']) press(key);
  expect(root.activeElement.textContent).toBe('Dark');
  press('Escape');
  expect(root.activeElement).toBe(getByRole('button', { expanded: false }));
});
