import type { ThemeError } from '../core/errors.js';
import { isObject } from '../core/tokens/flatten.js';
import type { Themes } from '../themes/catalog.js';
import type { ThemeInput } from '../themes/choice.js';
import { isThemeObject } from '../themes/definition.js';
import type { StyleOptions } from '../themes/style.js';

/** The element's properties, and two of the server's own. */
export interface RenderThemeOptions extends StyleOptions {
  /** Themable CSS. With `src`, the text of that file. */
  css?: string | { cssText: string };
  src?: string;
  theme?: ThemeInput;
  /** Named themes. With `themesSrc`, the content of that file. */
  themes?: Themes | string;
  themesSrc?: string;
  defaultTheme?: string;
  global?: boolean;
  darkClass?: string;
  storageKey?: string;
  printTheme?: 'light' | 'current';
  transition?: 'none' | 'view';
  /** For the `<style>` element, under a Content Security Policy. */
  nonce?: string;
  /** Gets each problem that was worked around. Default: a warning on the console. */
  onError?: (error: ThemeError) => void;
}

export const cssTextOf = ({ css = '' }: RenderThemeOptions): string =>
  isObject(css) ? css.cssText : css;

function asAttribute(value: unknown): string | undefined {
  if (!isObject(value)) return (value as string | undefined) || undefined;
  return JSON.stringify(value, (_, item: unknown) => {
    if (isThemeObject(item)) return item.toThemeDefinition();
    return item instanceof Map ? Object.fromEntries(item) : item;
  });
}

/** The attributes that give the element the same inputs. Functions and plugins have none. */
export function attributesFor(options: RenderThemeOptions): Record<string, string> {
  const { theme } = options;
  const definition = isThemeObject(theme) ? theme.toThemeDefinition() : undefined;
  const values = {
    css: options.src ? undefined : cssTextOf(options),
    src: options.src,
    theme: definition ? definition.vars : theme,
    themes: options.themesSrc ? undefined : options.themes,
    'themes-src': options.themesSrc,
    'default-theme': options.defaultTheme,
    keep: [options.keep ?? []].flat().join(' '),
    'var-prefix': options.varPrefix,
    // Not empty, since a framework may set it as a property.
    global: options.global && 'global',
    'dark-class': options.darkClass,
    'storage-key': options.storageKey,
    'print-theme': options.printTheme,
    transition: options.transition,
    namespace: options.namespace ?? definition?.namespace,
  };
  return Object.fromEntries(
    Object.entries(values).flatMap(([name, value]) => {
      const text = asAttribute(value);
      return text ? [[name, text]] : [];
    }),
  );
}
