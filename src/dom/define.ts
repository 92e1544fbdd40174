import { isSimulated } from './simulated.js';

// Vitest loads Lit's development build, which would warn in every test file that it is one.
const { litIssuedWarnings } = globalThis as { litIssuedWarnings?: Set<string> };
if (litIssuedWarnings && globalThis.document && isSimulated(document))
  litIssuedWarnings.add('dev-mode');

const registered = new WeakSet<CustomElementConstructor>();

/** Registers an element, unless the tag is taken or there is no DOM. */
export function define(tag: string, element: CustomElementConstructor): void {
  const registry = globalThis.document && globalThis.customElements;
  if (!registry || registry.get(tag)) return;
  // A class can be registered only once, so a second tag gets a subclass.
  const isRegistered = registered.has(element) || registry.getName?.(element);
  registry.define(tag, isRegistered ? class extends element {} : element);
  registered.add(element);
}
