import type { Report, ThemeError } from '../../../core/errors.js';
import { readInlineCss, type Stylesheet } from '../../../core/stylesheet.js';
import { fetchJsonText } from '../../../dom/fetch-text.js';
import { completeStylesheet, fetchStylesheet } from '../../../dom/load-stylesheet.js';
import { readCatalog, type Catalog } from '../../../themes/catalog.js';
import { readChoice, type Choice } from '../../../themes/choice.js';
import type { CssResult } from '../../../themes/options.js';
import type { ProviderHost } from '../host.js';
import type { ChildSources } from './child-sources.js';
import { Input } from './input.js';

/** What a provider was given, read and checked. */
export interface Given {
  sheets: Stylesheet[];
  catalogs: Catalog[];
  /** Differs in content when the page has given other themes. */
  themesSource: unknown;
  hasThemes: boolean;
  awaitsThemes: boolean;
  choice?: Choice;
  defaultChoice?: Choice;
  loads: Promise<void>[];
  problems: ThemeError[];
}

async function fetchCatalog(address: string, base: string, report: Report): Promise<Catalog> {
  const { text, url } = await fetchJsonText(address, base);
  return readCatalog(text, report, url);
}

const rethrow: Report = (error) => {
  throw error;
};

/** Reads a provider's CSS and themes from its properties, its children and their files. */
export class Sources {
  readonly #host: ProviderHost;
  readonly #children: ChildSources;
  readonly #onLoad = (): void => this.#host.requestUpdate();
  /** By name: those of the last read, and those of the one before while a read is under way. */
  #inputs = new Map<string, Input<unknown>>();
  #earlier = this.#inputs;

  constructor(host: ProviderHost, children: ChildSources) {
    this.#host = host;
    this.#children = children;
  }

  read(): Given {
    const host = this.#host;
    const { src, css, themes, themesSrc } = host;
    const { styles, scripts } = this.#children.read();
    this.#earlier = this.#inputs;
    this.#inputs = new Map();
    const sheets = [
      this.#stylesheet('src', src, (url) => fetchStylesheet(url, host.baseURI)),
      ...styles.map((text, index) => this.#stylesheet(`style${index}`, text, readInlineCss)),
      this.#stylesheet(
        'css',
        (css as CssResult | undefined)?.cssText ?? (css as string),
        readInlineCss,
      ),
    ].filter((sheet) => !!sheet);
    const file = this.#value('themesSrc', themesSrc, (url, report) =>
      fetchCatalog(url, host.baseURI, report),
    );
    const inline = [
      ...scripts.map((text, index) => this.#value(`script${index}`, text.trimEnd(), readCatalog)),
      this.#value('themes', themes, readCatalog),
    ];
    const choice = this.#value('theme', host.theme, readChoice);
    const defaultChoice = this.#value('defaultTheme', host.defaultTheme, readChoice);
    const catalogs = [file, ...inline].filter((catalog) => !!catalog);
    const all = [...this.#inputs.values()];
    return {
      sheets,
      catalogs,
      hasThemes: catalogs.length > 0 || !!themesSrc,
      themesSource: [themesSrc, inline],
      awaitsThemes: !!this.#inputs.get('themesSrc')?.loading,
      choice,
      defaultChoice,
      loads: all.flatMap(({ loading }) => loading ?? []),
      problems: [...all, ...sheets].flatMap(({ problems }) => problems),
    };
  }

  #value<Key, Value>(
    name: string,
    key: Key,
    read: (key: NonNullable<Key>, report: Report) => Value | Promise<Value>,
  ): Value | undefined {
    const earlier = this.#earlier.get(name) as Input<Value> | undefined;
    if (!key && !earlier) return;
    const input = earlier ?? new Input<Value>(this.#onLoad);
    this.#inputs.set(name, input);
    return input.update(key, read);
  }

  /** A failed import keeps the last good CSS in force. With none, the rest of the file is used. */
  #stylesheet(
    name: string,
    key: string | undefined,
    read: (key: string) => Stylesheet | Promise<Stylesheet>,
  ): Stylesheet | undefined {
    return this.#value(name, key, (text, report) => {
      const input = this.#inputs.get(name)!;
      const onFailure = input.value ? rethrow : report;
      const complete = (sheet: Stylesheet): Promise<Stylesheet> =>
        completeStylesheet(sheet, this.#host.baseURI, onFailure);
      const own = read(text);
      if (own instanceof Promise) return own.then(complete);
      // Inline CSS does not wait for its imports before the first paint.
      input.value ??= own;
      return own.importUrls.length ? complete(own) : own;
    });
  }
}
