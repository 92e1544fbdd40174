import * as markup from './markup.js';

const components = await (await fetch('/built/components.json')).json();

/** `dark` is the attribute that switches a library's own dark mode; `class` means the class. */
export const LIBRARIES = {
  Bootstrap: {
    url: '/node_modules/bootstrap/dist/css/bootstrap.min.css',
    html: markup.BOOTSTRAP,
    dark: 'data-bs-theme',
    tokens: { 'bs-body-color': 'green', 'bs-border-radius': '11px', 'bs-btn-bg': 'red' },
  },
  'Tailwind 3': {
    url: '/built/tailwind3.css',
    html: markup.TAILWIND,
    dark: 'class',
    tokens: { brand: 'green' },
  },
  'Tailwind 4': {
    url: '/built/tailwind4.css',
    html: markup.TAILWIND,
    dark: 'class',
    tokens: { spacing: '5px', 'color-blue-500': 'green' },
  },
  'shadcn/ui': {
    url: '/node_modules/@rjsf/shadcn/dist/default.css',
    html: components.shadcn,
    dark: 'class',
    tokens: { primary: 'green', radius: '1rem' },
  },
  daisyUI: {
    url: '/built/daisyui.css',
    html: markup.DAISY,
    dark: 'data-theme',
    tokens: { 'color-primary': 'green', 'radius-box': '3px' },
  },
  'Radix Themes': {
    url: '/node_modules/@radix-ui/themes/styles.css',
    html: components.radix,
    dark: 'class',
    tokens: { 'crimson-9': 'green' },
  },
  Mantine: {
    url: '/node_modules/@mantine/core/styles.css',
    html: components.mantine,
    dark: 'data-mantine-color-scheme',
    tokens: { 'mantine-spacing-sm': '3px', 'mantine-font-family': 'serif' },
  },
  Pico: {
    url: '/node_modules/@picocss/pico/css/pico.min.css',
    html: markup.PICO,
    dark: 'data-theme',
    tokens: { 'pico-font-size': '125%', 'pico-border-radius': '1rem' },
  },
  Bulma: {
    url: '/node_modules/bulma/css/bulma.min.css',
    html: markup.BULMA,
    dark: 'data-theme',
    tokens: { 'bulma-primary-h': '10deg' },
  },
  'animate.css': {
    url: '/node_modules/animate.css/animate.min.css',
    html: markup.ANIMATE,
    tokens: { 'animate-duration': '7s' },
  },
  Swiper: {
    url: '/node_modules/swiper/swiper-bundle.min.css',
    html: markup.SWIPER,
    tokens: { 'swiper-theme-color': 'green' },
    script: '/node_modules/swiper/swiper-bundle.min.js',
    start: (view, root) =>
      new view.Swiper(root.querySelector('.swiper'), {
        slidesPerView: 2,
        centeredSlides: true,
        pagination: { el: '.swiper-pagination' },
        navigation: { nextEl: '.swiper-button-next' },
        scrollbar: { el: '.swiper-scrollbar' },
      }),
  },
};

export const minified = async (css, tool) =>
  (await fetch(`/built/minify?with=${tool}`, { method: 'POST', body: css })).text();
