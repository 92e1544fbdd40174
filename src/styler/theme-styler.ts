import { ThemeError, warn, type Report } from '../core/errors.js';
import { hash } from '../core/hash.js';
import { outerMode } from '../core/scope/modes.js';
import { normalizePrefix } from '../core/scope/scope.js';
import { reportImports } from '../core/syntax/imports.js';
import { parse } from '../core/syntax/parser.js';
import { defaultPlugins, type Plugin } from '../core/template/plugin.js';
import { render, type Rendered, type RenderInput } from '../core/template/render.js';
import type { Scheme } from '../core/template/slots.js';
import { flattenTokens, type ThemeTokens, type TokenMap } from '../core/tokens/flatten.js';
import type { Keep } from '../core/tokens/keep.js';
import { declarationsOf } from '../core/tokens/publish.js';
import { resolveTokens } from '../core/tokens/resolve.js';
import type { StyleRoot } from '../dom/adopt.js';
import { OwnSheet } from '../dom/own-sheet.js';
import { readPageCss } from '../dom/page-css.js';
import { assemble, type Assembly, type AssemblyOptions } from './assembly.js';

export interface ThemeStylerOptions {
  /** Themable CSS, or with `native` any CSS. */
  css?: string;
  /** The selector that the rules are confined to. Without one, nothing is scoped. */
  prefix?: string;
  /** Treats the CSS as written for a whole page: tokens are published, not substituted. */
  native?: boolean;
  /** Where `applyTheme` adopts its sheet. Default: the document. */
  root?: Document | ShadowRoot;
  /** Custom properties to leave to the browser. */
  keep?: Keep;
  plugins?: readonly Plugin[];
  /** What relative `url()`s are resolved against. */
  baseUrl?: string | URL;
  /** Gets each problem that was worked around. Default: a warning on the console. */
  onError?: (error: ThemeError) => void;
  /** @internal Parsed stylesheets and how to assemble them, in place of `css` and `prefix`. */
  parsed?: AssemblyOptions;
}

export interface RenderOptions {
  /** For `color-scheme`, for plugins, and with `native` for `prefers-color-scheme`. */
  scheme?: Scheme;
}

/** Unlike `join`, `+` leaves the copying to whoever reads the text, who often copies it anyway. */
const textOf = ({ pieces }: Rendered): string => pieces.reduce((text, piece) => text + piece, '');

function absoluteUrl(url: string | URL): string {
  const page = globalThis.document?.baseURI;
  if (URL.canParse(url, page)) return new URL(url, page).href;
  throw new ThemeError('invalid-option', `The baseUrl ${url} is not an absolute URL`);
}

function parseCss(options: ThemeStylerOptions, host: string, report: Report): AssemblyOptions {
  const { css = '', baseUrl, native } = options;
  const nodes = reportImports(
    parse({ text: css, url: baseUrl && absoluteUrl(baseUrl) }, report),
    report,
  );
  const scoping = { host, native, outerMode: (mode: string) => outerMode(mode, true) };
  return { sheets: [{ nodes, scoping }], publishOn: native ? ':root' : undefined };
}

/** Parses and scopes a stylesheet once, then renders it with any number of themes. */
export class ThemeStyler {
  /** Fills and prunes, without scoping. */
  static getThemedCss(css: string, theme?: ThemeTokens): string {
    const sheets = [{ nodes: parse({ text: css }, warn) }];
    return new ThemeStyler({ parsed: { sheets }, plugins: [] }).render(theme);
  }

  /** Scopes, without filling or pruning. */
  static prefixCss(prefix: string, css: string): string {
    const parsed = { ...parseCss({ css }, normalizePrefix(prefix), warn), skipsFilling: true };
    return new ThemeStyler({ parsed, prefix, plugins: [] }).render();
  }

  /** @internal */
  readonly assembly: Assembly;
  readonly #options: ThemeStylerOptions;
  readonly #prefix: string;
  readonly #report: Report;
  readonly #sheet = new OwnSheet();

  constructor(options: ThemeStylerOptions = {}) {
    const { prefix, root, keep, native, plugins = defaultPlugins, onError = warn } = options;
    this.#options = { root, native };
    this.#prefix = normalizePrefix(prefix);
    this.#report = onError;
    const parsed = options.parsed ?? parseCss(options, this.#prefix, onError);
    this.assembly = assemble({ keep, native, plugins, ...parsed }, onError);
  }

  /** The stylesheet for a theme. Touches no DOM. */
  render(theme?: ThemeTokens, options?: RenderOptions | null): string {
    return textOf(this.#renderTheme(theme, options));
  }

  /** The tokens whose absence from `theme` prunes something, in order of first use. */
  missing(theme?: ThemeTokens): string[] {
    return this.#renderTheme(theme).missing;
  }

  /** Adopts the stylesheet for a theme, in place of this styler's last one. */
  applyTheme(theme?: ThemeTokens, options?: RenderOptions | null): void {
    const { root = document, native } = this.#options;
    const css = textOf(this.#renderTheme(theme, options, native ? root : undefined));
    this.#sheet.write(root ?? document, css, this.assembly.template.isPageWide);
  }

  /** Removes this styler's rules from the page. */
  destroy(): void {
    this.#sheet.remove();
  }

  /** @internal Checks flat values and fills their references. */
  resolve(values: TokenMap, report: Report): TokenMap {
    return resolveTokens(values, this.assembly.template, report);
  }

  /** @internal Fills the template with resolved tokens. */
  fill(input: RenderInput, report: Report): Rendered {
    return render(this.assembly.template, input, report);
  }

  /** With `native`, only the keyframes that the page at `root` also defines are renamed. */
  #renderTheme(theme: unknown, options?: RenderOptions | null, root?: StyleRoot): Rendered {
    const { native } = this.#options;
    const scheme = options?.scheme;
    const values = flattenTokens(theme, this.#report);
    const tokens = this.resolve(values, this.#report);
    const suffix = `-${hash(JSON.stringify([this.#prefix, scheme, ...(native ? [] : values)]))}`;
    const taken = root ? readPageCss(root).keyframes : [];
    const keyframeSuffix = (name: string): string =>
      !native || taken.includes(name) ? suffix : '';
    const published = native ? declarationsOf(tokens) : undefined;
    return this.fill({ values, tokens, scheme, keyframeSuffix, published }, this.#report);
  }
}
