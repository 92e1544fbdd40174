import type { ThemeSet } from '../../choice/theme-set.js';
import type { Report } from '../../core/errors.js';
import { WITHOUT_FILES_ATTRIBUTE } from '../../core/server-attribute.js';
import type { Stylesheet } from '../../core/stylesheet.js';
import type { Scope } from '../../provider/nesting.js';
import type { Sources } from '../../provider/sources.js';
import { readThemes } from '../../themes/named-themes.js';
import type { Theme } from '../../themes/theme.js';
import { fetchJsonText } from '../shared/loading/fetch-text.js';
import { completeStylesheet, fetchStylesheet } from '../shared/loading/load-stylesheet.js';
import { isLoadFailure, Load } from './load.js';

const rethrow: Report = (error) => {
  throw error;
};

/** Loads a provider's `src`, `themesSrc` and imports, for as long as it is on the page. */
export class ProviderFiles {
  readonly #scope: Scope;
  /** By the name of their input. */
  readonly #loads = new Map<string, Load<unknown>>();
  #hasLeft = false;

  /** Loads again the files that have failed. */
  readonly retry = (): void => {
    this.hostConnected();
    this.#scope.watcher.onChange();
  };

  constructor(scope: Scope) {
    (this.#scope = scope).provider.addController(this);
  }

  /** Those that are on their way. */
  get loading(): Promise<unknown>[] {
    return [...this.#loads.values()].flatMap(({ loading }) => loading ?? []);
  }

  hostConnected(): void {
    for (const load of this.#loads.values()) load.retry();
  }

  hostDisconnected(): void {
    this.#hasLeft = true;
  }

  /** Adds the files that have come to what the provider was given, and tells of the others. */
  addTo(sources: Sources): void {
    const { provider, watcher } = this.#scope;
    const { src, themesSrc, isConnected } = provider;
    const importers = [...sources.sheets].filter(([, { importRules }]) => importRules.length);
    const wanted = [src && 'src', themesSrc && 'themesSrc', ...importers.map(([name]) => name)];
    for (const [name, load] of this.#loads) {
      // By now, a provider that was only being moved is back.
      if (!wanted.includes(name) || (this.#hasLeft && !isConnected)) load.abandon();
      if (!wanted.includes(name)) this.#loads.delete(name);
    }
    this.#hasLeft = false;

    const cssFile = src && this.#stylesheet('src', src);
    for (const [name, sheet] of importers) sources.sheets.set(name, this.#stylesheet(name, sheet)!);
    if (cssFile) sources.sheets = new Map([['src', cssFile], ...sources.sheets]);
    const themesFile = themesSrc && this.#themeSet(themesSrc);
    if (themesFile) sources.themeSets.unshift(themesFile);
    sources.wasGivenThemes ||= !!themesSrc;
    sources.problems = [...this.#loads.values(), sources].flatMap(({ problems }) => problems);
    const view = isConnected && provider.ownerDocument.defaultView;
    if (view && sources.problems.some(isLoadFailure))
      watcher.subscriptions.add(view, 'online', this.retry);

    const { progress } = sources;
    const isThemeFileMissing = !!themesSrc && !themesFile;
    progress.isLoading ||= this.loading.length > 0;
    progress.isThemeFileLoading ||= !!this.#loads.get('themesSrc')?.loading;
    progress.isThemeFileMissing ||= isThemeFileMissing;
    // Imports do not count, since a server leaves them out.
    progress.needsServerRules ||=
      (isThemeFileMissing || (!!src && !cssFile)) &&
      !provider.hasAttribute(WITHOUT_FILES_ATTRIBUTE);
  }

  #loadFor<Value>(name: string, value?: Value): Load<Value> {
    if (!this.#loads.has(name))
      this.#loads.set(name, new Load(this.#scope.watcher.onChange, value));
    return this.#loads.get(name) as Load<Value>;
  }

  #themeSet(address: string): ThemeSet<Theme> | undefined {
    const load = this.#loadFor<ThemeSet<Theme>>('themesSrc');
    load.update(address, async (signal, report) => {
      const base = this.#scope.provider.baseURI;
      const { text, url } = await fetchJsonText(address, { base, signal });
      return readThemes(text, report, url);
    });
    return load.value;
  }

  /** A failed import keeps the last good CSS in force. With none, the rest of the file is used. */
  #stylesheet(name: string, source: string | Stylesheet): Stylesheet | undefined {
    const { provider, state } = this.#scope;
    const load = this.#loadFor(name, state?.sources.sheets.get(name));
    load.update(source, async (signal, report) => {
      const options = { base: provider.baseURI, signal };
      const last = load.value;
      // Inline CSS does not wait for its imports before the first paint.
      if (typeof source !== 'string') load.value ??= source;
      const sheet = typeof source === 'string' ? await fetchStylesheet(source, options) : source;
      const isOtherCss = last && (last.text !== sheet.text || last.url !== sheet.url);
      return completeStylesheet(sheet, isOtherCss ? rethrow : report, options);
    });
    return load.value;
  }
}
