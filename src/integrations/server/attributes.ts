import { isObject } from '../../core/tokens/flatten.js';
import { isThemeObject } from '../../themes/definition.js';
import { cssTextOf, type RenderThemeOptions } from './options.js';

function asText(value: unknown): string | undefined {
  if (!isObject(value)) return value ? String(value) : undefined;
  return JSON.stringify(value, (_, item: unknown) => {
    if (isThemeObject(item)) return item.toThemeDefinition();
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
    'storage-key': asText(options.storageKey),
    transition: asText(options.transition),
    // These are inherited, so an empty one counts: it cancels the outer provider's.
    keep: typeof keep === 'string' ? keep : keep?.join(' '),
    'var-prefix': options.varPrefix,
    'dark-class': options.darkClass,
    'print-theme': options.printTheme,
    namespace: options.namespace ?? definition?.namespace,
  };
  return Object.fromEntries(
    Object.entries(texts).filter(
      (entry): entry is [string, string] => typeof entry[1] === 'string',
    ),
  );
}
