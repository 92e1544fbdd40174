import type { ThemeError } from '../core/errors.js';
import { checkLimit, MAX_OUTPUT_LENGTH } from '../core/limits.js';
import { scope } from '../core/scope/scope.js';
import { escapeName } from '../core/syntax/characters.js';
import { compile, type Template } from '../core/template/compile.js';
import { applyPlugins, defaultPlugins, type Plugin } from '../core/template/plugin.js';
import { render } from '../core/template/render.js';
import type { Scheme } from '../core/template/slots.js';
import type { TokenMap } from '../core/tokens/flatten.js';
import type { Keep } from '../core/tokens/keep.js';
import { resolveTokens } from '../core/tokens/resolve.js';
import { Cache, identityOf } from './cache.js';
import { confine } from './confine.js';
import { layerHost, OWN_REGION, SELF, SUFFIX } from './placeholders.js';
import { nodesOf, type Stylesheet } from './stylesheet.js';
import { withVariants, type CalculateVariants } from './variants.js';

/** What an inner provider takes from the outer one, unless it has its own. */
export interface StyleOptions {
  keep?: Keep;
  varPrefix?: string;
  plugins?: readonly Plugin[];
  namespace?: string;
  calculateVariants?: CalculateVariants;
}

export interface StyleInput extends StyleOptions {
  /** The CSS of each provider from the outermost to this one. */
  layers: Stylesheet[][];
  values: TokenMap;
  scheme?: Scheme;
  isGlobal?: boolean;
  /** Whether part of the subtree is not this provider's to style. */
  isConfined?: boolean;
}

/** A provider's whole stylesheet, with placeholders where its selectors go. */
export interface Style {
  /** The same for the same input. */
  key: string;
  templateKey: string;
  isPageWide: boolean;
  /** Runs of whole rules. Among the styles of one template, those that vary are one rule or none. */
  pieces: string[];
  tokens: Readonly<Record<string, string>>;
  problems: ThemeError[];
}

const templates = new Cache<[Template, ThemeError[]]>(16);
const styles = new Cache<Style>(16);

function compileLayers(input: StyleInput): [Template, ThemeError[]] {
  const { layers, isGlobal, namespace, plugins = defaultPlugins } = input;
  const problems: ThemeError[] = [];
  const nodes = layers.flatMap((sheets, index) => {
    const isOwn = index === layers.length - 1;
    const condition =
      (isOwn ? '' : `:where(${SELF}, ${SELF} *)`) + (input.isConfined ? OWN_REGION : '');
    const layer = applyPlugins(sheets.flatMap(nodesOf), plugins, {
      namespace,
      report: (problem) => problems.push(problem),
    });
    return scope(
      condition ? confine(layer, condition) : layer,
      isOwn ? (isGlobal ? '' : SELF) : layerHost(index),
    );
  });
  return [compile(nodes, { ...input, plugins, renamesKeyframes: !isGlobal }), problems];
}

/** Sets `color-scheme`, and inverts the images that are marked as drawn for the other scheme. */
function schemeRules(scheme: Scheme | undefined, host: string, region: string): string[] {
  const mark = `invert-safe--${scheme === 'dark' ? 'light' : 'dark'}`;
  return [
    `${host}${region}{color-scheme:${scheme}}`,
    `:where(${host}) :is(.${mark},[src$="#${mark}"])${region}{filter:invert(1) hue-rotate(180deg)}`,
  ].map((rule) => (scheme ? rule : ''));
}

function createStyle(key: string, templateKey: string, input: StyleInput): Style {
  const [template, compileProblems] = templates.obtain(templateKey, () => compileLayers(input));
  const { scheme, varPrefix = '' } = input;
  const problems = [...compileProblems];
  const report = (problem: ThemeError): unknown => problems.push(problem);
  const values = withVariants(input.values, report, input.calculateVariants);
  const tokens = resolveTokens(values, template, report);
  const { pieces } = render(template, { values, tokens, scheme, suffix: SUFFIX }, report);
  const host = input.isGlobal ? ':root' : SELF;
  const region = input.isConfined ? OWN_REGION : '';
  let published = '';
  for (const [name, value] of tokens) {
    published += `--${escapeName(varPrefix + name)}:${value};`;
    checkLimit('Output', published.length, MAX_OUTPUT_LENGTH);
  }
  return {
    key,
    templateKey,
    isPageWide: template.isPageWide,
    // Tokens come last, so that they win over the stylesheet's own values for the same names.
    pieces: [...schemeRules(scheme, host, region), ...pieces, `${host}${region}{${published}}`],
    tokens: Object.freeze(
      Object.fromEntries([...tokens].map(([name, value]) => [name, value.trim()])),
    ),
    problems,
  };
}

/** Compiles once for each set of stylesheets, and renders once for each theme. */
export function styleFor(input: StyleInput): Style {
  const { plugins = defaultPlugins, calculateVariants } = input;
  const templateKey = JSON.stringify([
    input.layers.map((sheets) => sheets.map(({ id }) => id)),
    plugins.map(identityOf),
    input.keep ?? [],
    input.varPrefix ?? '',
    input.namespace,
    !input.isGlobal,
    !input.isConfined,
  ]);
  const sortedValues = [...input.values].sort(([a], [b]) => (a < b ? -1 : 1));
  const key =
    templateKey +
    JSON.stringify([
      input.scheme,
      calculateVariants && identityOf(calculateVariants),
      sortedValues,
    ]);
  return styles.obtain(key, () => createStyle(key, templateKey, input));
}
