const BRANDS = {
  Black: '#000000',
  Charcoal: '#333333',
  Grey: '#808080',
  Silver: '#c0c0c0',
  White: '#ffffff',
  Slate: '#1e293b',
  Yellow: '#ffcc00',
  Cream: '#f5f0dc',
  'Pastel pink': '#ffb6d0',
  Mint: '#b8f2d8',
  Lavender: '#c9b8ff',
  'Neon green': '#39ff14',
  'Neon cyan': '#00ffff',
  Magenta: '#ff00aa',
  Red: '#e50914',
  Burgundy: '#800020',
  Coral: '#ff5a5f',
  Orange: '#ff6a00',
  Brown: '#6f4e37',
  Green: '#1db954',
  Forest: '#00704a',
  Blue: '#2563eb',
  Navy: '#0a1f5c',
  Purple: '#6d28d9',
};

/** For each month, the height of each series. */
const BARS = [
  [70, 50, 60, 35, 45],
  [100, 65, 45, 75, 55],
];

const form = document.getElementById('options');

const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

function bar(height, series) {
  return element('i', { style: `height: ${height}%; background: var(--chart-${series + 1})` });
}

function screen(theme, fill) {
  const content = document.getElementById('screen').content.cloneNode(true);
  content.querySelector('.chart').append(...BARS.flatMap((month) => month.map(bar)));
  const provider = element('theme-provider', { theme });
  Object.assign(provider.dataset, { fill, caption: `${theme}, fill: '${fill}'` });
  provider.append(content);
  return provider;
}

function addRow(name) {
  const row = element('section', { id: name.toLowerCase().replace(' ', '-') });
  row.append(
    element('h2'),
    ...['auto', 'brand'].flatMap((fill) => [screen('light', fill), screen('dark', fill)]),
  );
  document.getElementById('sheet').append(row);
  return row;
}

function paint(row, name, brand) {
  const contrast = form.contrast.checked ? 'high' : 'normal';
  const swatch = element('i', { style: `background: ${brand}` });
  row.querySelector('h2').replaceChildren(swatch, name, element('code', { textContent: brand }));
  for (const provider of row.querySelectorAll('theme-provider')) {
    const { fill } = provider.dataset;
    provider.themes = window.ThemeProvider.createThemes({ brand, contrast, fill });
  }
}

const ownRow = addRow('Your own');
const rows = Object.entries(BRANDS).map(([name, brand]) => [addRow(name), name, brand]);
const paintOwn = () => paint(ownRow, 'Your own', form.own.value);

function paintAll() {
  paintOwn();
  for (const row of rows) paint(...row);
}

form.own.addEventListener('input', paintOwn);
form.contrast.addEventListener('change', paintAll);
// After a reload or Back, the browser may have put earlier values back in the controls.
addEventListener('pageshow', paintAll);
paintAll();
