import { toHex } from './to-hex.js';

const { contrast, readable } = window.ThemeProvider;

/** WCAG 2 level AA, for text of normal size. */
export const MINIMUM_RATIO = 4.5;

/** The token that the sample stylesheet gives each kind of text. */
const TEXT_TOKENS = Object.entries({
  'primary-foreground': '.button',
  success: '.good',
  destructive: '.bad',
  link: '.badge, .current',
  'muted-foreground': '.banner p, .place, .option, .chart, dt, th',
  foreground: '*',
});

const parentOf = (node) => node.assignedSlot ?? node.parentElement ?? node.parentNode?.host;

function* textsIn(parent) {
  for (const node of parent.childNodes) {
    if (node.nodeType === Node.TEXT_NODE && node.data.trim()) yield node;
    if (node.matches?.('style, :disabled, [disabled]') === false) yield* textsIn(node);
  }
}

/** The colour that the browser paints a text in, and the one behind it. Nothing over an image. */
function paintOf(text) {
  const range = new Range();
  range.selectNode(text);
  if (!range.getClientRects().length) return;
  const layers = [];
  let opacity = 1;
  for (let element = parentOf(text); element; element = parentOf(element)) {
    // Material and Ionic paint their fill on an element that lies behind their content.
    for (const each of [
      element.shadowRoot?.querySelector('.background, .toolbar-background') ?? [],
      element,
    ].flat()) {
      const style = getComputedStyle(each);
      if (style.backgroundImage.includes('gradient')) return;
      layers.unshift(style.backgroundColor);
      opacity *= style.opacity;
    }
  }
  const ink = `color-mix(in srgb, ${getComputedStyle(parentOf(text)).color} ${opacity * 100}%, transparent)`;
  return { color: toHex(...layers, ink), background: toHex(...layers) };
}

/**
 * Measures the text that is shown, and gives each colour where it is hardest to read. `resolved` has
 * the sample app's tokens. A colour gets the name of its token only if setting that would change it.
 */
export function measure(provider, resolved) {
  const samples = [...textsIn(provider)].flatMap((node) => {
    const paint = paintOf(node);
    if (!paint) return [];
    const [name] = TEXT_TOKENS.find(([, selector]) => node.parentElement.closest(selector));
    const value = resolved?.get(name);
    const isToken = resolved && (!value || toHex(paint.background, value) === paint.color);
    const ratio = contrast(paint.color, paint.background);
    return { ...paint, ratio, token: isToken ? name : undefined, text: node.data.trim() };
  });
  const groups = Map.groupBy(samples, ({ token, color }) => token ?? color);
  return [...groups.values()].map((group) => {
    const worst = group.reduce((one, other) => (other.ratio < one.ratio ? other : one));
    const grounds = [...new Set(group.map(({ background }) => background))];
    return { ...worst, grounds, passes: worst.ratio >= MINIMUM_RATIO };
  });
}

/** The nearest colour for one ground may fail on another, so the extremes are tried next. */
const readableOn = (grounds, color) =>
  [color, '#000', '#fff']
    .flatMap((start) => grounds.map((ground) => readable(start, ground, MINIMUM_RATIO)))
    .find((each) => grounds.every((ground) => contrast(each, ground) >= MINIMUM_RATIO));

/** The token changes that make the `failing` checks pass, and keep the others passing. */
export function contrastFixes(failing, checks, resolved) {
  const fixes = failing.map(({ token, color, grounds }) => [token, readableOn(grounds, color)]);
  if (fixes.every(([, color]) => color)) return fixes;
  // A light and a dark ground can leave no colour that suits both. Then the cards give way.
  const page = toHex(resolved.get('background') ?? '#fff');
  const onPage = checks.filter(({ token }) => token && token !== 'primary-foreground');
  return [
    ...fixes,
    ['card', page],
    ...onPage.map(({ token, color }) => [token, readableOn([page], color)]),
  ];
}
