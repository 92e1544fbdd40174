/** Each demo page, with the files that run it. All paths start in the folder `demo`. */
export const PAGES = [
  {
    title: 'Studio',
    path: '',
    files: [
      'studio/main.js',
      'studio/model/project.js',
      'studio/views/brand-panel.js',
      'studio/views/stage.js',
      'index.html',
    ],
  },
  {
    title: 'Presets',
    path: 'presets/',
    files: ['presets/main.js', 'presets/libraries.js', 'presets/screen.js', 'presets/index.html'],
  },
  { title: 'Brands', path: 'brands.html', files: ['brands.js', 'brands.css', 'brands.html'] },
  {
    title: 'Dark mode',
    path: 'dark-mode.html',
    files: ['dark-mode.html', 'dark-mode.json', 'dark-mode.css'],
  },
  {
    title: 'Script tag',
    path: 'script-tag.html',
    files: ['script-tag.html', 'script-tag.css', 'script-tag-widget.css'],
  },
  {
    title: 'Nesting',
    path: 'nesting.html',
    files: ['nesting.html', 'nesting.json', 'nesting.css', 'nesting.js'],
  },
  { title: 'Axes', path: 'axes.html', files: ['axes.json', 'axes.css', 'axes.html'] },
  { title: 'Libraries', path: 'libraries/', files: ['libraries/index.html', 'libraries/main.js'] },
  {
    title: 'Isolate',
    path: 'isolate/',
    files: ['isolate/host.html', 'isolate/widget.css', 'isolate/hostile.css', 'isolate/main.js'],
  },
  {
    title: 'Expressions',
    path: 'expressions.html',
    files: ['expressions.css', 'expressions.js', 'expressions.html'],
  },
  {
    title: 'Palettes',
    path: 'palette.html',
    files: ['palette.css', 'palette.json', 'palette.js', 'palette.html'],
  },
];

export const addressOf = (path) => new URL(`../${path}`, import.meta.url).href;
