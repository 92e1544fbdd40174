import { isObject } from '../../core/entries.js';
import { isTextObject } from '../../core/tokens/flatten.js';
import { isThemeObject } from '../../themes/theme.js';
import { cssTextOf, type RenderThemeOptions } from './options.js';

/** A plain object would have JSON list the keys that are whole numbers first. */
const inOrder = (map: Map<string, unknown>): object =>
  new Proxy(Object.fromEntries(map), { ownKeys: () => [...new Set([...map.keys()].map(String))] });

function asText(value: unknown): string | undefined {
  if (!isObject(value)) return value ? String(value) : undefined;
  return JSON.stringify(value, function (this: Record<string, unknown>, key, item: unknown) {
    if (isThemeObject(item)) return item.toThemeDefinition();
    if (isTextObject(this[key])) return String(this[key]);
    return item instanceof Map ? inOrder(item) : item;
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
    'forced-theme': asText(options.forcedTheme),
    axes: asText(options.axes),
    // These values are not empty, because a framework may set them as properties.
    global: options.global ? 'global' : undefined,
    contents: options.contents ? 'contents' : undefined,
    cloak: options.cloak ? 'cloak' : undefined,
    native: options.native ? 'native' : undefined,
    isolate: options.isolate ? 'isolate' : undefined,
    'root-font-size': asText(options.rootFontSize),
    portals: asText(options.portals),
    'storage-key': asText(options.storageKey),
    storage: isObject(options.storage) ? undefined : options.storage,
    'cookie-domain': asText(options.cookieDomain),
    transition: asText(options.transition),
    // These options are inherited, so an empty one counts: it cancels the outer provider's.
    keep: typeof keep === 'string' ? keep : keep?.join(' '),
    'var-prefix': options.varPrefix,
    'dark-class': options.darkClass,
    'dark-selector': options.darkSelector,
    'theme-attribute': options.themeAttribute,
    'scheme-attribute': options.schemeAttribute,
    'attribute-values': asText(options.attributeValues),
    'print-theme': options.printTheme,
    namespace: options.namespace ?? definition?.namespace,
  };
  return Object.fromEntries(
    Object.entries(texts).filter(
      (entry): entry is [string, string] => typeof entry[1] === 'string',
    ),
  );
}
