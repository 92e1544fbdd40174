// What the tests of the presets run inside the page. It is bundled as the global `probe`.

const SIDES = ['top', 'right', 'bottom', 'left'];

export const COLOR_PROPERTIES = [
  ...['color', 'background-color', 'background-image', 'box-shadow', 'text-shadow', 'filter'],
  ...['accent-color', 'caret-color', 'outline-color', 'text-decoration-color', 'scrollbar-color'],
  ...['fill', 'stroke', 'stop-color', 'content', 'list-style-image', 'border-image-source'],
  ...SIDES.map((side) => `border-${side}-color`),
  '-webkit-tap-highlight-color',
];

const NO_TRANSITIONS = new CSSStyleSheet();
NO_TRANSITIONS.replaceSync(
  ['*', ':host', '::before', '::after', '::file-selector-button', '::-webkit-slider-thumb']
    .concat('::-webkit-slider-runnable-track', '::-webkit-progress-value')
    .map((selector) => `${selector} { transition: none !important }`)
    .join(''),
);

function* elementsIn(root) {
  for (const element of root.querySelectorAll('*')) {
    yield element;
    if (element.shadowRoot) yield* elementsIn(element.shadowRoot);
  }
}

function pseudoElementsOf(element, style) {
  const generated = ['::before', '::after'].filter(
    (name) => getComputedStyle(element, name).content !== 'none',
  );
  return [
    ...generated,
    style.display.includes('list-item') && '::marker',
    element.matches('input, textarea') && '::placeholder',
    element.matches('input, textarea, p') && '::selection',
    element.matches('[type=file]') && '::file-selector-button',
    element.matches('dialog') && '::backdrop',
  ].filter(Boolean);
}

const hostOf = (element) => element.getRootNode().host;

const isExempt = (element) =>
  Boolean(element && (element.closest('[data-own-color]') || isExempt(hostOf(element))));

function nameOf(element) {
  const own = [element.localName, ...[...element.classList].slice(0, 4)].join('.');
  return hostOf(element) ? `${nameOf(hostOf(element))} >>> ${own}` : own;
}

/** Waits for providers and components to render, and ends whatever is moving. */
export async function settle() {
  for (let before, elements = []; before !== elements.length;) {
    before = elements.length;
    await Promise.all(
      elements.map((element) =>
        element.localName === 'theme-provider'
          ? element.ready
          : (element.updateComplete ?? element.componentOnReady?.()),
      ),
    );
    await new Promise(requestAnimationFrame);
    elements = [...elementsIn(document)];
  }
  const shadowRoots = [...elementsIn(document)].flatMap(({ shadowRoot }) => shadowRoot ?? []);
  for (const root of [document, ...shadowRoots]) {
    if (!root.adoptedStyleSheets.includes(NO_TRANSITIONS))
      root.adoptedStyleSheets = [NO_TRANSITIONS, ...root.adoptedStyleSheets];
  }
  for (const animation of [document, ...shadowRoots].flatMap((root) => root.getAnimations())) {
    if (Number.isFinite(animation.effect.getComputedTiming().endTime)) animation.finish();
    else animation.cancel();
  }
}

/** Each element and pseudo-element under `selector`, as its name and its `COLOR_PROPERTIES`. */
export function colorsIn(selector) {
  const boxes = [];
  for (const element of elementsIn(document.querySelector(selector))) {
    if (element.matches('style, script, link, template') || isExempt(element)) continue;
    const own = getComputedStyle(element);
    for (const pseudo of ['', ...pseudoElementsOf(element, own)]) {
      const style = pseudo ? getComputedStyle(element, pseudo) : own;
      const values = COLOR_PROPERTIES.map((property) => style.getPropertyValue(property));
      boxes.push([nameOf(element) + pseudo, values]);
    }
  }
  // One string crosses to Node much faster than many.
  return JSON.stringify(boxes);
}

/** `target` is a selector in which `>>>` enters a shadow root, and may end in a pseudo-element. */
export function styleOf(target, property) {
  const [path, pseudo] = target.split(/(?=::)/);
  const element = path
    .split('>>>')
    .reduce((outer, selector) => (outer?.shadowRoot ?? outer)?.querySelector(selector), document);
  if (!element) throw new Error(`Nothing matches ${target}`);
  return getComputedStyle(element, pseudo).getPropertyValue(property);
}

/** The texts that axe finds below 4.5:1, and how many it could and could not measure. */
export async function contrast() {
  const { violations, incomplete, passes } = await window.axe.run(
    { include: ['body'], exclude: ['[data-own-color]'] },
    {
      runOnly: ['color-contrast'],
      checks: { 'color-contrast': { options: { ignoreLength: true } } },
      elementRef: true,
      selectors: false,
    },
  );
  const nodesOf = (results) => results.flatMap(({ nodes }) => nodes);
  // axe is unsure of text that has the very colour of its background.
  const invisible = nodesOf(incomplete).filter(
    ({ any }) => any[0]?.data?.messageKey === 'equalRatio',
  );
  const failures = [...nodesOf(violations), ...invisible].map(({ element, any: [{ data }] }) => {
    const text = element.textContent.trim().slice(0, 20);
    return `${nameOf(element)} "${text}": ${data.fgColor} on ${data.bgColor} has ${data.contrastRatio}`;
  });
  return { failures, measured: nodesOf(passes).length, unsure: nodesOf(incomplete).length };
}
