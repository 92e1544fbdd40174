import { Cache, identityOf } from '../core/cache.js';
import type { ThemeError } from '../core/errors.js';
import { hash } from '../core/hash.js';
import { replaceEach } from '../core/long-text.js';
import type { Scoping } from '../core/prefix/readings.js';
import { within } from '../core/prefix/selector.js';
import { nodesOf } from '../core/stylesheet.js';
import { defaultPlugins } from '../core/template/plugin.js';
import type { RenderInput } from '../core/template/render.js';
import { isSlot } from '../core/template/slots.js';
import type { TokenMap } from '../core/tokens/flatten.js';
import { arePlain } from '../core/tokens/safety.js';
import type { Assembly } from '../styler/compile.js';
import { ThemeStyler } from '../styler/theme-styler.js';
import { withVariants } from '../themes/variants.js';
import { schemeRules } from './color-scheme.js';
import { hostSelector, isGlobal, regionCondition, type StyleInput } from './config.js';
import { SELF, startAt } from './placeholders.js';
import { builtInOf, publish, yieldingOf } from './tokens.js';

/** The styler that all providers with the same CSS and options wrap. */
export interface SharedStyler {
  styler: ThemeStyler;
  /** The same for the same template. */
  key: string;
  problems: ThemeError[];
}

const stylers = new Cache<SharedStyler>(16);

/** Where the CSS of the provider at this depth applies, as far as this one renders it. */
function scopingOf(input: StyleInput, depth: number): Scoping {
  const { levels } = input;
  const region = regionCondition(input);
  if (depth === levels.length - 1) return { host: isGlobal(input) ? '' : SELF, region };
  // The innermost global provider decides for the whole page, and so for the outer's CSS there.
  if (isGlobal(input) && levels[depth]!.isGlobal) return { host: '', region };
  const start = levels[depth]!.isGlobal ? '' : startAt(depth);
  return { host: SELF, start, region: within(SELF) + region };
}

function createStyler(key: string, input: StyleInput): SharedStyler {
  const { keep, plugins, varPrefix } = input.options;
  const problems: ThemeError[] = [];
  const steps = input.stylings.flatMap((styling) => styling.compileSteps?.(input) ?? []);
  const styler = new ThemeStyler({
    css: input.levels.map(({ sheets }, depth) => ({
      nodes: sheets.flatMap(nodesOf),
      scoping: scopingOf(input, depth),
    })),
    keep,
    plugins,
    varPrefix,
    namespace: input.namespace,
    publishOn: isGlobal(input) ? hostSelector(input) : ':host',
    steps,
    onError: (problem) => problems.push(problem),
  });
  return { styler, key: hash(key), problems };
}

/** Compiles once for each set of stylesheets and options. */
export function stylerFor(input: StyleInput): SharedStyler {
  const { plugins = defaultPlugins, keep, varPrefix } = input.options;
  const key = JSON.stringify([
    input.levels.map(({ sheets, isGlobal }) => [!isGlobal, ...sheets.map(({ id }) => id)]),
    input.stylings.map((styling) => [styling.name, styling.templateKey?.(input)]),
    plugins.map(identityOf),
    keep ?? [],
    varPrefix ?? '',
    input.namespace,
    !input.surroundings.isConfined,
  ]);
  return stylers.obtain(key, () => createStyler(key, input));
}

/** What a styler makes of one theme: rules, with placeholders, and tokens. Features declare more. */
export interface Style {
  /** The same for the same input. */
  key: string;
  templateKey: string;
  /** The pieces that differ among the styles of one template. Each is one rule or none. */
  varying: string[];
  assembly: Assembly;
  keyframeSuffix: string;
  /** Runs of whole rules. The first holds any `@namespace`, which must precede all others. */
  pieces: string[];
  /** The declarations for the provider's shadow root. */
  inShadow: string;
  tokens: TokenMap;
  /** The built-in ones among them, where the page may override those. */
  yielding: TokenMap;
  missing: string[];
  problems: ThemeError[];
}

/** For the server: what to write for a token in place of its value, in a style that has been made. */
export interface StandIns {
  style: Style;
  standIn(name: string): string | undefined;
}

const LEADING_NAMESPACES = /^(@namespace[^;]*;)+/i;

/** Stands for the end of keyframe names until the keyframes are rendered. */
const KEYFRAME_SUFFIX = /\0keyframes/g;

const styles = new Cache<Style>(16);

/**
 * The end for the names that some at-rules define. It goes by what they hold, so a switch that leaves
 * them alone replays no animation, and the server comes to the same names as the element.
 */
export const suffixFor = (atRule: RegExp, varying: string[], ...more: unknown[]): string =>
  `-${hash([...more, ...varying.filter((piece) => piece[0] === '@' && atRule.test(piece))].join())}`;

/** Renders the template with one theme's tokens. */
export function createStyle(key: string, input: StyleInput, standIns?: StandIns): Style {
  const shared = stylerFor(input);
  const { styler } = shared;
  const { assembly } = styler;
  const { template, keyframes } = assembly;
  const { calculateVariants } = input.options;
  const problems = [...shared.problems];
  const report = (problem: ThemeError): unknown => problems.push(problem);

  const builtIn = builtInOf(input, assembly);
  const given = builtIn.size ? new Map([...builtIn, ...input.values]) : input.values;
  const values = withVariants(given, report, calculateVariants);
  // The built-in variants of plain values are plain too, and they are most of the tokens.
  const tokens = !calculateVariants && arePlain(given) ? values : styler.resolve(values, report);
  const yielding = yieldingOf(builtIn, tokens, input);
  const [inRules, inShadow] = publish(tokens, template, input, yielding.tokens);

  const filling: RenderInput = {
    values,
    tokens,
    scheme: input.scheme,
    keyframeSuffix: () => '\0keyframes',
    // The server's block always ends with this rule, which a blank keeps.
    published: input.hasShadow ? inRules : inRules + yielding.declarations || ' ',
    standIn: (name) => yielding.standIn?.(name) ?? standIns?.standIn(name),
  };
  for (const styling of input.stylings) styling.beforeFilling?.(filling, assembly);
  const { pieces, missing } = styler.fill(filling, report);

  const ownRules = [...yielding.rules, ...schemeRules(input)];
  const isFilled = (index: number): boolean => isSlot(template.parts[index]!);
  const filled = pieces.filter((_, index) => isFilled(index));
  const keyframeSuffix =
    standIns?.style.keyframeSuffix ??
    (keyframes.size ? suffixFor(/@(-\w+-)?keyframes/i, filled) : '');
  const named = (css: string, index: number): string =>
    keyframeSuffix && isFilled(index)
      ? replaceEach(css, KEYFRAME_SUFFIX, () => keyframeSuffix)
      : css;
  const [first = '', ...others] = pieces.map(named);
  const [namespaces = ''] = LEADING_NAMESPACES.exec(first) ?? [];
  const style: Style = {
    key,
    templateKey: `${shared.key}-${ownRules.length}`,
    varying: [ownRules.at(-1)!, ...yielding.rules, ...filled],
    assembly,
    keyframeSuffix,
    pieces: [namespaces, ...ownRules, first.slice(namespaces.length), ...others],
    inShadow: assembly.rewritePublished(inShadow) + (input.hasShadow ? yielding.declarations : ''),
    tokens,
    yielding: yielding.tokens,
    missing,
    problems,
  };
  for (const styling of input.stylings) styling.afterFilling?.(style, input, standIns?.style);
  return style;
}

/** Renders once for each theme. */
export function styleFor(input: StyleInput): Style {
  const { options, surroundings, defaults } = input;
  let key = JSON.stringify([
    stylerFor(input).key,
    input.stylings.map((styling) => styling.styleKey?.(input)),
    input.scheme,
    input.staysLight,
    input.outerNames,
    !input.hasShadow,
    surroundings.environment,
    !surroundings.isServerRendered,
    surroundings.publishesScheme,
    options.calculateVariants && identityOf(options.calculateVariants),
    defaults && [...defaults],
  ]);
  for (const [name, value] of input.values) key += `${name.length},${value.length},${name}${value}`;
  return styles.obtain(key, () => createStyle(key, input));
}
