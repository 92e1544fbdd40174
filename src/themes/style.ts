import { Cache, identityOf } from '../core/cache.js';
import type { ThemeError } from '../core/errors.js';
import { isSlot } from '../core/template/slots.js';
import type { TokenMap } from '../core/tokens/flatten.js';
import { arePlain } from '../core/tokens/safety.js';
import type { Assembly } from '../styler/assembly.js';
import { ISOLATE_LAYER } from './isolation/reset.js';
import { keyframeEnd } from './placeholders.js';
import { publish, type Publishing } from './published.js';
import { schemeRules, textColorOf, textColorRules, type SchemeInput } from './scheme-rules.js';
import { KEYFRAME_SUFFIX, suffixesFor, withSuffixes, type Suffixes } from './suffixes.js';
import { isIsolated, stylerFor, type SharedStyler } from './styler-for.js';
import { withVariants, type CalculateVariants } from './variants.js';

export interface StyleInput extends SchemeInput, Publishing {
  values: TokenMap;
  /** The built-in themes' values, which give way to any that the CSS sets on its root. */
  defaults?: TokenMap;
  calculateVariants?: CalculateVariants;
}

/** What a styler makes of one theme: rules, with placeholders for their selectors, and tokens. */
export interface Style {
  /** The same for the same input. */
  key: string;
  templateKey: string;
  /** The text that sets its rules apart from the template's others. */
  variablePart: string;
  assembly: Assembly;
  customProperties: string[];
  suffixes: Suffixes;
  /** Runs of whole rules. Among the styles of one template, those that vary are one rule or none. */
  pieces: string[];
  /** The declarations for the provider's shadow root. */
  inShadow: string;
  tokens: TokenMap;
  missing: string[];
  problems: ThemeError[];
}

/** These count only ahead of every other rule. */
const LEADING_NAMESPACES = /^(@namespace[^;]*;)+/i;
const styles = new Cache<Style>(16);

function valuesOf(
  { values, defaults, varPrefix = '', native }: StyleInput,
  { hostProperties }: Assembly,
): TokenMap {
  if (native || !defaults) return values;
  const kept = [...defaults].filter(([name]) => !hostProperties.has(`--${varPrefix + name}`));
  return new Map([...kept, ...values]);
}

/** For the server: what to write for a token in place of its value, in a style that has been made. */
export interface StandIns {
  style: Style;
  standIn(name: string): string | undefined;
}

export function createStyle(
  key: string,
  shared: SharedStyler,
  input: StyleInput,
  standIns?: StandIns,
): Style {
  const { styler, customProperties } = shared;
  const { assembly } = styler;
  const { template, keyframes } = assembly;
  const { scheme, native } = input;
  const problems = [...shared.problems];
  const report = (problem: ThemeError): unknown => problems.push(problem);
  const given = valuesOf(input, assembly);
  const values = withVariants(given, report, input.calculateVariants);
  // The built-in variants of plain values are plain too, and they are most of the tokens.
  const tokens =
    !input.calculateVariants && arePlain(given) ? values : styler.resolve(values, report);
  const [inRules, inShadow] = publish(tokens, template, input);
  const keyframeSuffix = (name: string): string =>
    native ? keyframeEnd(keyframes.get(name)!.index) : KEYFRAME_SUFFIX;
  // The server's block always ends with this rule, which a blank keeps.
  const published = inRules || (input.hasShadow ? '' : ' ');
  const rendered = styler.fill(
    { values, tokens, scheme, keyframeSuffix, published, standIn: standIns?.standIn },
    report,
  );
  const varying = rendered.pieces.filter((_, index) => isSlot(template.parts[index]!));
  const suffixes = standIns?.style.suffixes ?? suffixesFor(varying, input, keyframes.size > 0);
  const [first = '', ...others] = rendered.pieces;
  const [namespaces = ''] = LEADING_NAMESPACES.exec(first) ?? [];
  const textColor = textColorOf(input, assembly);
  const ownRules = [...schemeRules(input), ...textColorRules(input, textColor)];
  const layer = isIsolated(input) && `@layer ${ISOLATE_LAYER}.w${suffixes.names}`;
  const pieces = [...ownRules, first.slice(namespaces.length), ...others].map((piece) =>
    withSuffixes(layer && piece ? `${layer}{${piece}}` : piece, suffixes),
  );
  return {
    key,
    templateKey: `${shared.key}-${ownRules.length}`,
    variablePart: [ownRules[0], !input.hasShadow && textColor, suffixes.names, ...varying].join(
      '\n',
    ),
    assembly,
    customProperties,
    suffixes,
    pieces: [namespaces, ...pieces],
    inShadow: withSuffixes(assembly.rewritePublished(inShadow), suffixes) + textColor,
    tokens,
    missing: rendered.missing,
    problems,
  };
}

/** Renders once for each theme. */
export function styleFor(input: StyleInput): Style {
  const { calculateVariants, defaults } = input;
  const shared = stylerFor(input);
  let key = JSON.stringify([
    shared.key,
    input.scheme,
    input.continuesScheme,
    input.outerNames,
    input.assets,
    !input.hasShadow,
    !input.isServerRendered,
    calculateVariants && identityOf(calculateVariants),
    defaults && [...defaults],
  ]);
  for (const [name, value] of input.values) key += `${name.length},${value.length},${name}${value}`;
  return styles.obtain(key, () => createStyle(key, shared, input));
}
