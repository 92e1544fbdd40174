import { createApp, h, nextTick } from 'vue';
import { ThemeProvider, ThemeSwitcher, useTheme } from 'theme-provider-element/vue';
import { BLUE, css, styleOf, themes } from './fixtures.js';

const Name = {
  setup() {
    const { resolvedTheme, setTheme } = useTheme();
    return () => h('p', { onClick: () => setTheme('dark') }, resolvedTheme.value);
  },
};

async function mountAndSwitch(container) {
  createApp(() => h(ThemeProvider, { css, themes }, () => [h(Name), h(ThemeSwitcher)])).mount(
    container,
  );
  await nextTick();
  expect(container.textContent).toBe('light');
  container.querySelector('p').click();
  await nextTick();
  expect(container.textContent).toBe('dark');
}

test('mounts and switches', async () => {
  await mountAndSwitch(document.body.appendChild(document.createElement('div')));
  expect(styleOf('p')).toBe(BLUE);
});

test('does so off the page too, where Vue Test Utils mounts by default', () =>
  mountAndSwitch(document.createElement('div')));
