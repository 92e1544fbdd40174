import type { Asset } from '../core/asset.js';
import { Cache, identityOf } from '../core/cache.js';
import { ThemeError } from '../core/errors.js';
import { hash } from '../core/hash.js';
import { outerMode, overrideOf } from '../core/scope/modes.js';
import type { Scoping } from '../core/scope/readings.js';
import { within } from '../core/scope/selector.js';
import { nodesOf, type Stylesheet } from '../core/stylesheet.js';
import type { CssNode } from '../core/syntax/nodes.js';
import type { Rewrite } from '../core/template/compile.js';
import { defaultPlugins, type Plugin } from '../core/template/plugin.js';
import type { Keep } from '../core/tokens/keep.js';
import { safeValue } from '../core/tokens/safety.js';
import { ThemeStyler } from '../styler/theme-styler.js';
import { renameSharedNames } from './isolation/names.js';
import { dropPageRules } from './isolation/page-rules.js';
import { addLogicalLonghands } from './isolation/webkit.js';
import { marked, OUTER, OWN_REGION, SELF, startAt } from './placeholders.js';

/** The options that decide a provider's template. An inner provider inherits those it lacks. */
export interface TemplateOptions {
  keep?: Keep;
  varPrefix?: string;
  plugins?: readonly Plugin[];
  namespace?: string;
  native?: boolean;
  isolate?: boolean;
  rootFontSize?: string | number;
}

export interface TemplateInput extends TemplateOptions {
  /** The CSS of each provider from the outermost to this one. */
  levels: { sheets: Stylesheet[]; isGlobal?: boolean }[];
  /** Whether part of the subtree is not this provider's to style. */
  isConfined?: boolean;
  isPortal?: boolean;
  /** The visitor's default font size. */
  defaultFontSize?: string;
  /** With `isolate`: the fonts and images of the themes in force, outermost first. */
  assets?: Asset[];
  /** With `isolate`: the custom properties that the page has registered. */
  pageProperties?: string[];
}

/** The styler that all providers with the same CSS and options wrap. */
export interface SharedStyler {
  styler: ThemeStyler;
  /** The same for the same template. */
  key: string;
  problems: ThemeError[];
  /** With `isolate`: the custom properties that the CSS mentions and that keep their names. */
  customProperties: string[];
}

const stylers = new Cache<SharedStyler>(16);

export const isGlobal = ({ levels }: TemplateInput): boolean => !!levels.at(-1)!.isGlobal;

/** A global provider has no outside to keep out. */
export const isIsolated = (input: TemplateInput): boolean => !!input.isolate && !isGlobal(input);

/** A global provider inside another has to override the outer's tokens in its own subtree too. */
export function hostOf(input: TemplateInput): string {
  if (!isGlobal(input)) return SELF;
  return input.levels.length > 1 ? `:is(:root,${SELF})` : ':root';
}

export const modeMark = (mode: string): string => `mode-${hash(mode)}`;

/** Selectors see the modes around a provider in its own tree. The others reach it as marks. */
function outerModeOf({ isPortal, isolate, levels }: TemplateInput, mode: string): string {
  const mark = marked(modeMark(mode));
  if (isPortal) return mark;
  return `${mark}:not(${overrideOf(mode)}),${outerMode(mode, !isolate, levels.length > 1 ? OUTER : '')}`;
}

function scopingOf(input: TemplateInput, depth: number): Scoping {
  const { levels, native, isPortal } = input;
  const region = input.isConfined ? OWN_REGION : '';
  const shared = {
    native,
    isPortal,
    isolate: isIsolated(input),
    outerMode: (mode: string) => outerModeOf(input, mode),
  };
  if (depth === levels.length - 1) return { ...shared, host: isGlobal(input) ? '' : SELF, region };
  const start = levels[depth]!.isGlobal ? '' : startAt(depth);
  return { ...shared, host: SELF, start, region: within(SELF) + region };
}

const familiesOf = ({ assets = [] }: TemplateInput): string[] =>
  assets.flatMap(([, family]) => family ?? []);

/** A number counts as pixels. */
function readFontSize(size: string | number = ''): string {
  const text = `${size}`.trim().replace(/^[\d.]+$/, '$&px');
  if (!text || (/^[\d.]+(%|[a-z]+)$|\)$/i.test(text) && safeValue(text))) return text;
  throw new ThemeError('invalid-option', `rootFontSize is not a length: ${text}`);
}

function createStyler(key: string, input: TemplateInput): SharedStyler {
  const { levels, keep, plugins, native, namespace, varPrefix, defaultFontSize } = input;
  const problems: ThemeError[] = [];
  const report = (problem: ThemeError): unknown => problems.push(problem);
  const sheets = levels.map((level, depth) => ({
    nodes: level.sheets.flatMap(nodesOf),
    scoping: scopingOf(input, depth),
  }));
  // With `native`, tokens stand where a page would set them. Otherwise they beat `body` too.
  const root = native ? ':root' : ':host';
  const publishOn = isGlobal(input) ? hostOf(input) : root;
  let customProperties: string[] = [];
  const prepare = (nodes: CssNode[]): Rewrite => {
    const { pageProperties = [] } = input;
    dropPageRules(nodes);
    addLogicalLonghands(nodes);
    const [rewrite, mentioned] = renameSharedNames(nodes, {
      families: familiesOf(input),
      pageProperties,
      report,
    });
    customProperties = mentioned;
    return rewrite;
  };
  const styler = new ThemeStyler({
    keep,
    plugins,
    native,
    onError: report,
    parsed: {
      sheets,
      namespace,
      varPrefix,
      publishOn,
      defaultFontSize,
      rootFontSize: readFontSize(input.rootFontSize),
      prepare: isIsolated(input) ? prepare : undefined,
    },
  });
  return { styler, key: hash(key), problems, customProperties };
}

/** Compiles once for each set of stylesheets and options. */
export function stylerFor(input: TemplateInput): SharedStyler {
  const { plugins = defaultPlugins } = input;
  const key = JSON.stringify([
    input.levels.map(({ sheets, isGlobal }) => [!isGlobal, ...sheets.map(({ id }) => id)]),
    plugins.map(identityOf),
    input.keep ?? [],
    input.varPrefix ?? '',
    input.namespace,
    input.defaultFontSize,
    input.rootFontSize,
    !!input.isolate && [familiesOf(input), input.pageProperties],
    !input.native,
    !input.isConfined,
    !input.isPortal,
  ]);
  return stylers.obtain(key, () => createStyler(key, input));
}
