import { fireEvent, render, screen } from '@testing-library/react';
import { createElement as h, useState } from 'react';
import { ThemeProvider, ThemeSwitcher, useTheme } from 'theme-provider-element/react';
import { BLUE, css, GREEN, RED, styleOf, themes } from './fixtures.js';

function Name() {
  const { resolvedTheme, setTheme } = useTheme();
  return h('p', { onClick: () => setTheme('dark') }, resolvedTheme);
}

function App(props) {
  const [heard, setHeard] = useState();
  const onThemeChange = ({ detail }) => setHeard(detail.tokens.ink);
  return h(
    ThemeProvider,
    { css, themes, title: heard, onThemeChange, ...props },
    h(Name),
    h(ThemeSwitcher),
  );
}

// The page is themed when `render` returns, so React has no update outside `act` to warn of.
test('renders, switches and renders again with nothing to wait for', () => {
  const { rerender, unmount } = render(h(App));
  expect(styleOf('p')).toBe(RED);
  fireEvent.click(screen.getByText('light'));
  expect(screen.getByTitle(BLUE).textContent).toBe('dark');
  rerender(h(App, { theme: { ink: GREEN } }));
  expect(styleOf(`[title="${GREEN}"] p`)).toBe(GREEN);
  unmount();
});
