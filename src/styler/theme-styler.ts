import { ThemeError, warn, type Report } from '../core/errors.js';
import { hash } from '../core/hash.js';
import { normalizePrefix } from '../core/prefix/prefix.js';
import type { Scheme } from '../core/scheme.js';
import { reportImports } from '../core/syntax/imports.js';
import { parse } from '../core/syntax/parser.js';
import { defaultPlugins } from '../core/template/plugin.js';
import { render, type Rendered, type RenderInput } from '../core/template/render.js';
import { flattenTokens, type ThemeTokens, type TokenMap } from '../core/tokens/flatten.js';
import { resolveTokens } from '../core/tokens/resolve.js';
import type { StyleRoot } from '../dom/tree.js';
import { OwnSheet } from './adopt/own-sheet.js';
import type { ScopedSheet } from './compile-hooks.js';
import { compileSheets, type CompiledCss, type CompileSheetsOptions } from './compile.js';

export interface StylerOptions extends CompileSheetsOptions {
  /** Themable CSS: its text, or parsed sheets that each say where they apply. */
  css?: string | ScopedSheet[];
  /** The selector that the rules of the text are confined to. Without one, nothing is scoped. */
  prefix?: string;
  /** What the relative `url()`s of the text are resolved against. */
  baseUrl?: string | URL;
  /** Where `applyTheme` adopts its sheet. Default: the document. */
  root?: StyleRoot;
  /** Gets each problem that was worked around. Default: a warning on the console. */
  onError?: Report;
}

export interface RenderOptions {
  /** For `color-scheme` and for plugins. */
  scheme?: Scheme;
}

/** Unlike `join`, `+` leaves the copying to whoever reads the text, who often copies it anyway. */
const joined = ({ pieces }: Rendered): string => pieces.reduce((text, piece) => text + piece, '');

function absoluteUrl(url: string | URL): string {
  const page = globalThis.document?.baseURI;
  if (URL.canParse(url, page)) return new URL(url, page).href;
  throw new ThemeError('invalid-option', `The baseUrl ${url} is not an absolute URL`);
}

function sheetsOf(
  { css = '', baseUrl }: StylerOptions,
  host: string,
  report: Report,
): ScopedSheet[] {
  if (Array.isArray(css) && css[0]?.nodes) return css;
  const source = { text: css as string, url: baseUrl && absoluteUrl(baseUrl) };
  return [{ nodes: reportImports(parse(source, report), report), scoping: { host } }];
}

/**
 * Prefixes a stylesheet once. For each theme it then substitutes the tokens, prunes what they
 * leave empty, and adopts the result.
 */
export class ThemeStyler {
  /** Fills and prunes, without scoping. */
  static getThemedCss(css: string, theme?: ThemeTokens): string {
    const sheet = { nodes: parse({ text: css }, warn) };
    return new ThemeStyler({ css: [sheet], plugins: [] }).render(theme);
  }

  /** Scopes, without filling or pruning. */
  static prefixCss(prefix: string, css: string): string {
    return new ThemeStyler({ css, prefix, plugins: [], hooks: [{ fills: 'none' }] }).render();
  }

  /** The compiled CSS. */
  readonly compiled: CompiledCss;
  readonly #prefix: string;
  readonly #root?: StyleRoot;
  readonly #report: Report;
  readonly #sheet = new OwnSheet();

  constructor(options: StylerOptions = {}) {
    const { prefix, root, plugins = defaultPlugins, onError = warn } = options;
    this.#prefix = normalizePrefix(prefix);
    this.#root = root;
    this.#report = onError;
    const sheets = sheetsOf(options, this.#prefix, onError);
    this.compiled = compileSheets(sheets, { ...options, plugins }, onError);
  }

  /** Checks flat values, and fills the references among them. */
  resolve(values: TokenMap, report: Report): TokenMap {
    return resolveTokens(values, this.compiled.template, report);
  }

  /** Substitutes resolved tokens and prunes. Gives the rules in pieces, for a caller that adopts them. */
  fill(input: RenderInput, report: Report): Rendered {
    return render(this.compiled.template, input, report);
  }

  /** The stylesheet for a theme. Touches no DOM. */
  render(theme?: ThemeTokens, options?: RenderOptions | null): string {
    return joined(this.#fillWith(theme, options));
  }

  /** The tokens whose absence from `theme` prunes something, in order of first use. */
  missing(theme?: ThemeTokens): string[] {
    return this.#fillWith(theme).missing;
  }

  /** Adopts the stylesheet for a theme, in place of this styler's last one. */
  applyTheme(theme?: ThemeTokens, options?: RenderOptions | null): void {
    const root = this.#root ?? document;
    const css = joined(this.#fillWith(theme, options, root));
    this.#sheet.write(root, css, this.compiled.template.isPageWide);
  }

  /** Removes this styler's rules from the page. */
  destroy(): void {
    this.#sheet.remove();
  }

  /** Keyframes may hold tokens, so each theme gets its own. `root` is set if the result is adopted. */
  protected inputFor(theme: Omit<RenderInput, 'keyframeSuffix'>, _root?: StyleRoot): RenderInput {
    const suffix = `-${hash(JSON.stringify([this.#prefix, theme.scheme, ...theme.values]))}`;
    return { ...theme, keyframeSuffix: () => suffix };
  }

  #fillWith(theme: unknown, options?: RenderOptions | null, root?: StyleRoot): Rendered {
    const values = flattenTokens(theme, this.#report);
    const tokens = this.resolve(values, this.#report);
    return this.fill(
      this.inputFor({ values, tokens, scheme: options?.scheme }, root),
      this.#report,
    );
  }
}
