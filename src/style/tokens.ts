import { checkLimit, MAX_OUTPUT_LENGTH } from '../core/limits.js';
import { escapeName } from '../core/syntax/characters.js';
import type { Template } from '../core/template/compile.js';
import type { TokenMap } from '../core/tokens/flatten.js';
import { declarationOf } from '../core/tokens/publish.js';
import { tokenName } from '../core/tokens/resolve.js';
import type { CompiledCss } from '../styler/compile.js';
import { inEitherScheme, mayBeBuiltIn } from '../themes/built-in.js';
import { hostSelector, isGlobal, scopeCondition, type StyleConfig } from './config.js';

/** A second name for a token, which no stylesheet or `style` attribute sets. */
const aliasOf = (name: string): string => `tp-token-${name}`;

export const aliasReference = (name: string): string => `var(--${escapeName(aliasOf(name))})`;

/**
 * The declarations for the host's rule and for its shadow root. From the shadow root a token would
 * lose to the stylesheet's own value, so for those the rule reads a twin. That keeps values out of
 * the rules, which providers can then share. `skipped` are published in another way.
 */
export function publish(
  tokens: TokenMap,
  { declares, uses, varPrefix }: Template,
  config: StyleConfig,
  skipped: TokenMap,
): [inRules: string, inShadow: string] {
  const { outerNames = [], hasShadow } = config;
  const { isServerRendered } = config.environment;
  const isRoot = isGlobal(config);
  let [contested, others] = ['', ''];
  for (const name of outerNames)
    if (!tokens.has(name)) others += declarationOf(varPrefix + name, 'initial');
  tokens.forEach((value, name) => {
    if (skipped.has(name)) return;
    const property = varPrefix + name;
    const isContested = declares(property);
    if (isServerRendered ? isContested || uses(name) || uses(property) : isContested && hasShadow)
      others += declarationOf(aliasOf(name), value);
    // It reaches the providers beside this one, whose built-in tokens give way only to the page's own.
    if (isRoot && mayBeBuiltIn(`--${name}`)) others += declarationOf(builtInAlias(property), value);
    if (isContested && hasShadow) contested += declarationOf(property, aliasReference(name));
    else others += declarationOf(property, value);
    checkLimit('Output', others.length, MAX_OUTPUT_LENGTH);
  });
  return hasShadow ? [contested, others] : [others, ''];
}

/*
 * Nobody asked for the built-in tokens, and pages have their own of the same names. So the cascade has
 * them give way to the page's, which also holds on a server and for stylesheets that come later.
 */

/** Holds a provider's value, by which another provider tells it from one of the page's. */
export const builtInAlias = (property: string): string => `tp-built-in-${property}`;

/** How a style has its built-in tokens give way to the page's. */
export interface BuiltInTokens {
  tokens: TokenMap;
  /** To go with those that publish the other tokens. */
  declarations: string;
  rules: string[];
  /** What to write for a `var()`, so that the browser decides between the two values. */
  standIn?(reference: string): string | undefined;
}

const NO_BUILT_IN_TOKENS: BuiltInTokens = { tokens: new Map(), declarations: '', rules: [] };

/** The built-in tokens that neither a theme nor the stylesheet's root has replaced. */
export function builtInOf(
  { values, defaults, options }: StyleConfig,
  { hostProperties }: CompiledCss,
): TokenMap {
  const isReplaced = (name: string): boolean =>
    values.has(name) || hostProperties.has(`--${(options.varPrefix ?? '') + name}`);
  return new Map([...(defaults ?? [])].filter(([name]) => !isReplaced(name)));
}

/** For the page's root. Only an initial value is weaker than the page's first layer. */
function asInitialValues(properties: TokenMap, host: string): string {
  let [declarations, rules] = ['', ''];
  properties.forEach((value, property) => {
    declarations += declarationOf(builtInAlias(property), value);
    rules += `@property --${escapeName(property)}{syntax:"*";inherits:true;initial-value:${value}}`;
  });
  return `@layer theme-provider{${rules}}${host}{${declarations}}`;
}

/** For any other host: it keeps what it would inherit, unless that is a built-in value. */
function unlessInherited(properties: TokenMap): string {
  let [declarations, rules] = ['', ''];
  properties.forEach((value, property) => {
    const [own, alias] = [property, builtInAlias(property)].map((name) => `--${escapeName(name)}`);
    declarations += `${own}:${value};${alias}:${value};`;
    // The first misses a registered initial value, and Chromium 147 takes the second for a cycle.
    const isSet = `((not style(${own}:initial)) or style(${own}:var(${own},0)))`;
    rules += `@container ${isSet} and (not style(${own}:var(${alias}))){${own}:inherit}`;
  });
  return declarations + rules;
}

/** `builtIn` holds the built-in tokens that are in force, among `tokens`. */
export function publishBuiltIn(
  builtIn: TokenMap,
  tokens: TokenMap,
  config: StyleConfig,
): BuiltInTokens {
  const { levels, hidesPage } = config;
  const { platform } = config.environment;
  const { varPrefix = '' } = config.options;
  const isRoot = isGlobal(config);
  const hasScopedOuter = isRoot && !levels.every((level) => level.isGlobal);
  if (!builtIn.size || platform === 'simulated' || hidesPage || hasScopedOuter)
    return NO_BUILT_IN_TOKENS;
  const properties = new Map(
    [...builtIn].map(([name, value]) => [
      varPrefix + name,
      isRoot && platform === 'server' ? inEitherScheme(name) : value,
    ]),
  );
  const declarations = isRoot ? '' : unlessInherited(properties);
  const rules = isRoot
    ? [asInitialValues(properties, hostSelector(config) + scopeCondition(config))]
    : [];
  const standIn = (reference: string): string | undefined => {
    const name = tokenName(tokens, reference, varPrefix);
    if (builtIn.has(name)) return `var(--${escapeName(varPrefix + name)})`;
  };
  return { tokens: builtIn, declarations, rules, standIn };
}
