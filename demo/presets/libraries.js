const inPackage = (folder, ...files) => files.map((file) => `/node_modules/${folder}/${file}.css`);

/**
 * Each preset's library, with its own stylesheets or else the source that Tailwind builds for it.
 * Its screen is `screens/<name>.html`, unless it is a React app in `screens/components.jsx`.
 */
export const LIBRARIES = {
  bootstrap: { title: 'Bootstrap', stylesheets: inPackage('bootstrap/dist/css', 'bootstrap.min') },
  shadcn: {
    title: 'shadcn/ui',
    stylesheets: inPackage('@rjsf/shadcn/dist', 'default'),
    isReact: true,
  },
  material: { title: 'Material Web' },
  daisyui: { title: 'daisyUI', tailwind: '@plugin "daisyui" { logs: false }' },
  ionic: {
    title: 'Ionic',
    stylesheets: inPackage(
      '@ionic/core/css',
      'core',
      'normalize',
      'typography',
      'palettes/dark.class',
    ),
    // Some of Ionic's components add their styles to the page, and `isolate` would keep those out.
    isolate: false,
  },
  radix: {
    title: 'Radix Themes',
    stylesheets: inPackage('@radix-ui/themes', 'styles'),
    isReact: true,
  },
  tailwind: {
    title: 'Tailwind CSS',
    tailwind: `@theme { ${[50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950]
      .map((step) => `--color-primary-${step}: var(--color-blue-${step});`)
      .join('')} }`,
  },
  shoelace: {
    title: 'Shoelace',
    stylesheets: inPackage('@shoelace-style/shoelace/dist/themes', 'light', 'dark'),
  },
  pico: { title: 'Pico', stylesheets: inPackage('@picocss/pico/css', 'pico.min') },
  webAwesome: {
    title: 'Web Awesome',
    stylesheets: inPackage('@awesome.me/webawesome/dist/styles', 'webawesome'),
  },
};
