import { compact } from '../../choice/first-paint/source.js';
import { SERVER_ATTRIBUTE } from '../../core/server-attribute.js';
import { WRITE_PROPERTY, WRITES_ATTRIBUTE } from './theme-attributes.js';

/**
 * This part of the first-paint script writes each provider's attributes as the parser reaches it.
 * The server's rules have already worked out their values, so it reads those from the computed
 * style. For a provider without such rules it chooses by name. It runs once more at the end of the
 * document, because the last elements may not have reached the observer.
 */
export const PROVIDERS_PART = compact(`
  const seen = new Set;
  const writeAll = () => {
    for (const provider of page.querySelectorAll("[scheme-attribute],[theme-attribute],[${WRITES_ATTRIBUTE}]")) {
      if (seen.has(provider) || provider.scheme) continue;
      seen.add(provider);
      const read = (attribute) => provider.getAttribute(attribute);
      const namesIn = (attribute) => read(attribute)?.match(/\\S+/g) || [];
      const isOurs = (attribute, names) => names.length && namesIn(attribute) + "" == names;
      const isGlobal = read("global") != null, target = isGlobal ? root : provider;
      const style = read("${SERVER_ATTRIBUTE}") && getComputedStyle(provider);
      const given = [isGlobal && forced, read("forced-theme"), read("theme")];
      const name = nameFor(choose(given, read("default-theme")), provider);
      if (isOurs("scheme-attribute", plan.schemeAttribute)) {
        write(target, plan.schemeAttribute, null, ["light", "dark"]);
        const scheme = style && style.colorScheme.replace(/\\s?only\\s?/, "");
        write(target, plan.schemeAttribute, /^(light|dark)$/.test(scheme) ? scheme : themes.get(name))
      }
      if (!style && isOurs("theme-attribute", plan.themeAttribute))
        write(target, plan.themeAttribute, name, [...themes.keys()]);
      JSON.parse(read("${WRITES_ATTRIBUTE}") || "[]").forEach(([attributes, values], index) => {
        const value = values[style.getPropertyValue("${WRITE_PROPERTY}" + index).trim()];
        value && write(target, attributes, value, values)
      })
    }
  };
  const observer = new MutationObserver(writeAll);
  observer.observe(page, { childList: true, subtree: true });
  addEventListener("DOMContentLoaded", () => { observer.disconnect(); writeAll() })
`);
