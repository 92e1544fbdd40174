import { ThemeError, warn } from '../../core/errors.js';
import { SYSTEM } from '../../themes/choice.js';
import type { Look } from '../../themes/look.js';
import { lookFor } from '../server/look.js';
import type { RenderedTheme, RenderThemeOptions } from '../server/options.js';
import { readProvider, type Provider } from '../server/provider.js';
import { renderTheme } from '../server/render-theme.js';
import { themeScript } from '../server/theme-script.js';
import { everyVisit } from '../server/visits.js';
import type { ProviderProperties } from './properties.js';
import type { ThemeSnapshot } from './snapshot.js';

/** What a server writes for a provider: a script if it needs one, a style, and its attributes. */
export interface ServerMarkup {
  script: string;
  css: string;
  attributes: Record<string, string>;
}

/** Stands in for a file of themes, so that a stored light or dark still decides the scheme. */
const PLAIN_PAIR = { light: {}, dark: {} };

function agreedOn<Value>(looks: Look[], read: (look: Look) => Value): Value | undefined {
  const values = new Set(looks.map(read));
  return values.size === 1 ? [...values][0] : undefined;
}

/** A provider component as a server sees it: without the visitor, and without its files. */
export class ServerView {
  readonly nonce?: string;
  readonly #properties: ProviderProperties;
  readonly #outer?: ServerView;
  #rendered?: RenderedTheme;
  #snapshot?: ThemeSnapshot;

  constructor(properties: ProviderProperties, outer?: ServerView, nonce?: string) {
    this.nonce = nonce ?? outer?.nonce;
    this.#properties = properties;
    this.#outer = outer;
  }

  get hasScript(): boolean {
    return !!(this.#properties.storageKey || this.#properties.schemeAttribute);
  }

  markup(): ServerMarkup {
    const { src, themes, themesSrc } = this.#properties;
    const { css, attributes } = this.#render();
    const own = { ...attributes };
    if (!themes) delete own.themes;
    if (src) own.src = src;
    if (themesSrc) own['themes-src'] = themesSrc;
    const script = this.hasScript
      ? unlessBad(
          () => this.#script(),
          () => '',
        )
      : '';
    return { script, css, attributes: own };
  }

  /** What holds for every visitor. A browser works out the same, so it hydrates without a mismatch. */
  get snapshot(): ThemeSnapshot {
    const { theme, defaultTheme, storageKey } = this.#properties;
    if (this.#snapshot) return this.#snapshot;
    const looks = this.#awaitsThemes
      ? []
      : unlessBad(
          () => this.#looks(),
          () => [],
        );
    const tokens = [...(looks[0]?.style.tokens ?? [])]
      .filter(([name]) => agreedOn(looks, ({ style }) => style.tokens.get(name)))
      .map(([name, value]) => [name, value.trim()]);
    return (this.#snapshot = {
      theme: theme ?? (storageKey ? undefined : defaultTheme),
      resolvedTheme: agreedOn(looks, ({ resolvedTheme }) => resolvedTheme),
      scheme: agreedOn(looks, ({ input }) => input.scheme),
      tokens: Object.fromEntries(tokens),
      themeNames: [...(looks[0]?.catalog.themes.keys() ?? [])],
    });
  }

  get #awaitsThemes(): boolean {
    return !!this.#properties.themesSrc || (!!this.#outer && this.#outer.#awaitsThemes);
  }

  get #options(): RenderThemeOptions {
    const { themes, themesSrc } = this.#properties;
    return {
      ...this.#properties,
      src: undefined,
      themesSrc: undefined,
      themes: themes ?? (themesSrc ? PLAIN_PAIR : undefined),
    };
  }

  #script(): string {
    const { storageKey, schemeAttribute, global } = this.#properties;
    return themeScript({ storageKey, schemeAttribute, global, codeOnly: true });
  }

  /** Bad input fails no request: the provider is left bare, and reports it again in the browser. */
  #render(): RenderedTheme {
    const outer = this.#outer && this.#outer.#render();
    const onError = (problem: ThemeError): void => {
      if (problem.code !== 'unknown-theme' || !this.#awaitsThemes) warn(problem);
    };
    return (this.#rendered ??= unlessBad(
      () => renderTheme({ ...this.#options, outer, onError }),
      (problem) => {
        onError(problem);
        return renderTheme({ outer, onError });
      },
    ));
  }

  /** Without its CSS, which is slow to read and decides no theme. */
  #provider(): Provider {
    const options = { ...this.#options, css: undefined, printTheme: 'current' as const };
    return readProvider(options, this.#outer && this.#outer.#provider());
  }

  #looks(): Look[] {
    const provider = this.#provider();
    const storable = [SYSTEM, ...provider.catalog.themes.keys()];
    return everyVisit((ask) => lookFor(provider, storable, ask)).map(({ result }) => result);
  }
}

function unlessBad<Result>(step: () => Result, instead: (problem: ThemeError) => Result): Result {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof ThemeError)) throw error;
    return instead(error);
  }
}
