import { renderTheme } from 'theme-provider-element/server';

const css = `
  :host { padding: 1.5rem; border-radius: 0.75rem; background: var(--surface) }
  h2 { color: var(--brand) }
`;

// A real app would read these from its database.
const themes = {
  light: { brand: '#0f766e', surface: '#ccfbf1' },
  dark: { brand: '#5eead4', surface: '#042f2e' },
};

export default function Tenant() {
  const theme = renderTheme({ standalone: true, css, themes, storageKey: 'theme' });
  return (
    <section {...theme.attributes}>
      <style dangerouslySetInnerHTML={{ __html: theme.css }} />
      <h2 id="branded">In a tenant’s colours, compiled on the server</h2>
    </section>
  );
}
