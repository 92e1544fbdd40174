import { onePer } from '../core/cache.js';
import { checkAttributeName } from '../core/attribute-name.js';
import type { Scheme } from '../core/template/slots.js';
import { HeldValue } from './held-value.js';
import { attributeChanges, untilOutdone } from './watcher.js';

const heldOn = onePer(() => new Map<string, HeldValue<Scheme>>());

/** The attribute's value, or for `class` whichever of the two schemes are among the classes. */
const read = (element: Element, name: string): string | null =>
  name === 'class'
    ? ['light', 'dark'].filter((scheme) => element.classList.contains(scheme)).join()
    : element.getAttribute(name);

function write(element: Element, name: string, value: string | null): void {
  if (read(element, name) === value) return;
  if (name === 'class') {
    for (const scheme of ['light', 'dark'])
      element.classList.toggle(scheme, value!.includes(scheme));
  } else if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

function hold(element: Element, name: string, scheme: Scheme): () => void {
  checkAttributeName(name);
  const original = read(element, name);
  write(element, name, scheme);
  const repair = untilOutdone(() => write(element, name, scheme));
  const stop = attributeChanges.watch(element, () => read(element, name) === scheme || repair())!;
  return () => {
    stop();
    write(element, name, original);
  };
}

/** An attribute that names a scheme, and that comes back if a framework overwrites it. */
export function schemeAttribute(element: Element, name: string): HeldValue<Scheme> {
  const held = heldOn(element);
  if (!held.has(name)) held.set(name, new HeldValue((scheme) => hold(element, name, scheme)));
  return held.get(name)!;
}
