export const RED = 'rgb(255, 0, 0)';
export const GREEN = 'rgb(0, 128, 0)';
export const BLUE = 'rgb(0, 0, 255)';

export const css = 'p { color: var(--ink) }';
export const themes = { light: { ink: RED }, dark: { ink: BLUE } };

export const styleOf = (selector, property = 'color') =>
  getComputedStyle(document.querySelector(selector)).getPropertyValue(property);

/** Puts a provider on the page, and waits for it and for the switchers in it. */
export async function mount(properties, content = '<p></p>', parent = document.body) {
  const provider = Object.assign(
    document.createElement('theme-provider'),
    { css, themes },
    properties,
  );
  provider.innerHTML = content;
  parent.append(provider);
  await settled(provider);
  return provider;
}

export async function settled(provider) {
  await provider.ready;
  await new Promise((resolve) => setTimeout(resolve));
}

afterEach(() => {
  document.body.replaceChildren();
  localStorage.clear();
});
