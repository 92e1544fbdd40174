import { LIBRARIES } from './libraries.js';
import { fillScreen } from './screen.js';

const { createThemes, ThemeError, ...presets } = window.ThemeProvider;
const DEFAULT_BRAND = '#c2185b';
const SCHEMES = ['system', 'light', 'dark'];

const form = document.querySelector('#controls');
const { sample, picker, brand: field, scheme: schemes, fill } = form.elements;

const cards = Object.entries(LIBRARIES).map(([name, library]) => {
  const card = document.importNode(document.querySelector('template').content, true).children[0];
  const provider = card.querySelector('theme-provider');
  card.id = name;
  card.querySelector('h2').textContent = library.title;
  Object.assign(provider, { src: `${name}.css`, isolate: library.isolate ?? true });
  fillScreen(provider, name);
  return { name, card, provider, code: card.querySelector('code') };
});

function showProblem(message = '') {
  document.querySelector('#error').textContent = message;
  field.ariaInvalid = message ? 'true' : null;
}

/** Gives any CSS colour as the hex that a picker needs, or shows what is wrong with it. */
function readBrand(text) {
  try {
    const brand = text.trim().replace(/^(?=[\da-f]{6}$)/i, '#');
    const { primary } = createThemes({ brand, fill: 'brand' }).light;
    showProblem();
    return primary;
  } catch (error) {
    if (!(error instanceof ThemeError)) throw error;
    showProblem(error.message);
  }
}

function show(brand, scheme) {
  picker.value = field.value = brand;
  for (const radio of sample) radio.checked = radio.value === brand;
  schemes.value = document.documentElement.dataset.choice = scheme;
  const options = fill.checked ? { brand, fill: 'brand' } : { brand };
  for (const { name, provider, code } of cards) {
    Object.assign(provider, presets[name](options));
    provider.theme = scheme;
    code.textContent = `const { ${name} } = ThemeProvider;
const brand = '${brand}';
Object.assign(provider, ${name}({ brand${fill.checked ? ", fill: 'brand'" : ''} }));`;
  }
}

/** The address holds the whole choice, so that a reload, Back and a shared link all show it. */
function showAddress() {
  const query = new URLSearchParams(location.search);
  fill.checked = query.get('fill') === 'brand';
  show(
    readBrand(query.get('brand') ?? DEFAULT_BRAND) ?? DEFAULT_BRAND,
    SCHEMES.find((scheme) => scheme === query.get('scheme')) ?? 'system',
  );
}

function choose({ target }) {
  const brand = readBrand(['scheme', 'fill'].includes(target.name) ? picker.value : target.value);
  if (!brand) return;
  const query = new URLSearchParams({ brand: brand.slice(1), scheme: schemes.value });
  if (fill.checked) query.set('fill', 'brand');
  if (`?${query}` !== location.search) history.pushState(null, '', `?${query}`);
  showAddress();
}

for (const radio of sample) radio.style.backgroundColor = radio.value;
form.addEventListener('change', choose);
picker.addEventListener('input', () => show(picker.value, schemes.value));
addEventListener('popstate', showAddress);
// The forms are only for show: those of the screens go nowhere, and neither do their links.
addEventListener('submit', (event) => event.preventDefault());
document.querySelector('#screens').addEventListener('click', (event) => {
  if (event.target.closest('[href="#"]')) event.preventDefault();
});

showAddress();
document.querySelector('#screens').append(...cards.map(({ card }) => card));
