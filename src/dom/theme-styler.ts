import { ThemeError, warn, type Report } from '../core/errors.js';
import { hash } from '../core/hash.js';
import { normalizePrefix, scope } from '../core/scope/scope.js';
import { reportImports } from '../core/syntax/imports.js';
import { parse } from '../core/syntax/parser.js';
import { compile, type Template } from '../core/template/compile.js';
import { applyPlugins, defaultPlugins, type Plugin } from '../core/template/plugin.js';
import { render, type Rendered } from '../core/template/render.js';
import type { Scheme } from '../core/template/slots.js';
import { flattenTokens, type ThemeTokens } from '../core/tokens/flatten.js';
import type { Keep } from '../core/tokens/keep.js';
import { resolveTokens } from '../core/tokens/resolve.js';
import {
  adopt,
  canAdopt,
  createSheet,
  documentOf,
  flushSheets,
  unadopt,
  type StyleRoot,
} from './adopt.js';
import { documentRules } from './document-rules.js';

export interface ThemeStylerOptions {
  /** Themable CSS. */
  css: string;
  /** The selector that the rules are confined to. Without one, nothing is scoped. */
  prefix?: string;
  /** Where `applyTheme` adopts its sheet. Default: the document. */
  root?: Document | ShadowRoot;
  /** Custom properties to leave to the browser. */
  keep?: Keep;
  plugins?: readonly Plugin[];
  /** What relative `url()`s are resolved against. */
  baseUrl?: string | URL;
  /** Gets each problem that was worked around. Default: a warning on the console. */
  onError?: (error: ThemeError) => void;
}

export interface RenderOptions {
  /** For plugins that choose by light or dark. */
  scheme?: Scheme;
}

function renderTheme(
  template: Template,
  theme: unknown,
  report: Report,
  prefix = '',
  scheme?: Scheme,
): Rendered {
  const values = flattenTokens(theme, report);
  const tokens = resolveTokens(values, template, report);
  const suffix = hash(JSON.stringify([prefix, scheme, ...values]));
  return render(template, { values, tokens, scheme, suffix }, report);
}

/** Unlike `join`, `+` leaves the copying to whoever reads the text, who often copies it anyway. */
const textOf = ({ pieces }: Rendered): string => pieces.reduce((text, piece) => text + piece, '');

function absoluteUrl(url: string | URL): string {
  const page = globalThis.document?.baseURI;
  if (URL.canParse(url, page)) return new URL(url, page).href;
  throw new ThemeError('invalid-option', `The baseUrl ${url} is not an absolute URL`);
}

/** Parses and scopes a stylesheet once, then renders it with any number of themes. */
export class ThemeStyler {
  /** Fills and prunes, without scoping. */
  static getThemedCss(css: string, theme?: ThemeTokens): string {
    return textOf(renderTheme(compile(parse({ text: css }, warn), {}), theme, warn));
  }

  /** Scopes, without filling or pruning. */
  static prefixCss(prefix: string, css: string): string {
    const selector = normalizePrefix(prefix);
    const nodes = scope(reportImports(parse({ text: css }, warn), warn), selector);
    const template = compile(nodes, { renamesKeyframes: selector !== '', skipsFilling: true });
    return textOf(renderTheme(template, {}, warn, selector));
  }

  readonly #template: Template;
  readonly #prefix: string;
  readonly #report: Report;
  readonly #root?: StyleRoot;
  readonly #sheets = new Map<StyleRoot, CSSStyleSheet>();

  constructor({
    css,
    prefix,
    root,
    keep,
    plugins = defaultPlugins,
    baseUrl,
    onError = warn,
  }: ThemeStylerOptions) {
    this.#prefix = normalizePrefix(prefix);
    this.#report = onError;
    this.#root = root;
    const parsed = parse({ text: css, url: baseUrl && absoluteUrl(baseUrl) }, onError);
    const nodes = applyPlugins(reportImports(parsed, onError), plugins, { report: onError });
    const renamesKeyframes = this.#prefix !== '';
    this.#template = compile(scope(nodes, this.#prefix), { keep, plugins, renamesKeyframes });
  }

  /** The stylesheet for a theme. Touches no DOM. */
  render(theme?: ThemeTokens, { scheme }: RenderOptions = {}): string {
    return textOf(renderTheme(this.#template, theme, this.#report, this.#prefix, scheme));
  }

  /** The tokens whose absence from `theme` prunes something, in order of first use. */
  missing(theme?: ThemeTokens): string[] {
    const names = [...new Set(renderTheme(this.#template, theme, this.#report).missing)];
    // A custom property that was itself pruned is a consequence, unless nothing else explains it.
    const causes = names.filter((name) => !this.#template.declares(name));
    return causes.length ? causes : names;
  }

  /** Adopts the stylesheet for a theme, in place of this styler's last one. */
  applyTheme(theme?: ThemeTokens, options?: RenderOptions): void {
    const root = this.#root ?? document;
    const css = this.render(theme, options);
    const last = this.#sheets.get(root);
    if (last && !canAdopt(root, last)) this.destroy();
    const { cssRules } = this.#write(root, css);
    const page = documentOf(root);
    const lifted = page !== root && this.#template.isPageWide ? documentRules(cssRules) : '';
    if (lifted || (page !== root && this.#sheets.has(page))) this.#write(page, lifted);
    flushSheets();
  }

  /** Removes this styler's rules from the page. */
  destroy(): void {
    this.#sheets.forEach((sheet, root) => unadopt(root, sheet));
    this.#sheets.clear();
    flushSheets();
  }

  #write(root: StyleRoot, css: string): CSSStyleSheet {
    const sheet = this.#sheets.get(root) ?? createSheet(root, '');
    sheet.replaceSync(css);
    this.#sheets.set(root, sheet);
    adopt(root, sheet, 0);
    return sheet;
  }
}
