import { ThemeError, warn, type Report } from '../core/errors.js';
import { hash } from '../core/hash.js';
import type { Scoping } from '../core/prefix/host.js';
import { normalizePrefix } from '../core/prefix/prefix.js';
import type { Scheme } from '../core/scheme.js';
import { reportImports } from '../core/syntax/imports.js';
import type { CssNode } from '../core/syntax/nodes.js';
import { parse } from '../core/syntax/parser.js';
import { defaultPlugins, type Plugin } from '../core/template/plugin.js';
import { render, type Rendered, type RenderInput } from '../core/template/render.js';
import { flattenTokens, type ThemeTokens, type TokenMap } from '../core/tokens/flatten.js';
import type { Keep } from '../core/tokens/keep.js';
import { resolveTokens } from '../core/tokens/resolve.js';
import { documentOf, type StyleRoot } from '../dom/tree.js';
import { flushSheets } from './adopt/adopt.js';
import {
  adoptOwn,
  plainRules,
  type AdoptedSheet,
  type AdoptRules,
  type Rules,
} from './adopt/rules.js';
import type { CompileHooks } from './compile-hooks.js';
import { compileSheets, type CompiledCss, type CompileSource } from './compile.js';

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
}

export interface RenderOptions {
  /** The scheme that `color-scheme` and plugins go by. */
  scheme?: Scheme;
}

/** What only a styler that is used without an element needs. */
export interface DirectUse {
  /** Checks the options, and returns where and how to compile the CSS. */
  prepare(options: ThemeStylerOptions, prefix: string, report: Report): [Scoping, CompileHooks[]];
  checkRenderOptions(method: string, options: RenderOptions, report: Report): void;
  /** `root` is set if the result is going to be adopted. */
  beforeNativeFill(input: RenderInput, root?: StyleRoot): RenderInput;
}

/**
 * Prefixes a stylesheet once. For each theme it then substitutes the tokens, prunes what they
 * leave empty, and adopts the result.
 */
export class ThemeStyler {
  /** @internal The entries that export this class set this, so that `/lite` can leave that code out. */
  declare static directUse?: DirectUse;

  /** Fills and prunes, without scoping. */
  static getThemedCss(css: string, theme?: ThemeTokens): string {
    const sheets = [{ nodes: parse({ text: css }, warn) }];
    return new ThemeStyler({ plugins: [] }, { sheets }).render(theme);
  }

  /** Scopes, without filling or pruning. */
  static prefixCss(prefix: string, css: string): string {
    return new ThemeStyler({ css, prefix, plugins: [] }, { hooks: [{ fills: 'none' }] }).render();
  }

  /** @internal */
  readonly compiled: CompiledCss;
  readonly #prefix: string;
  readonly #root?: StyleRoot;
  readonly #report: Report;
  readonly #isNative?: boolean;
  /** The sheets that each owner has adopted. Providers with the same CSS share one styler. */
  readonly #adopted = new WeakMap<object, AdoptedSheet[]>();

  constructor(options?: ThemeStylerOptions);
  /** @internal A provider gives parsed sheets in place of `css`, and the hooks of its features. */
  constructor(options: ThemeStylerOptions, source: Partial<CompileSource>);
  constructor(options: ThemeStylerOptions = {}, source?: Partial<CompileSource>) {
    const { keep, plugins = defaultPlugins, onError = warn } = options;
    this.#prefix = normalizePrefix(options.prefix);
    this.#root = options.root;
    this.#report = onError;
    this.#isNative = options.native;
    const directUse = source?.sheets ? undefined : ThemeStyler.directUse;
    const [scoping, hooks = []] = directUse?.prepare(options, this.#prefix, onError) ?? [];
    const sheets = source?.sheets ?? [{ nodes: parseCss(options, onError), scoping }];
    hooks.push(...(source?.hooks ?? []));
    this.compiled = compileSheets({ ...source, sheets, hooks }, { keep, plugins }, onError);
  }

  /** Returns the stylesheet for a theme. It touches no DOM. */
  render(theme?: ThemeTokens, options?: RenderOptions | null): string {
    ThemeStyler.directUse?.checkRenderOptions('render', options ?? {}, this.#report);
    return textOf(this.#fillTheme(theme, options));
  }

  /** Returns the tokens whose absence from `theme` prunes something, in order of first use. */
  missing(theme?: ThemeTokens): string[] {
    return this.#fillTheme(theme).missing;
  }

  /** Adopts the stylesheet for a theme, in place of this styler's last one. */
  applyTheme(theme?: ThemeTokens, options?: RenderOptions | null): void {
    ThemeStyler.directUse?.checkRenderOptions('applyTheme', options ?? {}, this.#report);
    this.applyCss(textOf(this.#fillTheme(theme, options, this.#root ?? document)));
  }

  /** Removes this styler's rules from the page. */
  destroy(): void {
    this.release(this);
    flushSheets();
  }

  /** @internal Checks a theme's flat values, and fills in the references among them. */
  resolveTokens(values: TokenMap, report: Report): TokenMap {
    return resolveTokens(values, this.compiled.template, report);
  }

  /** @internal Substitutes resolved tokens into the prefixed CSS, and prunes what they leave empty. */
  fill(input: RenderInput, report: Report): Rendered {
    return render(this.compiled.template, input, report);
  }

  /** @internal Adopts rules in place of the owner's last. The page changes at the next flush. */
  adopt<Sheet extends AdoptedSheet>(
    owner: object,
    wanted: [root: StyleRoot, rules: Rules][],
    adoptRules: AdoptRules<Sheet>,
  ): Sheet[] {
    const last = (this.#adopted.get(owner) ?? []) as Sheet[];
    const sheets = wanted.map(([root, rules], index) => adoptRules(root, rules, last[index]));
    const all = [...sheets];
    wanted.forEach(([root, { isPageWide }], index) => {
      // Browsers ignore `@font-face` and its like in a shadow root, so the document gets a copy.
      const css = root !== documentOf(root) && isPageWide && sheets[index]!.documentCss();
      if (css) all.push(adoptRules(documentOf(root), plainRules(css), last[all.length]));
    });
    for (const sheet of last) if (!all.includes(sheet)) sheet.release();
    this.#adopted.set(owner, all);
    return sheets;
  }

  /** @internal Gives up the rules that `owner` has adopted. */
  release(owner: object): void {
    this.adopt(owner, [], adoptOwn);
  }

  /** @internal Adopts finished CSS at once, in place of this styler's last. */
  applyCss(css: string): void {
    const rules = plainRules(css, this.compiled.template.isPageWide);
    this.adopt(this, [[this.#root ?? document, rules]], adoptOwn);
    flushSheets();
  }

  #fillTheme(theme: unknown, options?: RenderOptions | null, root?: StyleRoot): Rendered {
    const scheme = options?.scheme;
    const values = flattenTokens(theme, this.#report);
    const tokens = this.resolveTokens(values, this.#report);
    // Keyframes may hold substituted tokens, so each theme gets names of its own for them.
    const substituted = this.#isNative ? [] : values;
    const suffix = `-${hash(JSON.stringify([this.#prefix, scheme, ...substituted]))}`;
    const input = { values, tokens, scheme, keyframeSuffix: () => suffix };
    const nativeInput = this.#isNative && ThemeStyler.directUse?.beforeNativeFill(input, root);
    return this.fill(nativeInput || input, this.#report);
  }
}

/** Unlike `join`, `+` leaves the copying to whoever reads the text, who often copies it anyway. */
const textOf = ({ pieces }: Rendered): string => pieces.reduce((text, piece) => text + piece, '');

function parseCss({ css = '', baseUrl }: ThemeStylerOptions, report: Report): CssNode[] {
  const source = { text: css, url: baseUrl && absoluteUrl(baseUrl) };
  return reportImports(parse(source, report), report);
}

function absoluteUrl(url: string | URL): string {
  const page = globalThis.document?.baseURI;
  if (URL.canParse(url, page)) return new URL(url, page).href;
  throw new ThemeError('invalid-option', `The baseUrl ${url} is not an absolute URL`);
}
