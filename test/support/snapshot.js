import { expect } from '@open-wc/testing';
import { isWebKit } from './helpers.js';

const PSEUDO_ELEMENTS = {
  '::before': (_, style) => style.content !== 'none',
  '::after': (_, style) => style.content !== 'none',
  '::placeholder': (element) => element.hasAttribute('placeholder'),
  '::marker': (element) => element.matches('li, summary'),
};

/** On a real root element, WebKit takes `rem` in this property to be the default font size. */
const MISCOMPUTED = isWebKit ? /^text-underline-offset$/ : /^$/;

function stopAnimations(elements) {
  const view = elements[0].ownerDocument.defaultView;
  // Finishing one transition can start another, on what inherits from it.
  for (let isMoving = true; isMoving;) {
    isMoving = false;
    for (const animation of new Set(
      [view.document, ...elements].flatMap((each) => each.getAnimations({ subtree: true })),
    )) {
      if (animation instanceof view.CSSTransition) isMoving = !animation.finish();
      else {
        animation.pause();
        animation.currentTime = 100;
      }
    }
  }
}

/** Every standard property of these elements, or of all under one, with pseudo-elements. */
export function snapshot(root, skipped = MISCOMPUTED) {
  const elements = Array.isArray(root) ? root : [...root.querySelectorAll('*')];
  const view = elements[0].ownerDocument.defaultView;
  stopAnimations(elements);
  const names = [...view.getComputedStyle(elements[0])].filter(
    (name) => !name.startsWith('--') && !skipped.test(name),
  );
  const values = new Map();
  elements.forEach((element, index) => {
    for (const [pseudo, exists] of [['', () => true], ...Object.entries(PSEUDO_ELEMENTS)]) {
      const style = view.getComputedStyle(element, pseudo);
      if (!exists(element, style)) continue;
      const label = `${index} ${element.localName}.${element.classList[0] ?? ''}${pseudo}`;
      for (const name of names) values.set(`${label} ${name}`, style.getPropertyValue(name));
    }
  });
  return values;
}

export const differences = (actual, expected) =>
  [...new Set([...expected.keys(), ...actual.keys()])]
    .filter((key) => actual.get(key) !== expected.get(key))
    .map((key) => `${key}: ${actual.get(key)}, not ${expected.get(key)}`);

export function expectSame(actual, expected, label = '') {
  const found = differences(actual, expected);
  expect(found.length, `${label}\n${found.slice(0, 6).join('\n')}\n`).to.equal(0);
}

export const expectDifferent = (a, b, label) => expect(differences(a, b), label).not.to.be.empty;

/** A minifier takes the quotes off font names, and Firefox gives them back as they were written. */
export const unquoted = (styles) =>
  new Map(
    [...styles].map(([key, value]) => [
      key,
      key.endsWith('font-family') ? value.replaceAll('"', '') : value,
    ]),
  );
