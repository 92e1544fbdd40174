import { createRef } from 'react';
import type { ThemeProviderElement } from 'theme-provider-element';
import { ThemeProvider as ChoiceProvider } from 'theme-provider-element/choice/react';
import { ThemeProvider, ThemeSwitcher, useTheme } from 'theme-provider-element/react';
import { renderTheme } from 'theme-provider-element/server';

const ref = createRef<ThemeProviderElement>();

export const right = [
  <theme-editor
    name="look"
    value={{ brand: 'red' }}
    onInput={({ currentTarget }) => currentTarget.value.brand}
  />,
  <theme-provider ref={ref} key="a" className="card" css="p {}" theme={{ accent: 'red' }} global>
    <theme-switcher mode="menu" menuPlacement="se" />
  </theme-provider>,
  <theme-provider class="card" storage-key="theme" storageKey="theme" keep={['a']} />,
  <theme-provider ontheme-change={({ detail }) => detail.scheme?.toUpperCase()} />,
  <theme-provider ontheme-error={({ detail }) => detail.code} />,
  <theme-provider {...renderTheme().attributes} />,
  <ThemeProvider ref={ref} className="card" global storageKey="theme" nonce="n" theme={{ a: 1 }}>
    <ThemeSwitcher mode="menu" onClick={() => useTheme().setTheme(useTheme().themeNames[0])} />
  </ThemeProvider>,
  <ThemeProvider attributeValues={{ dark: 'night' }} scriptProps={{ 'data-cfasync': 'false' }} />,
  <ChoiceProvider attributeValues={{ dark: 'night' }} scriptProps={{ 'data-cfasync': 'false' }} />,
  <ThemeProvider as="acme-widget" contents cloak />,
  <ThemeProvider
    onThemeChange={({ detail }) => detail.scheme}
    onThemeError={({ detail }) => detail.code}
  />,
];

export const wrong = [
  <theme-provider theme={4} />, // wrong
  <theme-provider transition="fade" />, // wrong
  <theme-provider storage-key={4} />, // wrong
  <theme-provider scheme="dark" />, // wrong
  <theme-provider ontheme-change={({ detail }) => detail.code} />, // wrong
  <theme-provider ref={createRef<HTMLInputElement>()} />, // wrong
  <theme-editor preset="bootstrap" />, // wrong
  <theme-switcher menu-placement="up" />, // wrong
  <ThemeProvider transition="fade" />, // wrong
  <ThemeProvider contents="yes" />, // wrong
  <ThemeProvider onThemeChange={({ detail }) => detail.code} />, // wrong
  <ThemeProvider attributeValues={{ dark: 1 }} />, // wrong
  <ChoiceProvider scriptProps="data-cfasync" />, // wrong
  <ThemeSwitcher menuPlacement="up" />, // wrong
  useTheme().setTheme(4), // wrong
];
