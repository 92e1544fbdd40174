import { checkAttributeName } from '../../core/attribute-name.js';
import { isObject, isTextObject } from '../../core/tokens/flatten.js';
import { isThemeObject } from '../../themes/definition.js';
import type { Look } from '../../themes/look.js';
import { isGlobal } from '../../themes/styler-for.js';
import { cssTextOf, type RenderThemeOptions } from './options.js';

function asText(value: unknown): string | undefined {
  if (!isObject(value)) return value ? String(value) : undefined;
  return JSON.stringify(value, function (this: Record<string, unknown>, key, item: unknown) {
    if (isThemeObject(item)) return item.toThemeDefinition();
    if (isTextObject(this[key])) return String(this[key]);
    return item instanceof Map ? Object.fromEntries(item) : item;
  });
}

/** The attributes that give the element the same inputs. Functions and plugins have none. */
export function attributesFor(options: RenderThemeOptions): Record<string, string> {
  const { theme, keep } = options;
  const definition = isThemeObject(theme) ? theme.toThemeDefinition() : undefined;
  const texts = {
    css: options.src ? undefined : asText(cssTextOf(options)),
    src: asText(options.src),
    theme: asText(definition ? (definition.vars ?? {}) : theme),
    themes: options.themesSrc ? undefined : asText(options.themes),
    'themes-src': asText(options.themesSrc),
    'default-theme': asText(options.defaultTheme),
    // Not empty, since a framework may set it as a property.
    global: options.global ? 'global' : undefined,
    native: options.native ? 'native' : undefined,
    isolate: options.isolate ? 'isolate' : undefined,
    'root-font-size': asText(options.rootFontSize),
    portals: asText(options.portals),
    'storage-key': asText(options.storageKey),
    transition: asText(options.transition),
    // These are inherited, so an empty one counts: it cancels the outer provider's.
    keep: typeof keep === 'string' ? keep : keep?.join(' '),
    'var-prefix': options.varPrefix,
    'dark-class': options.darkClass,
    'scheme-attribute': options.schemeAttribute,
    'print-theme': options.printTheme,
    namespace: options.namespace ?? definition?.namespace,
  };
  return Object.fromEntries(
    Object.entries(texts).filter(
      (entry): entry is [string, string] => typeof entry[1] === 'string',
    ),
  );
}

/** The scheme attribute's name, for the script, and its value if all of these looks agree on it. */
export function schemeAttributes(looks: Look[]): Record<string, string> {
  const { input } = looks[0]!;
  const { schemeAttribute, scheme } = input;
  if (!schemeAttribute) return {};
  const isKnown = scheme && !isGlobal(input) && looks.every((look) => look.input.scheme === scheme);
  return {
    'scheme-attribute': checkAttributeName(schemeAttribute),
    ...(isKnown && { [schemeAttribute]: scheme }),
  };
}
