import { toHex } from './to-hex.js';

/** WCAG 2 level AA, for text of normal size. */
export const MINIMUM_RATIO = 4.5;

/** Each text colour of the preview, and what it is written on. A colour precedes the text on it. */
const TEXT_GROUNDS = new Map([
  ['foreground', ['background', 'surface']],
  ['muted', ['background', 'surface']],
  ['accent', ['surface']],
  ['link', ['surface']],
  ['on-accent', ['accent']],
  ['success', ['surface']],
  ['danger', ['surface']],
]);

/** The accent is text only in a theme that has no `link`. */
export const textColors = (tokens) =>
  [...TEXT_GROUNDS.keys()].filter((name) => name !== (tokens.has('link') ? 'accent' : 'link'));

/** From back to front. One that is translucent or missing lets those behind it show. */
const LAYERS = ['background', 'surface', 'accent'];

/** These depend on where they are used, so they have no one ratio. */
const CONTEXTUAL = /currentcolor|light-dark\(|^(inherit|initial|unset|revert(-layer)?)$/i;

const layersOf = (ground, tokens) =>
  LAYERS.slice(0, LAYERS.indexOf(ground) + 1).flatMap((layer) => tokens.get(layer) ?? []);

function isMeasurable(name, tokens) {
  const grounds = TEXT_GROUNDS.get(name).flatMap((ground) => layersOf(ground, tokens));
  return (
    tokens.has(name) && ![tokens.get(name), ...grounds].some((color) => CONTEXTUAL.test(color))
  );
}

function measure(name, ground, tokens) {
  const behind = layersOf(ground, tokens);
  const color = toHex(...behind, tokens.get(name));
  const background = toHex(...behind);
  const ratio = window.ThemeProvider.contrast(color, background);
  return { color, background, ratio, passes: ratio >= MINIMUM_RATIO };
}

const measureAll = (name, tokens) =>
  TEXT_GROUNDS.get(name).map((ground) => measure(name, ground, tokens));

/** A text colour where it is hardest to read. Nothing if it is missing or has no one ratio. */
export function checkContrast(name, tokens) {
  if (isMeasurable(name, tokens))
    return measureAll(name, tokens).sort((a, b) => a.ratio - b.ratio)[0];
}

/** A version of a text colour that passes on all its grounds, if there is one. */
function readableEverywhere(name, tokens) {
  const { readable } = window.ThemeProvider;
  const measures = measureAll(name, tokens);
  // The nearest colour for one ground may fail on the other, so the extremes are tried next.
  return [measures[0].color, '#000', '#fff']
    .flatMap((color) =>
      measures.map(({ background }) => readable(color, background, MINIMUM_RATIO)),
    )
    .find((color) => checkContrast(name, new Map(tokens).set(name, color)).passes);
}

/** The token changes that make `names` pass, and keep passing whatever passed before. */
export function contrastFixes(names, resolved) {
  const tokens = new Map(resolved);
  const fails = (name) => checkContrast(name, tokens)?.passes === false;
  const wanted = textColors(tokens).filter((name) => names.includes(name) || !fails(name));
  // A light and a dark ground can leave no colour that suits both. Then the cards give way.
  if (wanted.some((name) => fails(name) && !readableEverywhere(name, tokens))) {
    tokens.set('surface', toHex(tokens.get('background') ?? '#fff'));
  }
  for (const name of wanted) if (fails(name)) tokens.set(name, readableEverywhere(name, tokens));
  return [...tokens].filter(([name, value]) => resolved.get(name) !== value);
}
