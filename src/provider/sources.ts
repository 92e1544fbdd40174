import type { ReactiveElement } from '@lit/reactive-element';
import { checkSetting, SETTINGS } from '../choice/options.js';
import type { ThemeSet } from '../choice/theme-set.js';
import { attempt, type Report, type ThemeError } from '../core/errors.js';
import { SERVER_ATTRIBUTE } from '../core/server-attribute.js';
import { readInlineCss, type Stylesheet } from '../core/stylesheet.js';
import { childChanges, SharedObserver } from '../dom/subscriptions.js';
import type { CssResult } from '../style/options.js';
import { readThemes, replacesBuiltIn } from '../themes/named-themes.js';
import { readRequestedTheme, type RequestedTheme } from '../themes/theme-input.js';
import type { Theme } from '../themes/theme.js';
import type { Progress, ProviderHost, ElementState } from './state.js';
import type { ProviderWatcher } from './watcher.js';

/** One input of a provider. It is read when it changes, and its last good value stays in force. */
export class LastGood<Value> {
  value?: Value;
  /** What is wrong with the input as it is now. */
  problems: ThemeError[] = [];
  #key: unknown;

  /** Calls `read` if `key` is new. An empty key means that there is no input. */
  update<Key>(key: Key, read: (key: NonNullable<Key>, report: Report) => Value): Value | undefined {
    if (key === this.#key) return this.value;
    this.#key = key;
    const problems: ThemeError[] = (this.problems = []);
    const report: Report = (problem) => problems.push(problem);
    attempt(() => (this.value = key ? read(key, report) : undefined), report);
    return this.value;
  }
}

/** What a provider was given, read and checked. */
export interface Sources {
  /** By the name of their input, in the order of the cascade. */
  sheets: Map<string, Stylesheet>;
  themeSets: ThemeSet<Theme>[];
  /** Whether it was given themes, even if they have not arrived. */
  hasThemes: boolean;
  choice?: RequestedTheme;
  defaultTheme?: RequestedTheme;
  progress: Progress;
  problems: ThemeError[];
}

const readCss = (text: string): Stylesheet => readInlineCss(text);

/** Reads a provider's CSS and themes from its properties and its children. */
export class SourceReader {
  readonly #host: ProviderHost;
  readonly #children: ChildSources;
  /** Those of the last read, by name. */
  #inputs?: Map<string, LastGood<unknown>>;

  constructor(host: ProviderHost, children: ChildSources) {
    this.#host = host;
    this.#children = children;
  }

  read(progress: Progress): Sources {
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
      const input = (earlier?.get(name) as LastGood<Value> | undefined) ?? new LastGood<Value>();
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
    const themeSets = [
      ...scripts.map((text, index) => valueOf(`script${index}`, text.trimEnd(), readThemes)),
      valueOf('themes', themes, readThemes),
    ].filter((themeSet) => !!themeSet);
    return {
      sheets,
      themeSets,
      hasThemes: themeSets.some(replacesBuiltIn),
      choice: valueOf('theme', theme, readRequestedTheme),
      defaultTheme: valueOf('defaultTheme', defaultTheme, readRequestedTheme),
      progress,
      problems,
    };
  }
}

const STYLE = 'style[type="text/theme" i]';
const SCRIPT = 'script[type="application/json" i]';

const textChanges = new SharedObserver({ childList: true, characterData: true, subtree: true });

/** The CSS and the themes among a provider's children, of which there may be thousands. */
export class ChildSources {
  readonly #host: ReactiveElement;
  readonly #watcher: ProviderWatcher;
  #children?: Element[];

  readonly #onChildren = ({ addedNodes, removedNodes }: MutationRecord): void => {
    if (
      ![...addedNodes, ...removedNodes].some(({ nodeName }) => /^(style|script)$/i.test(nodeName))
    )
      return;
    this.#children = undefined;
    this.#watcher.onChange();
  };

  constructor(host: ReactiveElement, watcher: ProviderWatcher) {
    this.#host = host;
    this.#watcher = watcher;
  }

  /** Call on each connection: changes made off the page go unseen. */
  forget(): void {
    this.#children = undefined;
  }

  read(): { styles: string[]; scripts: string[] } {
    const host = this.#host;
    childChanges.flush();
    if (!this.#children || !host.isConnected) {
      this.#children = [...host.querySelectorAll(`${STYLE},${SCRIPT}`)].filter(
        ({ parentNode }) => parentNode === host,
      );
    }
    if (host.isConnected) {
      const { subscriptions, onChange } = this.#watcher;
      subscriptions.watch(childChanges, host, this.#onChildren);
      for (const child of this.#children) subscriptions.watch(textChanges, child, onChange);
    }
    const textsOf = (selector: string): string[] =>
      this.#children!.filter((child) => child.matches(selector)).map((child) => child.textContent);
    return { styles: textsOf(STYLE), scripts: textsOf(SCRIPT) };
  }
}

/** If the parser may still add to `element`, a promise for the end of the document. */
export function whenParsed(element: Element): Promise<unknown> | undefined {
  const page = element.ownerDocument;
  if (page.readyState !== 'loading' || !element.isConnected) return;
  for (let node: Node | null = element; node; node = node.parentNode) if (node.nextSibling) return;
  return new Promise((resolve) =>
    page.addEventListener('readystatechange', resolve, { once: true }),
  );
}

/** A server streams an inner provider into a hidden element, and only later moves it into place. */
const isHeldByStream = (element: Element): boolean =>
  !!element.getAttribute(SERVER_ATTRIBUTE)?.includes('-') && !!element.closest('[hidden]');

/** Where a provider starts from, before any files of its own. */
export function progressOf(provider: Element, outer?: ElementState): Progress {
  if (outer) return { ...outer.progress, needsServerRules: undefined };
  return isHeldByStream(provider) ? { isLoading: true, needsServerRules: true } : {};
}
