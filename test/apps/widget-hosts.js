import { readFile } from 'node:fs/promises';
import postcss from 'postcss';
import tailwind from 'tailwindcss3';

const BOOTSTRAP = '<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.css">';

// It has many of the widget's own class names, as any site made with Tailwind does.
const tailwindPage = `<header class="fixed inset-x-0 top-0 z-50 bg-primary p-4 text-white shadow-md">A Tailwind 3 page</header>
  <main class="mt-24 grid gap-4 p-6 font-serif text-lg text-rose-900">
    <h1 class="rounded-md border text-3xl font-bold">Restaurants</h1>
    <div class="translate-x-1 overflow-hidden rounded-xl border p-4 shadow-sm">WIDGET</div>
  </main>`;
const content = [{ raw: tailwindPage + (await readFile('demo/widget/src/booking.jsx', 'utf8')) }];
const { css } = await postcss([
  tailwind({ content, theme: { extend: { colors: { primary: '#7c3aed' } } } }),
]).process('@tailwind base;@tailwind utilities;html{font-size:62.5%}', { from: undefined });

const HOST_CSS = `:host { background: var(--background); color: var(--foreground); font: 20px serif }
  h2, p, button { color: var(--primary); letter-spacing: 2px }`;
const HOST_THEMES = {
  light: { background: 'ivory', foreground: 'black', primary: 'crimson' },
  dark: { background: 'midnightblue', foreground: 'ivory', primary: 'gold' },
};
const withOurProvider = (attributes) => `<script src="/dist/theme-provider.min.js"></script>
  <theme-provider id="provider" global theme="dark" scheme-attribute="class" ${attributes}>
    <h2>A page with a provider <theme-switcher></theme-switcher></h2>WIDGET<p>The end</p>
  </theme-provider>`;

/** Pages that a customer may put the widget on, where they say WIDGET. */
export const HOSTS = {
  empty: 'WIDGET',
  bootstrap: `<html data-bs-theme="dark">${BOOTSTRAP}
    <nav class="navbar sticky-top bg-primary px-4">A Bootstrap page</nav>
    <main class="container p-4"><h1>Restaurants</h1><div class="card z-0 overflow-hidden p-4 text-center">WIDGET</div></main>`,
  tailwind3: `<style>${css}</style>${tailwindPage}`,
  provider: withOurProvider(`css="${HOST_CSS}" themes='${JSON.stringify(HOST_THEMES)}'`),
  'built-in-tokens': withOurProvider(`css="${HOST_CSS}"`),
};
