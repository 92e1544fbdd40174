import type { ThemeError } from '../core/errors.js';
import { checkLimit, MAX_OUTPUT_LENGTH } from '../core/limits.js';
import { hash } from '../core/hash.js';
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
  layers: { sheets: Stylesheet[]; isGlobal?: boolean }[];
  values: TokenMap;
  scheme?: Scheme;
  /** The tokens that the outer provider publishes. Any that this one lacks must not be inherited. */
  outerNames?: string[];
  /** Whether part of the subtree is not this provider's to style. */
  isConfined?: boolean;
}

/** A provider's whole stylesheet, with placeholders where its selectors go. */
export interface Style {
  /** The same for the same input. */
  key: string;
  templateKey: string;
  isGlobal: boolean;
  isPageWide: boolean;
  /** Runs of whole rules. Among the styles of one template, those that vary are one rule or none. */
  pieces: string[];
  tokens: Readonly<Record<string, string>>;
  problems: ThemeError[];
}

/** These count only ahead of every other rule. */
const LEADING_NAMESPACES = /^(@namespace[^;]*;)+/i;

const templates = new Cache<[Template, ThemeError[]]>(16);
const styles = new Cache<Style>(16);

function compileLayers(input: StyleInput): [Template, ThemeError[]] {
  const { layers, namespace, plugins = defaultPlugins } = input;
  const problems: ThemeError[] = [];
  const report = (problem: ThemeError): unknown => problems.push(problem);
  const nodes = layers.flatMap(({ sheets, isGlobal }, index) => {
    const isOwn = index === layers.length - 1;
    const condition =
      (isOwn ? '' : `:where(${SELF}, ${SELF} *)`) + (input.isConfined ? OWN_REGION : '');
    const parsed = applyPlugins(sheets.flatMap(nodesOf), plugins, { namespace, report });
    const layer = condition ? confine(parsed, condition) : parsed;
    return isOwn ? scope(layer, isGlobal ? '' : SELF) : scope(layer, layerHost(index), isGlobal);
  });
  return [
    compile(nodes, { ...input, plugins, renamesKeyframes: !layers.at(-1)!.isGlobal }),
    problems,
  ];
}

/** Names keyframes by their content, so that a switch which leaves them alone replays nothing. */
function withKeyframeSuffix(pieces: string[]): string[] {
  const keyframes = pieces.filter((piece) => piece.includes(SUFFIX) && /keyframes/i.test(piece));
  if (!keyframes.length) return pieces;
  const suffix = hash(keyframes.join(''));
  return pieces.map((piece) => piece.replaceAll(SUFFIX, suffix));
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
  const rendered = render(template, { values, tokens, scheme, suffix: SUFFIX }, report);
  const [first = '', ...pieces] = withKeyframeSuffix(rendered.pieces);
  const [namespaces = ''] = LEADING_NAMESPACES.exec(first) ?? [];
  const isGlobal = !!input.layers.at(-1)!.isGlobal;
  // A global provider inside another has to override the outer's tokens in its own subtree too.
  const host = isGlobal ? (input.outerNames ? `:is(:root,${SELF})` : ':root') : SELF;
  const region = input.isConfined ? OWN_REGION : '';
  let published = '';
  for (const name of new Set([...tokens.keys(), ...(input.outerNames ?? [])])) {
    published += `--${escapeName(varPrefix + name)}:${tokens.get(name) ?? 'initial'};`;
    checkLimit('Output', published.length, MAX_OUTPUT_LENGTH);
  }
  return {
    key,
    templateKey,
    isGlobal,
    isPageWide: isGlobal || template.isPageWide,
    pieces: [
      namespaces,
      ...schemeRules(scheme, host, region),
      first.slice(namespaces.length),
      ...pieces,
      // Tokens come last, so that they win over the stylesheet's own values for the same names.
      `${host}${region}{${published}}`,
    ],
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
    input.layers.map(({ sheets, isGlobal }) => [!isGlobal, ...sheets.map(({ id }) => id)]),
    plugins.map(identityOf),
    input.keep ?? [],
    input.varPrefix ?? '',
    input.namespace,
    !input.isConfined,
  ]);
  const sortedValues = [...input.values].sort(([a], [b]) => (a < b ? -1 : 1));
  const key =
    templateKey +
    JSON.stringify([
      input.scheme,
      input.outerNames,
      calculateVariants && identityOf(calculateVariants),
      sortedValues,
    ]);
  return styles.obtain(key, () => createStyle(key, templateKey, input));
}
