import { executeServerCommand } from '@web/test-runner-commands';
import '../../src/entries/index.ts';
import { mount, nextTask } from '../support/helpers.js';

export const THREE_THEMES = {
  light: { background: '#ffffff', foreground: '#000000' },
  dark: { background: '#000000', foreground: '#ffffff' },
  humid_night: { background: '#110000', foreground: '#ddddcc' },
};

export const partOf = (switcher, name) => switcher.shadowRoot.querySelector(`[part~="${name}"]`);
export const itemsOf = (switcher) => [...switcher.shadowRoot.querySelectorAll('[part~="item"]')];
export const labelsOf = (switcher) => itemsOf(switcher).map((item) => item.textContent);
export const nameOf = (switcher) => partOf(switcher, 'button').getAttribute('aria-label');
export const isOpen = (switcher) => partOf(switcher, 'menu').matches(':popover-open');
export const isShown = (switcher) => partOf(switcher, 'button').offsetWidth > 0;

/** The root that the icon of a button or an item is drawn in. */
export const iconOf = (button) => button.querySelector('[part="icon"] > *').shadowRoot;

export const nextFrame = () =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** A switcher in a provider, between two fields. `themes: null` gives the built-in pair. */
export async function mountSwitcher({
  attributes = '',
  themes = THREE_THEMES,
  theme = 'light',
} = {}) {
  const mounted = await mount(
    `<theme-provider id="provider">
      <input id="before" aria-label="Before" size="2">
      <theme-switcher id="switcher" ${attributes}></theme-switcher>
      <input id="after" aria-label="After" size="2">
    </theme-provider>`,
    { provider: { themes, theme } },
  );
  const { switcher } = mounted;
  return { ...mounted, button: partOf(switcher, 'button'), menu: partOf(switcher, 'menu') };
}

/** Presses real keys one after another. `Shift+Tab` holds the first while it presses the second. */
export async function press(...keys) {
  for (const key of keys) await executeServerCommand('input:press', key.split('+'));
  await nextFrame();
}

/** Clicks the middle of an element with the real pointer, whatever lies on top there. */
export async function click(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  await executeServerCommand('input:click', {
    x: Math.round(x + width / 2),
    y: Math.round(y + height / 2),
  });
  await nextFrame();
}

/** Activates the button, or else the item with this label, without the pointer. */
export async function activate(switcher, label) {
  (label
    ? itemsOf(switcher)[labelsOf(switcher).indexOf(label)]
    : partOf(switcher, 'button')
  ).click();
  await nextTask();
}
