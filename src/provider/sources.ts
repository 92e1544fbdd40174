import { checkSetting, SETTINGS } from '../choice/settings.js';
import type { Report, ThemeError } from '../core/errors.js';
import { readInlineCss, type Stylesheet } from '../core/stylesheet.js';
import type { CssResult } from '../style/options.js';
import { offersThemes, readCatalog, type Catalog } from '../themes/named-themes.js';
import { readChoice, type Choice } from '../themes/theme-input.js';
import type { Progress, ProviderHost } from './state.js';
import type { ChildSources } from './inputs/child-sources.js';
import { Input } from './inputs/input.js';

/** What a provider was given, read and checked. */
export interface Given {
  /** By the name of their input, in the order of the cascade. */
  sheets: Map<string, Stylesheet>;
  catalogs: Catalog[];
  /** Whether it was given themes, even if they have not arrived. */
  hasThemes: boolean;
  choice?: Choice;
  defaultChoice?: Choice;
  progress: Progress;
  problems: ThemeError[];
}

const readCss = (text: string): Stylesheet => readInlineCss(text);

/** Reads a provider's CSS and themes from its properties and its children. */
export class Sources {
  readonly #host: ProviderHost;
  readonly #children: ChildSources;
  /** Those of the last read, by name. */
  #inputs?: Map<string, Input<unknown>>;

  constructor(host: ProviderHost, children: ChildSources) {
    this.#host = host;
    this.#children = children;
  }

  read(progress: Progress): Given {
    const { css, themes, theme, defaultTheme } = this.#host;
    const { styles, scripts } = this.#children.read();
    const earlier = this.#inputs;
    const inputs = (this.#inputs = new Map());
    const problems: ThemeError[] = [];

    function valueOf<Key, Value>(
      name: string,
      key: Key,
      read: (key: NonNullable<Key>, report: Report) => Value,
    ): Value | undefined {
      if (!key) return;
      const input = (earlier?.get(name) as Input<Value> | undefined) ?? new Input<Value>();
      inputs.set(name, input);
      const value = input.update(key, read);
      for (const problem of input.problems) problems.push(problem);
      return value;
    }

    const sheets = new Map<string, Stylesheet>();
    const addSheet = (name: string, text?: string): void => {
      const sheet = valueOf(name, text, readCss);
      if (sheet) sheets.set(name, sheet);
    };
    styles.forEach((text, index) => addSheet(`style${index}`, text));
    addSheet('css', (css as CssResult | undefined)?.cssText ?? (css as string));
    for (const name of SETTINGS)
      valueOf(name, this.#host[name], (value) => checkSetting(name, value));
    const catalogs = [
      ...scripts.map((text, index) => valueOf(`script${index}`, text.trimEnd(), readCatalog)),
      valueOf('themes', themes, readCatalog),
    ].filter((catalog) => !!catalog);
    return {
      sheets,
      catalogs,
      hasThemes: catalogs.some(offersThemes),
      choice: valueOf('theme', theme, readChoice),
      defaultChoice: valueOf('defaultTheme', defaultTheme, readChoice),
      progress,
      problems,
    };
  }
}
