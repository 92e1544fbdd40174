import { entriesOf } from '../../core/entries.js';
import { ThemeError, warn, type Report } from '../../core/errors.js';
import type { TokenValue } from '../../core/tokens/flatten.js';
import { reportUnknownOptions, type OptionNames } from '../../core/unknown-options.js';
import { loadAssets } from '../../features/shared/loading/assets.js';
import { readAssets, type Fonts } from '../../themes/assets.js';
import type { ThemeDefinition } from '../../themes/theme.js';
import { fillGaps, setValueAt, valueAt, withArraysAsGroups } from './theme-data.js';
import { ThemeRegistry } from './theme-registry.js';
import type { ThemeData } from './types.js';

export interface ThemeOptions {
  namespace: string;
  name: string;
  data?: ThemeData;
  fonts?: Fonts;
  preloadImages?: readonly string[];
  /** Gets each problem, such as a font that fails to load. Default: a warning on the console. */
  onError?: Report;
}

const OPTIONS: OptionNames<ThemeOptions> = {
  namespace: true,
  name: true,
  data: true,
  fonts: true,
  preloadImages: true,
  onError: true,
};

/** Named values, with the fonts and images that they need. Those start to load at once. */
export class Theme {
  declare readonly namespace: string;
  declare readonly name: string;
  declare readonly data: ThemeData;
  /** The URL of each family's first file. */
  declare readonly fonts: ReadonlyMap<string, string>;
  declare readonly preloadImages: readonly string[];
  /** `namespace-name`: the class that a `CSSProcessor` confines this theme's overrides to. */
  declare readonly className: string;
  readonly #fontFiles: Fonts;
  #loading?: Promise<unknown>;

  constructor(options: ThemeOptions) {
    const { namespace, name, data = {}, preloadImages = [] } = options;
    const report = options.onError ?? warn;
    reportUnknownOptions('Theme', options, OPTIONS, report);
    if (!namespace || !name) {
      throw new ThemeError('invalid-option', 'A Theme needs a namespace and a name');
    }
    this.#fontFiles = new Map(entriesOf(options.fonts ?? {}, 'The fonts')) as Fonts;
    const assets = readAssets({ fonts: this.#fontFiles, preloadImages }, name, report);
    const fonts = new Map<string, string>();
    for (const [url, family] of assets) if (family && !fonts.has(family)) fonts.set(family, url);
    const className = `${namespace}-${name}`.replace(/\s/g, '-');
    Object.assign(this, { namespace, name, data, fonts, preloadImages, className });
    if (assets.length && globalThis.document) {
      const loading = loadAssets(document, assets, report);
      this.#loading = loading.then(() => (this.#loading = undefined));
    }
  }

  applyTo(element: Element): void {
    element.classList.add(this.className);
  }

  removeFrom(element: Element): void {
    element.classList.remove(this.className);
  }

  /** The value at a path such as `colors.brand`: the theme's own, or else its default. */
  getValue(path: string): TokenValue {
    const own = valueAt(this.data, path);
    return own ?? valueAt(ThemeRegistry.applyCascade(this.namespace, {}), path) ?? own;
  }

  /** Changes `data`. A processor shows the change when the theme is added again. */
  setValue(path: string, value: TokenValue): void {
    setValueAt(this.data, path, value);
  }

  /** A copy of `fonts`, or `null` if the theme has none. */
  getFonts(): Map<string, string> | null {
    return this.fonts.size ? new Map(this.fonts) : null;
  }

  /** Calls back once every font and image has loaded or failed: at once, if they have already. */
  onComplete(callback: () => void): void {
    if (this.#loading) void this.#loading.then(() => callback());
    else callback();
  }

  /** The theme as `<theme-provider>` takes it, with the registered defaults filled in. */
  toThemeDefinition(): ThemeDefinition & { name: string; namespace: string; vars: ThemeData } {
    const { name, namespace, preloadImages } = this;
    const data = ThemeRegistry.applyCascade(namespace, fillGaps({}, this.data));
    return {
      name,
      namespace,
      vars: withArraysAsGroups(data),
      fonts: this.#fontFiles,
      preloadImages,
    };
  }
}
