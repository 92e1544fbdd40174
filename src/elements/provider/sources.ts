import type { ReactiveController } from '@lit/reactive-element';
import type { Report, ThemeError } from '../../core/errors.js';
import { fetchText } from '../../dom/fetch-text.js';
import { fetchStylesheet, loadImports } from '../../dom/load-stylesheet.js';
import { readCatalog, type Catalog } from '../../themes/catalog.js';
import { readChoice, type Choice } from '../../themes/choice.js';
import { readInlineCss, type Stylesheet } from '../../themes/stylesheet.js';
import { Input } from './input.js';
import type { ThemeProviderElement } from './theme-provider-element.js';

const STYLE = 'style[type="text/theme" i]';
const SCRIPT = 'script[type="application/json" i]';
const ANY_TEXT_CHANGE = { childList: true, characterData: true, subtree: true };

/** The result of Lit's `css` tag. */
export interface CssResult {
  cssText: string;
}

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

/** Reads a provider's CSS and themes from its properties, its children and their files. */
export class Sources implements ReactiveController {
  readonly #host: ThemeProviderElement;
  readonly #onChange = (): void => this.#host.requestUpdate();
  #inputs = new Map<string, Input<unknown>>();
  #observer?: MutationObserver;
  #sourceChildren?: Element[];

  constructor(host: ThemeProviderElement) {
    (this.#host = host).addController(this);
  }

  hostConnected(): void {
    this.#sourceChildren = undefined;
    this.#observer ??= new MutationObserver(() => {
      this.#sourceChildren = undefined;
      this.#onChange();
    });
    this.#observer.observe(this.#host, { childList: true });
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  read(): Given {
    const host = this.#host;
    const inputs = new Map<string, Input<unknown>>();
    const input = <Value>(name: string): Input<Value> => {
      inputs.set(name, this.#inputs.get(name) ?? new Input(this.#onChange));
      return inputs.get(name) as Input<Value>;
    };
    const stylesheet = (
      name: string,
      key: string | undefined,
      read: (key: string) => Stylesheet | Promise<Stylesheet>,
    ): Stylesheet | undefined => {
      const css = input<Stylesheet>(name);
      return css.update(key, (text, report) => this.#withImports(css, read(text), report));
    };
    const { src, css, themes, themesSrc, baseURI } = host;
    const sheets = [
      stylesheet('src', src, (url) => fetchStylesheet(url, baseURI)),
      ...this.#childTexts(STYLE).map((text, index) =>
        stylesheet(`style${index}`, text, readInlineCss),
      ),
      stylesheet('css', (css as CssResult | undefined)?.cssText ?? (css as string), readInlineCss),
    ].filter((sheet) => !!sheet);
    const file = input<Catalog>('themesSrc');
    file.update(themesSrc, async (address, report) => {
      const { text, url } = await fetchText(address, baseURI);
      return readCatalog(text, report, url);
    });
    const inline = [
      ...this.#childTexts(SCRIPT).map((text, index) =>
        input<Catalog>(`script${index}`).update(text.trimEnd(), readCatalog),
      ),
      input<Catalog>('themes').update(themes, readCatalog),
    ];
    const choice = input<Choice | undefined>('theme').update(host.theme, readChoice);
    const defaultChoice = input<Choice | undefined>('defaultTheme').update(
      host.defaultTheme,
      readChoice,
    );
    this.#inputs = inputs;
    const catalogs = [file.value, ...inline].filter((catalog) => !!catalog);
    const all = [...inputs.values()];
    return {
      sheets,
      catalogs,
      hasThemes: catalogs.length > 0 || !!themesSrc,
      themesSource: [themesSrc, inline],
      awaitsThemes: !!file.loading,
      choice,
      defaultChoice,
      loads: all.flatMap(({ loading }) => loading ?? []),
      problems: [...all, ...sheets].flatMap(({ problems }) => problems),
    };
  }

  /** The texts of the child elements of a kind. A provider may have thousands of other children. */
  #childTexts(selector: string): string[] {
    const host = this.#host;
    const observer = host.isConnected ? this.#observer : undefined;
    if (observer?.takeRecords().length !== 0 || !this.#sourceChildren) {
      this.#sourceChildren = [...host.querySelectorAll(`:scope>${STYLE},:scope>${SCRIPT}`)];
      for (const child of this.#sourceChildren) observer?.observe(child, ANY_TEXT_CHANGE);
    }
    return this.#sourceChildren
      .filter((child) => child.matches(selector))
      .map((child) => child.textContent);
  }

  /** A failed import keeps the last good CSS in force. With none, the rest of the file is used. */
  #withImports(
    input: Input<Stylesheet>,
    own: Stylesheet | Promise<Stylesheet>,
    report: Report,
  ): Stylesheet | Promise<Stylesheet> {
    const onFailure: Report = input.value
      ? (error) => {
          throw error;
        }
      : report;
    const complete = (sheet: Stylesheet): Promise<Stylesheet> =>
      loadImports(sheet, this.#host.baseURI, onFailure);
    if (own instanceof Promise) return own.then(complete);
    // Inline CSS does not wait for its imports before the first paint.
    input.value ??= own;
    return own.importUrls.length ? complete(own) : own;
  }
}
