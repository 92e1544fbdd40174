import type { ReactiveElement } from '@lit/reactive-element';
import { checkKeyword, KEYWORD_OPTIONS } from '../choice/options.js';
import type { ThemeSet } from '../choice/theme-set.js';
import { attempt, type Report, type ThemeError } from '../core/errors.js';
import { SERVER_ATTRIBUTE } from '../core/server-attribute.js';
import { readInlineCss, type Stylesheet } from '../core/stylesheet.js';
import { mapPlainText } from '../core/syntax/plain-text.js';
import { childChanges, SharedObserver } from '../dom/subscriptions.js';
import type { CssResult, ProviderOptions } from '../style/options.js';
import { readThemes, replacesBuiltIn } from '../themes/named-themes.js';
import { readRequestedTheme, type RequestedTheme } from '../themes/theme-input.js';
import type { Theme } from '../themes/theme.js';
import type { ElementState } from './nesting.js';
import type { ProviderWatcher } from './watcher.js';

/** The element, as the rest of this folder and the features see it. */
export interface ProviderHost extends ReactiveElement, ProviderOptions {
  readonly resolvedTheme: string | undefined;
  /** A widget's own tag sets this, so that it nests only with providers of the same tag. */
  readonly family?: string;
  readonly ready: Promise<void>;
  setTheme(name: string): void;
  setAxis(axis: string, value: string): void;
}

/** How far the files of a provider, and of those around it, have loaded. */
export interface Progress {
  isLoading?: boolean;
  /** More themes are on their way, so an unknown name may yet come right. */
  isThemeFileLoading?: boolean;
  /** A file of themes has not arrived yet, or has failed to load. */
  isThemeFileMissing?: boolean;
  /** `cloak` is hiding the content until the files arrive. */
  isHidden?: boolean;
  /**
   * The server rendered this provider with files that it has yet to load, so those rules have to
   * stay.
   */
  needsServerRules?: boolean;
}

/** The CSS and the themes that a provider was given, parsed and checked. */
export interface Sources {
  /** The stylesheets in the order of the cascade, each under the name of its input. */
  sheets: Map<string, Stylesheet>;
  themeSets: ThemeSet<Theme>[];
  /** Whether the provider was given themes, even if they have not arrived. */
  wasGivenThemes: boolean;
  theme?: RequestedTheme;
  defaultTheme?: RequestedTheme;
  progress: Progress;
  problems: ThemeError[];
}

/** Parses a value when it changes, and keeps the last good result if that fails. */
export class LastGood<Value> {
  value?: Value;
  /** The problems with the latest value. */
  problems: ThemeError[] = [];
  #source: unknown;

  update<Source>(
    source: Source,
    parse: (source: Source, report: Report) => Value,
  ): Value | undefined {
    if (source === this.#source) return this.value;
    this.#source = source;
    const problems: ThemeError[] = (this.problems = []);
    const report: Report = (problem) => problems.push(problem);
    attempt(() => (this.value = parse(source, report)), report);
    return this.value;
  }
}

const STYLE = 'style[type="text/theme" i]';
const SCRIPT = 'script[type="application/json" i]';

const EDITOR_TAGS = /<\/?p>|<br ?\/?>/g;

/** WordPress writes these tags at line ends, even in a `<style>`. Spaces keep the columns of errors. */
const withoutEditorTags = (text: string): string =>
  text.search(EDITOR_TAGS) < 0
    ? text
    : mapPlainText(text, (plain) => plain.replace(EDITOR_TAGS, (tag) => ' '.repeat(tag.length)));

const textChanges = new SharedObserver({ childList: true, characterData: true, subtree: true });

/** Reads a provider's CSS and themes from its properties and its children. */
export class SourceReader {
  readonly #host: ProviderHost;
  readonly #watcher: ProviderWatcher;
  /** The result for each input of the last read, by the input's name. */
  #results?: Map<string, LastGood<unknown>>;
  /** The `<style>` and `<script>` children are cached, because there may be thousands of others. */
  #children?: Element[];

  readonly #onChildren = ({ addedNodes, removedNodes }: MutationRecord): void => {
    const nodes = [...addedNodes, ...removedNodes];
    if (!nodes.some(({ nodeName }) => /^(style|script)$/i.test(nodeName))) return;
    this.forgetChildren();
    this.#watcher.onChange();
  };

  constructor(host: ProviderHost, watcher: ProviderWatcher) {
    this.#host = host;
    this.#watcher = watcher;
  }

  /** Runs on each connection, because nothing observes the children off the page. */
  forgetChildren(): void {
    this.#children = undefined;
  }

  read(outer?: ElementState): Sources {
    const host = this.#host;
    const { css } = host;
    const children = this.#readChildren();
    const textsOf = (selector: string): string[] =>
      children
        .filter((child) => child.matches(selector))
        .map((child) => withoutEditorTags(child.textContent));
    const earlier = this.#results;
    const results = (this.#results = new Map());
    const problems: ThemeError[] = [];

    function parsed<Source, Value>(
      name: string,
      source: Source | undefined,
      parse: (source: Source, report: Report) => Value,
    ): Value | undefined {
      if (!source) return;
      const result = (earlier?.get(name) as LastGood<Value> | undefined) ?? new LastGood<Value>();
      results.set(name, result);
      const value = result.update(source, parse);
      for (const problem of result.problems) problems.push(problem);
      return value;
    }

    const sheets = new Map<string, Stylesheet>();
    const addSheet = (name: string, text?: string): void => {
      const sheet = parsed(name, text, (source) => readInlineCss(source));
      if (sheet) sheets.set(name, sheet);
    };
    textsOf(STYLE).forEach((text, index) => addSheet(`style${index}`, text));
    addSheet('css', (css as CssResult | undefined)?.cssText ?? (css as string));
    for (const name of KEYWORD_OPTIONS)
      parsed(name, host[name], (value) => checkKeyword(name, value));
    const themeSets = [
      ...textsOf(SCRIPT).map((text, index) => parsed(`script${index}`, text.trimEnd(), readThemes)),
      parsed('themes', host.themes, readThemes),
    ].filter((themeSet) => !!themeSet);
    return {
      sheets,
      themeSets,
      wasGivenThemes: themeSets.some(replacesBuiltIn),
      theme: parsed('theme', host.theme, readRequestedTheme),
      defaultTheme: parsed('defaultTheme', host.defaultTheme, readRequestedTheme),
      progress: progressOf(host, outer),
      problems,
    };
  }

  #readChildren(): Element[] {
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
    return this.#children;
  }
}

/** The progress that a provider has before any files of its own are counted. */
function progressOf(host: Element, outer?: ElementState): Progress {
  if (outer) return { ...outer.progress, needsServerRules: undefined };
  // A server streams an inner provider, whose id has a hyphen, into a hidden element at first.
  const isStreaming =
    host.getAttribute(SERVER_ATTRIBUTE)?.includes('-') && host.closest('[hidden]');
  return isStreaming ? { isLoading: true, needsServerRules: true } : {};
}
