import { warn, type Report } from '../../core/errors.js';
import { hash } from '../../core/hash.js';
import { classSelector } from '../../core/prefix/selector.js';
import { isGroupRule, type CssNode } from '../../core/syntax/nodes.js';
import { keyframesIn } from '../../core/template/keyframes.js';
import { flattenTokens } from '../../core/tokens/flatten.js';
import { reportUnknownOptions, type OptionNames } from '../../core/unknown-options.js';
import { ThemeStyler } from '../../styler/theme-styler.js';
import { bindExpressions, type BindOptions } from './bind.js';
import { findPageSheets, loadPageSheets, nodesOfPage, type PageSheet } from './page-sheets.js';
import { checked, createGuard } from './program.js';
import type { Theme } from './theme.js';
import type { APIFunction, CSSOverride } from './types.js';

/** Returns an override's new value, or changes the override in place. `''` drops it. */
export type OverrideProcessor = (
  theme: Theme,
  override: CSSOverride,
) => string | number | null | undefined | void;

export interface CSSProcessorOptions {
  /** The first word of each path. Default: each theme's own namespace. */
  namespace?: string;
  /** An expression inside a value replaces only its own comment, as in `top: …px`. */
  inPlace?: boolean;
  preprocessors?: readonly OverrideProcessor[];
  /** These run after the `preprocessors`. */
  postprocessors?: readonly OverrideProcessor[];
  /** Gets each problem that was worked around. Default: a warning on the console. */
  onError?: Report;
}

const OPTIONS: OptionNames<CSSProcessorOptions> = {
  namespace: true,
  inPlace: true,
  preprocessors: true,
  postprocessors: true,
  onError: true,
};

/** Themes the page's own stylesheets: each theme gets a sheet of overrides under its class. */
export class CSSProcessor {
  readonly #options: CSSProcessorOptions;
  readonly #functions = new Map<string, APIFunction>();
  /** The styler that has adopted each theme's sheet, by class name. */
  readonly #stylers = new Map<string, ThemeStyler>();

  constructor(options: CSSProcessorOptions = {}) {
    reportUnknownOptions('CSSProcessor', options, OPTIONS, options?.onError ?? warn);
    this.#options = options;
  }

  /** Adds a function, or replaces a built-in one, for the themes that are added from now on. */
  registerFunction(name: string, implementation: APIFunction): void {
    this.#functions.set(name, implementation);
  }

  /**
   * Adds a theme, in place of any with the same class. `<style>` elements are themed at once;
   * the promise resolves when linked and imported sheets are too.
   */
  async addTheme(theme: Theme): Promise<void> {
    const { onError = warn } = this.#options;
    // The `<style>` elements may be rendered twice.
    const reported = new Set<string>();
    const report: Report = (error) => {
      if (!reported.has(error.message)) onError(error);
      reported.add(error.message);
    };
    const pageSheets = findPageSheets();
    const css = this.#render(theme, pageSheets, report);
    const styler = new ThemeStyler();
    this.removeTheme(theme);
    this.#stylers.set(theme.className, styler);
    styler.applyCss(css);
    if (
      (await loadPageSheets(pageSheets, report)) &&
      this.#stylers.get(theme.className) === styler
    ) {
      styler.applyCss(this.#render(theme, pageSheets, report));
    }
  }

  /** Takes a theme's overrides off the page. */
  removeTheme({ className }: Theme): void {
    this.#stylers.get(className)?.destroy();
    this.#stylers.delete(className);
  }

  #render(theme: Theme, pageSheets: PageSheet[], report: Report): string {
    const { namespace = theme.namespace, preprocessors = [], postprocessors = [] } = this.#options;
    const guard = createGuard(report);
    return renderOverrides(nodesOfPage(pageSheets), theme, {
      namespace,
      theme,
      data: theme.toThemeDefinition().vars,
      inPlace: this.#options.inPlace,
      report,
      functions: this.#functions,
      adjust(override, declaration) {
        override.value = override.value.trim();
        const value = guard(declaration, () => {
          for (const process of [...preprocessors, ...postprocessors]) {
            override.value = String(process(theme, override) ?? override.value);
          }
          return checked(override.value);
        });
        override.value = value ?? '';
      },
    });
  }
}

const holdsSlot = (node: CssNode): boolean =>
  !!(node.compileBody || node.children?.some(holdsSlot));

/** The declarations that pass `test`, in their rules. `@keyframes` and its like come whole. */
const select = (nodes: CssNode[], test: (declaration: CssNode) => unknown): CssNode[] =>
  nodes.flatMap((node) => {
    if (node.type === 'declaration') return test(node) ? node : [];
    if (node.type !== 'rule' && !isGroupRule(node.name)) return holdsSlot(node) ? node : [];
    const children = select(node.children ?? [], test);
    return children.length ? { ...node, children } : [];
  });

/** CSS that overrides, under a theme's class, what that theme changes in a stylesheet. */
function renderOverrides(stylesheet: CssNode[], theme: Theme, options: BindOptions): string {
  const { report } = options;
  const prunable = new Set<CssNode>();
  const bound = bindExpressions(stylesheet, { ...options, prunes: (node) => prunable.has(node) });
  // Themed keyframes get new names, so animations are repeated: all of them, to keep their order.
  const repeatsAnimations = keyframesIn(select(bound, holdsSlot)).size > 0;
  const overrides = select(
    bound,
    (node) =>
      (repeatsAnimations && /^(-\w+-)?animation/.test(node.name)) ||
      (node.compileBody && prunable.add(node)),
  );
  const prefix = classSelector(theme.className);
  const sheets = [{ nodes: overrides, scoping: { host: prefix } }];
  // The page's own `var()` references are the browser's to resolve.
  const styler = new ThemeStyler({ keep: '*', plugins: [] }, { sheets });
  const values = flattenTokens(theme.toThemeDefinition().vars, report);
  // A value that is unsafe is reported only if an expression tries to write it.
  const tokens = styler.resolveTokens(values, () => {});
  const suffix = `-${hash(prefix)}`;
  const input = { values, tokens, scheme: undefined, keyframeSuffix: () => suffix };
  return styler.fill(input, report).pieces.join('');
}
