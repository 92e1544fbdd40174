import { SERVER_ATTRIBUTE } from '../../core/server-attribute.js';
import { scriptString } from './html.js';

/**
 * Writes each provider's scheme attribute as the parser reaches it. The server's rules have worked
 * the scheme out already, so the script reads it from `color-scheme`. Without them it goes by name.
 */
const SCRIPT = `(name, key, isGlobal) => {
  const page = document, seen = new Set;
  const write = (element, scheme) => {
    if (name != "class") return scheme ? element.setAttribute(name, scheme) : element.removeAttribute(name);
    for (const each of ["light", "dark"]) element.classList.toggle(each, each == scheme);
  };
  const isScheme = (text) => /^(light|dark)$/.test(text);
  const byName = (given, byDefault) => {
    try { given ||= key && localStorage.getItem(key) } catch {}
    given ||= byDefault;
    return isScheme(given) ? given : matchMedia("(prefers-color-scheme:dark)").matches ? "dark" : "light";
  };
  if (isGlobal) write(page.documentElement, byName());
  const observer = new MutationObserver(() => {
    for (const provider of page.querySelectorAll("[scheme-attribute]")) {
      const read = (attribute) => provider.getAttribute(attribute);
      if (seen.has(provider) || read("scheme-attribute") != name || provider.scheme) continue;
      seen.add(provider);
      const target = read("global") == null ? provider : page.documentElement;
      write(target);
      const scheme = read("${SERVER_ATTRIBUTE}") && getComputedStyle(provider).colorScheme;
      write(target, isScheme(scheme) ? scheme : byName(read("theme"), read("default-theme")));
    }
  });
  observer.observe(page, { childList: true, subtree: true });
  addEventListener("DOMContentLoaded", () => observer.disconnect());
}`.replace(/\s*([^\w\s"])\s*/g, '$1');

export const schemeScript = (name: string, storageKey = '', isGlobal = false): string =>
  `(${SCRIPT})(${scriptString(name)},${scriptString(storageKey)},${Boolean(isGlobal)})`;
